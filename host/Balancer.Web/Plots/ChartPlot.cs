using System.Text.RegularExpressions;
using Balancer.Signals;
using static Balancer.Web.Canvas;

namespace Balancer.Web;

/// <summary>Draws a chart. Curves differ by their dashes as well as their colour.</summary>
public static partial class ChartPlot
{
    private const double Width = 440,
        Left = 62,
        Right = 420,
        Top = 42,
        LegendRow = 20;
    private const int MostPointsDrawn = 1500;

    public static Markup Of(Chart chart) =>
        H(
            $"""<svg class="plot" viewBox="0 0 {Width} {Height(chart)}" role="img" aria-label="{chart.Title}">{Body(chart)}</svg>"""
        );

    /// <summary>A view in a page: what it says, and then its charts.</summary>
    public static Markup Of(View view) =>
        H(
            $"""
            <ul>{Each(view.Findings, line => H($"<li>{line}</li>"))}</ul>{Widgets.Warnings(view.Warnings)}
            <div class="planes plots">{Each(view.Charts, chart =>
                H($"""<figure class="card"><figcaption>{chart.Title}</figcaption>{Of(chart)}</figure>""")
            )}</div>
            """
        );

    /// <summary>An SVG file of its own, two charts abreast. Its colours are written out, since not every viewer knows CSS variables.</summary>
    public static string Document(IReadOnlyList<Chart> charts)
    {
        const double Gap = 40;
        double cell = charts.Max(Height) + Gap,
            width = Math.Min(2, charts.Count) * (Width + Gap),
            height = (charts.Count + 1) / 2 * cell;
        string palette = Asset("report.css");
        string style = Variable()
            .Replace(Asset("plots.css").Split("\n.note")[0], use =>
                Regex.Match(palette, $"{use.Groups[1].Value}: (#\\w+)").Groups[1].Value
            );
        return H(
                $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}" font-family="sans-serif" role="img">
            <title>{charts[0].Title}</title><style>{new Markup(style)}</style><rect width="100%" height="100%" fill="#fff"/>
            {Each(charts.Index(), each => H($"""
                <g class="plot" transform="translate({(each.Index % 2 * (Width + Gap)) + (Gap / 2)} {(each.Index / 2 * cell) + 34})">{Text(new Complex(Width / 2, -16), each.Item.Title, "strong")}{Body(each.Item)}</g>
                """))}</svg>
            """
            )
            .ToString();
    }

    private static double Bottom(Chart chart) =>
        chart.Kind is ChartKind.Lines or ChartKind.Phase ? 212 : Top + Right - Left;

    private static double Height(Chart chart) => Bottom(chart) + 44 + (LegendRow * ((Keyed(chart).Length + 1) / 2));

    private static Markup Body(Chart chart)
    {
        var (frame, place) = chart.Kind == ChartKind.Polar ? PolarFrame(chart) : Frame(chart);
        return H(
            $"""
            {frame}{Each(chart.Curves, curve => Trace(chart, curve, place))}
            {Each(chart.Dots, dot =>
                H(
                    $"{Circle(place(dot.X, dot.Y, 0), 4.5, "point")}{Text(place(dot.X, dot.Y, 0) - new Complex(0, 15), dot.Label, "quiet strong")}"
                )
            )}
            {Each(Keyed(chart).Index(), each =>
                Key(
                    chart,
                    each.Item,
                    new Complex(20 + (each.Index % 2 * 210), Bottom(chart) + 52 + (each.Index / 2 * LegendRow))
                )
            )}
            """
        );
    }

    private static (Markup, Func<double, double, double, Complex>) PolarFrame(Chart chart)
    {
        var points = chart.Curves.SelectMany(curve => curve.Points).DefaultIfEmpty().ToArray();
        var (grid, scale) = PolarPlot.Grid(points.Max(point => point.Y), 1, [points.MaxBy(point => point.Y).X]);
        Complex centre = new(Width / 2, 210);
        return (
            H(
                $"""<g transform="translate({centre.Real} {centre.Imaginary})">{grid}</g>{Text(new Complex(Width / 2, Bottom(chart) + 20), Say($"{chart.YUnit}, {chart.XUnit}"), "quiet")}"""
            ),
            (angle, size, _) => centre + Polar(scale * size, angle)
        );
    }

    private static (Markup, Func<double, double, double, Complex>) Frame(Chart chart)
    {
        var all = chart.Curves.SelectMany(curve => curve.Points).DefaultIfEmpty().ToArray();
        double bottom = Bottom(chart),
            tallest = all.Max(point => point.Y),
            reach = all.Max(point => Math.Max(Math.Abs(point.X), Math.Abs(point.Y)));
        var (lowest, highest) =
            chart.Kind == ChartKind.Stack
                ? (chart.Curves.Min(curve => curve.Level), chart.Curves.Max(curve => curve.Level))
                : default;
        double rise = chart.Kind == ChartKind.Stack && tallest > 0 ? Math.Max(1, highest - lowest) / 4 / tallest : 1;
        Axis x =
            chart.Kind == ChartKind.Plane
                ? new(-reach, reach, Left, Right, isRounded: true)
                : new(all.Min(point => point.X), all.Max(point => point.X), Left, Right, isRounded: false);
        Axis y = chart.Kind switch
        {
            ChartKind.Plane => new(-reach, reach, bottom, Top, isRounded: true),
            ChartKind.Phase => new(0, 360, bottom, Top, isRounded: true, step: 90),
            ChartKind.Stack => new(
                lowest,
                Math.Max(
                    highest,
                    chart.Curves.Max(curve =>
                        curve.Level + (rise * curve.Points.DefaultIfEmpty().Max(point => point.Y))
                    )
                ),
                bottom,
                Top,
                isRounded: true
            ),
            _ => new(Math.Min(0, all.Min(point => point.Y)), tallest, bottom, Top, isRounded: true),
        };
        Phrase yUnit =
            chart.Kind == ChartKind.Stack
                ? Say($"rpm; the tallest peak is {Figure(tallest, chart.YUnit.Shown().Trim())}")
                : chart.YUnit;
        return (
            H(
                $"""
                {Each(x.Ticks, tick =>
                    H(
                        $"{Line(new Complex(x.At(tick), Top), new Complex(x.At(tick), bottom), "grid")}{Text(new Complex(x.At(tick), bottom + 14), Figure(tick))}"
                    )
                )}
                {Each(y.Ticks, tick =>
                    H(
                        $"{Line(new Complex(Left, y.At(tick)), new Complex(Right, y.At(tick)), "grid")}{Text(new Complex(Left - 6, y.At(tick)), Figure(tick), "end")}"
                    )
                )}
                {Text(new Complex((Left + Right) / 2, bottom + 33), chart.XUnit, "quiet")}{Text(
                    new Complex(8, 9),
                    yUnit,
                    "quiet start"
                )}
                {Each(chart.Marks.Where(mark => x.At(mark.X) is > Left - 0.5 and < Right + 0.5).Index(), mark =>
                    Marked(x.At(mark.Item.X), bottom, mark.Item.Label, isRaised: mark.Index % 2 == 1)
                )}
                """
            ),
            (across, up, level) => new Complex(x.At(across), y.At(level + (rise * up)))
        );
    }

    /// <summary>Long labels take turns on two rows.</summary>
    private static Markup Marked(double at, double bottom, Phrase label, bool isRaised) =>
        H(
            $"{Line(new Complex(at, Top), new Complex(at, bottom), "earlier")}{Text(new Complex(at, Top + (isRaised && label.Shown().Length > 4 ? -27 : -12)), label, "quiet strong")}"
        );

    private static Markup Trace(Chart chart, Curve curve, Func<double, double, double, Complex> place)
    {
        // Of many points, each stretch keeps its highest and its lowest, so that no peak is lost.
        var points = curve
            .Points.Index()
            .Chunk(1 + (curve.Points.Count / MostPointsDrawn))
            .SelectMany(part =>
                new[] { part.MinBy(each => each.Item.Y), part.MaxBy(each => each.Item.Y) }
                    .Distinct()
                    .OrderBy(each => each.Index)
            )
            .Select(each => each.Item)
            .ToArray();
        Complex[] drawn = [.. points.Select(point => place(point.X, point.Y, curve.Level))];
        int[] breaks =
        [
            0,
            .. Enumerable
                .Range(1, Math.Max(0, points.Length - 1))
                .Where(i => chart.Kind == ChartKind.Phase && Math.Abs(points[i].Y - points[i - 1].Y) > 180),
            points.Length,
        ];
        return H(
            $"""
            {Each(breaks.Zip(breaks.Skip(1)), part => Path(drawn[part.First..part.Second], Style(chart, curve)))}
            {(
                chart.Kind == ChartKind.Plane && drawn is [.., var before, var last] && !curve.IsBefore
                    ? ArrowHead(last, last - before, 14, "bold")
                    : default
            )}
            """
        );
    }

    /// <summary>The curves that the key must explain.</summary>
    private static Curve[] Keyed(Chart chart) =>
        chart.Curves.DistinctBy(curve => (curve.IsBefore, chart.Kind == ChartKind.Stack ? "" : curve.Name)).ToArray()
            is { Length: > 1 } kinds
            ? kinds
            : [];

    private static Markup Key(Chart chart, Curve curve, Complex at)
    {
        Phrase when = chart.Curves.Any(each => each.IsBefore) ? (curve.IsBefore ? Say($"Before") : Say($"After")) : "";
        return H(
            $"{Line(at, at + 34, Style(chart, curve))}{Text(at + 40, Say($"{when} {(chart.Kind == ChartKind.Stack ? "" : curve.Name)}"), "quiet start")}"
        );
    }

    private static string Style(Chart chart, Curve curve)
    {
        int place =
            chart.Kind == ChartKind.Stack
                ? 0
                : chart
                    .Curves.Where(each => each.IsBefore == curve.IsBefore)
                    .Select(each => each.Name)
                    .Distinct()
                    .ToList()
                    .IndexOf(curve.Name);
        return $"curve {(place % 3) switch { 0 => "", 1 => "second", _ => "third" }} {(curve.IsBefore ? "before" : "")}";
    }

    [GeneratedRegex(@"var\((--[\w-]+)\)")]
    private static partial Regex Variable();
}
