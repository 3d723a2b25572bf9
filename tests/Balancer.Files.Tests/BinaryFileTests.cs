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
        Assert.Contains(
            message,
            Assert.Throws<BadInputException>(() => Read(whole[..(end < 0 ? whole.Length + end : end)], "1")).Message
        );
    }

    [Fact]
    public void A_size_that_a_pipe_left_open_or_that_is_kept_apart_is_no_cut()
    {
        byte[] wave = Wave(16, false, false);
        IsTheRecording(Read([.. wave[..^132], .. BitConverter.GetBytes(0x7FFFF000), .. wave[^128..]], "1"));
        byte[] sizes = [.. "ds64"u8, 28, 0, 0, 0, .. new byte[8], .. BitConverter.GetBytes(128L), .. new byte[12]];
        IsTheRecording(
            Read(
                [
                    .. "RF64"u8,
                    .. wave[4..12],
                    .. sizes,
                    .. wave[12..^132],
                    255,
                    255,
                    255,
                    255,
                    .. wave[^128..],
                    .. "LIST\0\0\0\0"u8,
                ],
                "1"
            )
        );
    }

    [Fact]
    public void A_workbook_reads_like_text_and_is_refused_if_cut()
    {
        static string Row(params object[] cells) =>
            $"<row>{string.Concat(cells.Select(cell => cell is string ? $"<c t=\"inlineStr\"><is><t>{cell}</t></is></c>" : Invariant($"<c><v>{cell}</v></c>")))}</row>";

        byte[] book = Workbook(
            Row("Fan 3")
                + Row("Time (ms)", "Key", "Acc")
                + string.Concat(Levels.Select((level, i) => Row(i * 125, i % 2 / 2.0, level)))
        );
        IsTheRecording(Read(book, "key"));
        Assert.Contains(
            "not a whole Excel workbook",
            Assert.Throws<BadInputException>(() => Read(book[..^40], "key")).Message
        );
    }

    private static void IsTheRecording(Recording recording)
    {
        Assert.Equal(Levels.Select((_, i) => i / 8.0), recording.Seconds);
        Assert.Equal(Levels.Select((_, i) => i % 2 / 2.0), recording.Key.Values);
        Assert.Equal(Levels, Assert.Single(recording.Channels).Values);
    }

    /// <summary>With a chunk of odd length before the format, as editors leave.</summary>
    private static byte[] Wave(int bits, bool isFloat, bool isExtensible)
    {
        static byte[] Number(long value, int bytes) => BitConverter.GetBytes(value)[..bytes];
        static byte[] Chunk(string name, byte[] body) =>
            [.. Encoding.ASCII.GetBytes(name), .. Number(body.Length, 4), .. body, .. new byte[body.Length % 2]];
        byte[] Sample(double value) =>
            !isFloat ? Number((long)(value * (1L << (bits - 1))), bits / 8)
            : bits == 32 ? BitConverter.GetBytes((float)value)
            : BitConverter.GetBytes(value);

        int code = isFloat ? 3 : 1;
        byte[] format =
        [
            .. Number(isExtensible ? 0xFFFE : code, 2),
            .. Number(2, 2),
            .. Number(8, 4),
            .. Number(2 * bits, 4),
            .. Number(bits / 4, 2),
            .. Number(bits, 2),
            .. isExtensible
                ?
                [
                    .. Number(22, 2),
                    .. Number(bits, 2),
                    .. Number(3, 4),
                    .. new Guid($"0000000{code}-0000-0010-8000-00aa00389b71").ToByteArray(),
                ]
                : Array.Empty<byte>(),
        ];
        return Chunk(
            "RIFF",
            [
                .. "WAVE"u8,
                .. Chunk("JUNK", [1, 2, 3]),
                .. Chunk("fmt ", format),
                .. Chunk("data", [.. Levels.SelectMany((level, i) => Sample(i % 2 / 2.0).Concat(Sample(level)))]),
            ]
        );
    }

    private static byte[] Workbook(string rows)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
            Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Link(string type, string target) =>
            $"<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\"><Relationship Id=\"r1\" Type=\"{Links}/{type}\" Target=\"{target}\"/></Relationships>";

        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (
                var (name, text) in new[]
                {
                    ("_rels/.rels", Link("officeDocument", "xl/workbook.xml")),
                    ("xl/_rels/workbook.xml.rels", Link("worksheet", "worksheets/sheet1.xml")),
                    (
                        "xl/workbook.xml",
                        $"<workbook xmlns=\"{Main}\" xmlns:r=\"{Links}\"><sheets><sheet name=\"a\" sheetId=\"1\" r:id=\"r1\"/></sheets></workbook>"
                    ),
                    (
                        "xl/worksheets/sheet1.xml",
                        $"<worksheet xmlns=\"{Main}\"><sheetData>{rows}</sheetData></worksheet>"
                    ),
                }
            )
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
