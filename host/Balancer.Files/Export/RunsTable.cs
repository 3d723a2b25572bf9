using System.Text;

namespace Balancer.Files;

/// <summary>A job's runs as CSV, one reading a row, with each plane's total weight beside it.</summary>
public static class RunsTable
{
    private static readonly string[] FixedHeadings =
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
    ];

    /// <summary>With a byte-order mark, without which Excel misreads accents.</summary>
    public static byte[] Write(Job job)
    {
        List<string> lines = [CsvText.Header(Headings(job))];
        for (int run = 0; run < job.Runs.Count; run++)
        {
            lines.AddRange(RowsOfRun(job, run));
        }

        string text = string.Concat(lines.Select(line => line + "\r\n"));
        return [.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(text)];
    }

    private static List<string> Headings(Job job)
    {
        List<string> headings = [.. FixedHeadings];
        foreach (Plane plane in job.Planes)
        {
            headings.Add($"{plane.Name} mass");
            headings.Add($"{plane.Name} angle");
        }

        return headings;
    }

    private static IEnumerable<string> RowsOfRun(Job job, int index)
    {
        Run run = job.Runs[index];
        List<string> weightCells = [];
        foreach (Weight total in job.ToWeights(job.Totals(run.Weights)))
        {
            weightCells.Add(Number(total.Mass));
            weightCells.Add(Number(total.Angle));
        }

        foreach (var (point, reading) in job.Points.Zip(run.Readings))
        {
            yield return CsvText.Row([
                Number(index + 1),
                CsvText.Cell(run.Name ?? ""),
                Invariant($"{run.Time:yyyy-MM-dd'T'HH:mm:sszzz}"),
                Number(run.Rpm),
                CsvText.Flag(run.Excluded),
                CsvText.Cell(point),
                Number(reading.Amplitude),
                Number(reading.Phase),
                Number(reading.Radius95),
                CsvText.Cell(job.VibrationUnit ?? ""),
                CsvText.Cell(job.MassUnit ?? ""),
                .. weightCells,
            ]);
        }
    }

    private static string Number(double? value) => value is null ? "" : Invariant($"{value:G10}");
}
