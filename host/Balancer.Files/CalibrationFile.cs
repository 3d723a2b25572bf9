using System.Text;

namespace Balancer.Files;

/// <summary>Each channel's measured sensitivity, in converter counts for one g.</summary>
[EnglishOnly]
public static class CalibrationFile
{
    private const int Format = 1;
    private const int MostBytes = 64 * TextFile.Kilobyte;
    private const int Decimals = 2;
    private const string TableName = "counts_per_g";

    public static string UsualPath
    {
        get
        {
            string settings = Environment.GetFolderPath(
                Environment.SpecialFolder.ApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            );
            return Path.Combine(settings, "balancer", "calibration.toml");
        }
    }

    public static Dictionary<string, double> Read(string path) =>
        TomlDocument.Open(path, MostBytes).Reading(ReadSensitivities);

    public static void Write(string path, IReadOnlyDictionary<string, double> countsPerG)
    {
        var toml = new TomlText();
        toml.Add("format", Format);
        toml.Table(TableName);
        foreach (var (channel, counts) in countsPerG)
        {
            toml.Add(channel, Math.Round(counts, Decimals));
        }

        AtomicFile.Write(path, Encoding.UTF8.GetBytes(toml.Finish()), createFolder: path == UsualPath);
    }

    private static Dictionary<string, double> ReadSensitivities(TomlValue file)
    {
        file.RequireFormat(Format);
        file.AllowOnly("format", TableName);

        Dictionary<string, double> countsPerG = [];
        foreach (var (channel, counts) in file.Required(TableName, $"[{TableName}]").Table)
        {
            if (counts.Number <= 0)
            {
                throw counts.Fault($"A sensitivity must be above 0.");
            }

            countsPerG.Add(channel, counts.Number);
        }

        return countsPerG;
    }
}
