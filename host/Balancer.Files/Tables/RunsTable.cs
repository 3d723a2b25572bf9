using System.Text;

namespace Balancer.Files;

/// <summary>A job's runs as CSV, one reading a row, with each plane's total weight beside it.</summary>
public static class RunsTable
{
    /// <summary>With a byte-order mark, without which Excel misreads accents.</summary>
    public static byte[] Write(Job job)
    {
        static string Number(double? value) => value is null ? "" : Invariant($"{value:G10}");

        string[] header =
        [
            "run",
            "name",
            "time",
            "rpm",
            "excluded",
            "point",
            "amplitude",
            "phase",
            "radius95",
            "vibration_unit",
            "mass_unit",
            .. job.Planes.SelectMany(plane => new[] { $"{plane.Name} mass", $"{plane.Name} angle" }),
        ];
        var rows =
            from run in job.Runs.Index()
            let totals = job.ToWeights(job.Totals(run.Item.Weights))
            from reading in job.Points.Zip(run.Item.Readings)
            select (string[])
                [
                    Number(run.Index + 1),
                    CsvText.Cell(run.Item.Name ?? ""),
                    Invariant($"{run.Item.Time:yyyy-MM-dd'T'HH:mm:sszzz}"),
                    Number(run.Item.Rpm),
                    run.Item.Excluded ? "true" : "false",
                    CsvText.Cell(reading.First),
                    Number(reading.Second.Amplitude),
                    Number(reading.Second.Phase),
                    Number(reading.Second.Radius95),
                    CsvText.Cell(job.VibrationUnit ?? ""),
                    CsvText.Cell(job.MassUnit ?? ""),
                    .. totals.SelectMany(total => new[] { Number(total.Mass), Number(total.Angle) }),
                ];
        string text = string.Concat(
            rows.Prepend([.. header.Select(CsvText.Cell)]).Select(row => string.Join(',', row) + "\r\n")
        );
        return [.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(text)];
    }
}
