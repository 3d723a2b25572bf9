using static System.Buffers.Binary.BinaryPrimitives;

namespace Balancer.Files;

/// <summary>A WAV file of whole or floating-point samples. Its channels are numbered from 1, and full scale is 1.</summary>
internal sealed class WaveFile : SampleTable
{
    private const int Whole = 1,
        Floating = 3,
        Extensible = 0xFFFE;

    private readonly int _rate,
        _bytes;
    private readonly bool _isFloating;
    private readonly long _start,
        _frames;
    private long _done;

    private WaveFile(string path, ReadOnlySpan<byte> format, long start, long size)
        : base(path)
    {
        // An extensible format keeps the real code at the head of its sub-format's GUID.
        int code =
            ReadUInt16LittleEndian(format) is Extensible && format.Length >= 26
                ? ReadUInt16LittleEndian(format[24..])
                : ReadUInt16LittleEndian(format);
        int channels = ReadUInt16LittleEndian(format[2..]),
            frame = ReadUInt16LittleEndian(format[12..]);
        (_rate, _bytes, _isFloating, _start) = (
            ReadInt32LittleEndian(format[4..]),
            frame / Math.Max(1, channels),
            code == Floating,
            start
        );
        if (
            (code, _bytes) is not ((Whole, >= 1 and <= 4) or (Floating, 4 or 8))
            || channels is < 1 or > TableLayout.MostColumns
            || _rate <= 0
            || frame != channels * _bytes
        )
        {
            throw new BadInputException(
                Say($"{path} is a compressed or unusual WAV file. Save it as PCM of 16, 24 or 32 bits, or as float.")
            );
        }

        _frames = size / frame;
        Columns = [.. Enumerable.Range(0, channels).Select(i => new TableColumn(i, null, "", HasNumbers: true))];
    }

    public override IReadOnlyList<TableColumn> Columns { get; }

    public override double? RateHz => _rate;

    public override double? Progress => (double)_done / _frames;

    public static WaveFile Open(string path)
    {
        using var file = new BinaryReader(TextFile.Open(path));
        Stream stream = file.BaseStream;
        byte[] format = [];
        long longSize = 0;
        bool isWave = file.ReadBytes(12).AsSpan().EndsWith("WAVE"u8);
        while (isWave && stream.Position + 8 <= stream.Length)
        {
            byte[] name = file.ReadBytes(4);
            long size = file.ReadUInt32(),
                start = stream.Position,
                left = stream.Length - start;
            if (name.AsSpan().SequenceEqual("data"u8) && format.Length >= 16)
            {
                // Past 4 GB the size is in its own chunk. A recorder that writes to a pipe cannot know it, and puts 0 or nearly 2 or 4 GB.
                size =
                    size == uint.MaxValue && longSize > 0 ? longSize
                    : size is 0 or uint.MaxValue || (size > left && size is >= 0x7FFF0000 and <= 0x80000000) ? left
                    : size;
                return size <= left
                    ? new WaveFile(path, format, start, size)
                    : throw new BadInputException(
                        Say(
                            $"{path} is cut short: it should hold {size} bytes of sound, and has {left}. Copy or record it again."
                        )
                    );
            }

            longSize =
                name.AsSpan().SequenceEqual("ds64"u8) && left >= 16
                    ? ReadInt64LittleEndian(file.ReadBytes(16).AsSpan(8))
                    : longSize;
            format = name.AsSpan().SequenceEqual("fmt "u8) ? file.ReadBytes((int)Math.Min(size, 40)) : format;
            stream.Position = start + size + (size % 2);
        }

        throw new BadInputException(Say($"{path} is not a whole WAV file: it ends before its sound begins."));
    }

    public override void Read(IReadOnlyList<TableColumn> wanted, RowHandler handle, Func<bool> isEnough) =>
        TextFile.Reading(Path, () =>
        {
            using var stream = new BufferedStream(TextFile.Open(Path), 1 << 16) { Position = _start };
            byte[] frame = new byte[Columns.Count * _bytes];
            int[] places = [.. wanted.Select(column => column.Index * _bytes)];
            double[] values = new double[places.Length];
            for (_done = 0; _done < _frames && !isEnough(); _done++)
            {
                stream.ReadExactly(frame);
                for (int i = 0; i < values.Length; i++)
                {
                    values[i] =
                        Sample(frame.AsSpan(places[i], _bytes)) is var sample && Math.Abs(sample) <= 1e19
                            ? sample
                            : throw new BadInputException(
                                Say($"{Path}: sample {_done + 1} is not a number. The file is damaged.")
                            );
                }

                handle(values, (int)(_done + 1));
            }

            return true;
        });

    private double Sample(ReadOnlySpan<byte> bytes) =>
        (_isFloating, _bytes) switch
        {
            (true, 4) => ReadSingleLittleEndian(bytes),
            (true, _) => ReadDoubleLittleEndian(bytes),
            (_, 1) => (bytes[0] - 128) / 128.0,
            (_, 2) => ReadInt16LittleEndian(bytes) / 32768.0,
            (_, 3) => (((sbyte)bytes[2] << 16) | ReadUInt16LittleEndian(bytes)) / 8388608.0,
            _ => ReadInt32LittleEndian(bytes) / 2147483648.0,
        };
}
