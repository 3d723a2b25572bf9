using System.Text;
using Balancer.Signals;

namespace Balancer.Files;

/// <summary>Results as CSV.</summary>
public static class ViewTables
{
    /// <summary>The speed, then each channel's 1x amplitude and lag.</summary>
    public static byte[] Of(Sweep sweep) =>
        Write(
            ["rpm", .. sweep.Names.SelectMany(name => new[] { $"{name} amplitude", $"{name} phase" })],
            sweep.Points.Select(point =>
                Invariant($"{point.Rpm:G7},")
                + string.Join(
                    ',',
                    point.Channels.Select(channel =>
                        Invariant($"{channel.First.Amplitude:G7},{channel.First.Phase:G7}")
                    )
                )
            )
        );

    /// <summary>One point of one curve a row.</summary>
    public static byte[] Of(View view, Language language) =>
        Write(
            ["chart", "curve", "before", "x", "x_unit", "y", "y_unit"],
            from chart in view.Charts
            from curve in chart.Curves
            from point in curve.Points
            select Invariant(
                $"{CsvText.Cell(chart.Title.In(language))},{CsvText.Cell(curve.Name.In(language))},{(curve.IsBefore ? "true" : "false")},{point.X:G8},{CsvText.Cell(chart.XUnit.In(language).Trim())},{point.Y:G8},{CsvText.Cell(chart.YUnit.In(language).Trim())}"
            )
        );

    private static byte[] Write(string[] header, IEnumerable<string> rows) =>
        Encoding.UTF8.GetBytes(
            string.Concat(rows.Prepend(string.Join(',', header.Select(CsvText.Cell))).Select(row => row + "\n"))
        );
}
