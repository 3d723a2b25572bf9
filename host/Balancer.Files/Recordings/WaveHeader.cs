using System.Buffers.Binary;
using System.Text;

namespace Balancer.Files;

/// <summary>What the chunks at the head of a WAV file say of its sound.</summary>
/// <param name="Start">Where the first frame is in the file.</param>
internal sealed record WaveHeader(WaveFormat Format, long Start, long Frames)
{
    /// <summary>"RIFF" or "RF64", a size, and "WAVE".</summary>
    private const int FileHeadBytes = 12;

    private const int ChunkNameBytes = 4;
    private const int ChunkHeadBytes = ChunkNameBytes + sizeof(uint);

    /// <summary>A <c>ds64</c> chunk begins with the size of the file, and then that of the sound.</summary>
    private const int LongSizesBytes = 2 * sizeof(long);

    private const long NearlyTwoGigabytes = 0x7FFF0000;
    private const long TwoGigabytes = 0x80000000;

    public static WaveHeader Read(string path)
    {
        using var file = new BinaryReader(TextFile.Open(path));
        Stream stream = file.BaseStream;
        bool isWave = file.ReadBytes(FileHeadBytes).AsSpan().EndsWith("WAVE"u8);
        byte[] formatChunk = [];
        long longSize = 0;
        while (isWave && stream.Position + ChunkHeadBytes <= stream.Length)
        {
            string name = Encoding.Latin1.GetString(file.ReadBytes(ChunkNameBytes));
            long size = file.ReadUInt32();
            long start = stream.Position;
            long left = stream.Length - start;
            switch (name)
            {
                case "fmt ":
                    formatChunk = file.ReadBytes((int)Math.Min(size, WaveFormat.MostBytes));
                    break;
                case "ds64" when left >= LongSizesBytes:
                    byte[] sizes = file.ReadBytes(LongSizesBytes);
                    longSize = BinaryPrimitives.ReadInt64LittleEndian(sizes.AsSpan(sizeof(long)));
                    break;
                case "data" when formatChunk.Length >= WaveFormat.LeastBytes:
                    return Checked(path, formatChunk, start, SoundBytes(size, longSize, left), left);
            }

            // A chunk of odd length is padded.
            stream.Position = start + size + (size % 2);
        }

        throw new BadInputException(Say($"{path} is not a whole WAV file: it ends before its sound begins."));
    }

    private static long SoundBytes(long statedSize, long longSize, long left)
    {
        // Past 4 GB the size is in its own chunk.
        if (statedSize == uint.MaxValue && longSize > 0)
        {
            return longSize;
        }

        // A recorder that writes to a pipe cannot know the size, and puts 0 or nearly 2 or 4 GB.
        bool isNearlyTwoGigabytes = statedSize is >= NearlyTwoGigabytes and <= TwoGigabytes;
        bool isPlaceholder = statedSize is 0 or uint.MaxValue || (isNearlyTwoGigabytes && statedSize > left);
        return isPlaceholder ? left : statedSize;
    }

    private static WaveHeader Checked(string path, byte[] formatChunk, long start, long size, long left)
    {
        if (size > left)
        {
            throw new BadInputException(
                Say(
                    $"""
                    {path} is cut short: it should hold {size} bytes of sound, and has {left}.
                    Copy or record it again.
                    """
                )
            );
        }

        WaveFormat? format = WaveFormat.Parse(formatChunk);
        if (format is null)
        {
            throw new BadInputException(
                Say($"{path} is a compressed or unusual WAV file. Save it as PCM of 16, 24 or 32 bits, or as float.")
            );
        }

        return new WaveHeader(format, start, Frames: size / format.FrameBytes);
    }
}
