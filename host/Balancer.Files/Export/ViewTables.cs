using System.Text;
using Balancer.Signals;

namespace Balancer.Files;

/// <summary>Results as CSV.</summary>
public static class ViewTables
{
    /// <summary>The speed, then each channel's 1x amplitude and lag.</summary>
    public static byte[] Of(Sweep sweep)
    {
        List<string> headings = ["rpm"];
        foreach (string name in sweep.Names)
        {
            headings.Add($"{name} amplitude");
            headings.Add($"{name} phase");
        }

        return Write(headings, sweep.Points.Select(SweepRow));
    }

    /// <summary>One point of one curve a row.</summary>
    public static byte[] Of(View view, Language language)
    {
        string[] headings = ["chart", "curve", "before", "x", "x_unit", "y", "y_unit"];
        return Write(headings, view.Charts.SelectMany(chart => ChartRows(chart, language)));
    }

    private static string SweepRow(SweepPoint point)
    {
        static string Cells(Reading reading) => Invariant($"{reading.Amplitude:G7},{reading.Phase:G7}");

        string channels = CsvText.Row(point.Channels.Select(channel => Cells(channel.First)));
        return Invariant($"{point.Rpm:G7},{channels}");
    }

    private static IEnumerable<string> ChartRows(Chart chart, Language language)
    {
        string title = CsvText.Cell(chart.Title.In(language));
        string xUnit = CsvText.Cell(chart.XUnit.In(language).Trim());
        string yUnit = CsvText.Cell(chart.YUnit.In(language).Trim());
        foreach (Curve curve in chart.Curves)
        {
            string name = CsvText.Cell(curve.Name.In(language));
            string isBefore = CsvText.Flag(curve.IsBefore);
            foreach (var (x, y) in curve.Points)
            {
                yield return Invariant($"{title},{name},{isBefore},{x:G8},{xUnit},{y:G8},{yUnit}");
            }
        }
    }

    private static byte[] Write(IEnumerable<string> headings, IEnumerable<string> rows)
    {
        IEnumerable<string> lines = rows.Prepend(CsvText.Header(headings));
        return Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\n")));
    }
}
