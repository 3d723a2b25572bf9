using System.IO.Compression;
using System.Text;
using Balancer.Signals;

namespace Balancer.Files.Tests;

public sealed class BinaryFileTests : IDisposable
{
    private static readonly double[] Levels = [.. Enumerable.Range(0, 32).Select(i => (i - 16) / 16.0)];

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(16, false, false)]
    [InlineData(24, false, false)]
    [InlineData(24, false, true)]
    [InlineData(32, false, false)]
    [InlineData(32, true, false)]
    [InlineData(32, true, true)]
    [InlineData(64, true, false)]
    public void A_WAV_file_has_a_full_scale_of_1(int bits, bool isFloat, bool isExtensible) =>
        IsTheRecording(Read(Wave(bits, isFloat, isExtensible), "1"));

    [Theory]
    [InlineData(-10, "is cut short")]
    [InlineData(30, "not a whole WAV file")]
    public void A_WAV_file_that_is_cut_is_refused(int end, string message)
    {
        byte[] whole = Wave(16, false, false);
        int length = end < 0 ? whole.Length + end : end;
        Assert.Contains(message, Assert.Throws<BadInputException>(() => Read(whole[..length], "1")).Message);
    }

    [Fact]
    public void A_size_that_a_pipe_left_open_or_that_is_kept_apart_is_no_cut()
    {
        const int SoundBytes = 128;
        byte[] wave = Wave(16, false, false);
        byte[] upToSize = wave[..^(SoundBytes + 4)];
        byte[] sound = wave[^SoundBytes..];

        byte[] fromPipe = [.. upToSize, .. Number(0x7FFFF000, 4), .. sound];
        IsTheRecording(Read(fromPipe, "1"));

        byte[] sizes = Chunk("ds64", [.. new byte[8], .. Number(SoundBytes, 8), .. new byte[12]]);
        byte[] head = [.. "RF64"u8, .. upToSize[4..12], .. sizes, .. upToSize[12..]];
        byte[] withLongSize = [.. head, .. Number(uint.MaxValue, 4), .. sound, .. Chunk("LIST", [])];
        IsTheRecording(Read(withLongSize, "1"));
    }

    [Fact]
    public void A_workbook_reads_like_text_and_is_refused_if_cut()
    {
        string samples = string.Concat(Levels.Select((level, i) => SheetRow(i * 125, KeyLevel(i), level)));
        byte[] book = Workbook(SheetRow("Fan 3") + SheetRow("Time (ms)", "Key", "Acc") + samples);
        IsTheRecording(Read(book, "key"));
        Assert.Contains(
            "not a whole Excel workbook",
            Assert.Throws<BadInputException>(() => Read(book[..^40], "key")).Message
        );
    }

    private static void IsTheRecording(Recording recording)
    {
        Assert.Equal(Levels.Select((_, i) => i / 8.0), recording.Seconds);
        Assert.Equal(Levels.Select((_, i) => KeyLevel(i)), recording.Key.Values);
        Assert.Equal(Levels, Assert.Single(recording.Channels).Values);
    }

    private static double KeyLevel(int row) => row % 2 / 2.0;

    private static byte[] Number(long value, int bytes) => BitConverter.GetBytes(value)[..bytes];

    private static byte[] Chunk(string name, byte[] body)
    {
        byte[] padding = new byte[body.Length % 2];
        return [.. Encoding.ASCII.GetBytes(name), .. Number(body.Length, 4), .. body, .. padding];
    }

    /// <summary>With a chunk of odd length before the format, as editors leave.</summary>
    private static byte[] Wave(int bits, bool isFloat, bool isExtensible)
    {
        List<byte> sound = [];
        for (int row = 0; row < Levels.Length; row++)
        {
            sound.AddRange(Sample(KeyLevel(row), bits, isFloat));
            sound.AddRange(Sample(Levels[row], bits, isFloat));
        }

        byte[] format = Chunk("fmt ", WaveFormat(bits, isFloat, isExtensible));
        return Chunk("RIFF", [.. "WAVE"u8, .. Chunk("JUNK", [1, 2, 3]), .. format, .. Chunk("data", [.. sound])]);
    }

    private static byte[] Sample(double value, int bits, bool isFloat)
    {
        if (isFloat)
        {
            return bits == 32 ? BitConverter.GetBytes((float)value) : BitConverter.GetBytes(value);
        }

        long fullScale = 1L << (bits - 1);
        return Number((long)(value * fullScale), bits / 8);
    }

    private static byte[] WaveFormat(int bits, bool isFloat, bool isExtensible)
    {
        const int Channels = 2;
        const int RateHz = 8;
        int code = isFloat ? 3 : 1;
        int frameBytes = Channels * bits / 8;
        byte[] afterCode =
        [
            .. Number(Channels, 2),
            .. Number(RateHz, 4),
            .. Number(RateHz * frameBytes, 4),
            .. Number(frameBytes, 2),
            .. Number(bits, 2),
        ];
        if (!isExtensible)
        {
            return [.. Number(code, 2), .. afterCode];
        }

        byte[] subFormat = new Guid($"0000000{code}-0000-0010-8000-00aa00389b71").ToByteArray();
        byte[] extension = [.. Number(bits, 2), .. Number(3, 4), .. subFormat];
        return [.. Number(0xFFFE, 2), .. afterCode, .. Number(extension.Length, 2), .. extension];
    }

    private static string SheetRow(params object[] cells) => $"<row>{string.Concat(cells.Select(SheetCell))}</row>";

    private static string SheetCell(object cell) =>
        cell is string ? $"<c t='inlineStr'><is><t>{cell}</t></is></c>" : Invariant($"<c><v>{cell}</v></c>");

    private static byte[] Workbook(string rows)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        const string Sheets = "<sheets><sheet name='a' sheetId='1' r:id='r1'/></sheets>";
        static string Link(string type, string target) =>
            $"""
                <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
                  <Relationship Id="r1" Type="{Links}/{type}" Target="{target}"/>
                </Relationships>
                """;

        Dictionary<string, string> parts = new()
        {
            ["_rels/.rels"] = Link("officeDocument", "xl/workbook.xml"),
            ["xl/_rels/workbook.xml.rels"] = Link("worksheet", "worksheets/sheet1.xml"),
            ["xl/workbook.xml"] = $"<workbook xmlns='{Main}' xmlns:r='{Links}'>{Sheets}</workbook>",
            ["xl/worksheets/sheet1.xml"] = $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData></worksheet>",
        };
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var entry = new StreamWriter(zip.CreateEntry(name).Open());
                entry.Write(text);
            }
        }

        return bytes.ToArray();
    }

    private Recording Read(byte[] contents, string key) =>
        RecordingFile.Read(_scratch.Write("recording", contents), new(key, []));
}
