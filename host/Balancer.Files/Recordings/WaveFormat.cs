using static System.Buffers.Binary.BinaryPrimitives;

namespace Balancer.Files;

/// <summary>How a WAV file stores its samples, from its <c>fmt</c> chunk.</summary>
internal sealed record WaveFormat(int Channels, int RateHz, int SampleBytes, bool IsFloat)
{
    /// <summary>The chunk's length in its plain form.</summary>
    public const int LeastBytes = 16;

    /// <summary>The chunk's length in its extensible form.</summary>
    public const int MostBytes = 40;

    private const int ChannelsOffset = 2;
    private const int RateOffset = 4;
    private const int FrameBytesOffset = 12;
    private const int SubFormatOffset = 24;

    private const int PcmCode = 1;
    private const int FloatCode = 3;
    private const int ExtensibleCode = 0xFFFE;

    private const int Int24Bytes = 3;
    private const int Int16Bits = 16;
    private const double FullScale8 = 1 << 7;
    private const double FullScale16 = 1 << 15;
    private const double FullScale24 = 1 << 23;
    private const double FullScale32 = 1L << 31;

    /// <summary>A frame is one sample of each channel.</summary>
    public int FrameBytes => Channels * SampleBytes;

    /// <summary>Null for a compressed or unusual format.</summary>
    public static WaveFormat? Parse(ReadOnlySpan<byte> chunk)
    {
        int channels = ReadUInt16LittleEndian(chunk[ChannelsOffset..]);
        int rateHz = ReadInt32LittleEndian(chunk[RateOffset..]);
        int frameBytes = ReadUInt16LittleEndian(chunk[FrameBytesOffset..]);
        if (channels is < 1 or > TableLayout.MostColumns || rateHz <= 0 || frameBytes % channels != 0)
        {
            return null;
        }

        int code = CodeOf(chunk);
        int sampleBytes = frameBytes / channels;
        bool isPcm = code == PcmCode && sampleBytes is >= 1 and <= sizeof(int);
        bool isFloat = code == FloatCode && sampleBytes is sizeof(float) or sizeof(double);
        return isPcm || isFloat ? new WaveFormat(channels, rateHz, sampleBytes, isFloat) : null;
    }

    /// <summary>One sample, with a full scale of 1.</summary>
    public double Decode(ReadOnlySpan<byte> sample)
    {
        if (IsFloat)
        {
            return SampleBytes == sizeof(float) ? ReadSingleLittleEndian(sample) : ReadDoubleLittleEndian(sample);
        }

        return SampleBytes switch
        {
            // Samples of one byte alone are unsigned.
            sizeof(byte) => (sample[0] - FullScale8) / FullScale8,
            sizeof(short) => ReadInt16LittleEndian(sample) / FullScale16,
            Int24Bytes => ReadInt24LittleEndian(sample) / FullScale24,
            _ => ReadInt32LittleEndian(sample) / FullScale32,
        };
    }

    /// <summary>An extensible format keeps the real code at the head of its sub-format's GUID.</summary>
    private static int CodeOf(ReadOnlySpan<byte> chunk)
    {
        int code = ReadUInt16LittleEndian(chunk);
        bool hasSubFormat = code == ExtensibleCode && chunk.Length >= SubFormatOffset + sizeof(ushort);
        return hasSubFormat ? ReadUInt16LittleEndian(chunk[SubFormatOffset..]) : code;
    }

    private static int ReadInt24LittleEndian(ReadOnlySpan<byte> bytes)
    {
        int signedTop = (sbyte)bytes[2];
        return (signedTop << Int16Bits) | ReadUInt16LittleEndian(bytes);
    }
}
