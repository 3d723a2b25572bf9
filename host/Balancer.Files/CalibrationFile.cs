using System.Text;

namespace Balancer.Files;

/// <summary>Each channel's measured sensitivity, in converter counts for one g.</summary>
[EnglishOnly]
public static class CalibrationFile
{
    private const int Format = 1;
    private const int MostBytes = 64 << 10;
    private const string Table = "counts_per_g";

    public static string UsualPath =>
        Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.ApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            ),
            "balancer",
            "calibration.toml"
        );

    public static Dictionary<string, double> Read(string path) =>
        TomlDocument
            .Parse(TextFile.Decode(TextFile.ReadBytes(path, MostBytes)), path)
            .Reading(file =>
            {
                file.RequireFormat(Format).Allowing("format", Table);
                return file.Required(Table, $"[{Table}]")
                    .Table.ToDictionary(
                        channel => channel.Key,
                        channel =>
                            channel.Value.Number > 0
                                ? channel.Value.Number
                                : throw channel.Value.Fault($"A sensitivity must be above 0.")
                    );
            });

    public static void Write(string path, IReadOnlyDictionary<string, double> countsPerG)
    {
        var toml = new TomlText(null);
        toml.Add("format", Format);
        toml.Table(Table);
        foreach (var (channel, counts) in countsPerG)
        {
            toml.Add(channel, Math.Round(counts, 2));
        }

        AtomicFile.Write(path, Encoding.UTF8.GetBytes(toml.Finish()), createFolder: path == UsualPath);
    }
}
