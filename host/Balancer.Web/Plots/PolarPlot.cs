using static Balancer.Web.Canvas;

namespace Balancer.Web;

/// <summary>Numbered runs on a polar grid, with 0 degrees at the top.</summary>
internal static class PolarPlot
{
    public const double Reach = 150;

    public static Markup Of(
        string name,
        IReadOnlyList<(int Run, double Size, double Angle)> runs,
        double? tolerance,
        Turning anglesRise
    )
    {
        int sense = anglesRise == Turning.Clockwise ? 1 : -1;
        var (grid, scale) = Grid(
            runs.Select(run => run.Size).Append(tolerance ?? 0).Max(),
            sense,
            runs.Select(run => run.Angle)
        );
        Complex[] points = [.. runs.Select(run => Polar(scale * run.Size, sense * run.Angle))];
        return Centred(
            195,
            Say($"Polar plot of the runs: {name}"),
            H(
                $"""
            {grid}{(tolerance is { } allowed
                ? H($"""{Circle(0, scale * allowed, "tolerance")}{Circle(new Complex(-181, 178), 8, "tolerance")}{Text(new Complex(-168, 178), Say($"tolerance {Figure(allowed)}"), "start")}""")
                : default)}
            {Path(points, "trail")}
            {Each(points.Index(), point => Numbered(point.Item, runs[point.Index].Run, LabelSide(points, point.Index), isLast: point.Index == points.Length - 1))}
            """
            )
        );
    }

    /// <summary>Rings and spokes that take in this size, and the page's length for one unit.</summary>
    public static (Markup Grid, double Scale) Grid(
        double largest,
        int sense,
        IEnumerable<double> busyAngles,
        int mostRings = 4
    )
    {
        double figuresAt =
            sense
            * Enumerable
                .Range(0, 4)
                .Select(quarter => 135.0 + (90 * quarter))
                .MaxBy(angle =>
                    busyAngles.Select(busy => Math.Min(60, Angles.Between(angle, busy))).DefaultIfEmpty().Min()
                );
        double step = RoundStep(1.05 * largest, mostRings);
        int rings = Math.Max(1, (int)Math.Ceiling(1.05 * largest / step));
        return (
            H(
                $"""
                {Each(Enumerable.Range(0, 12), spoke => Line(0, Polar(Reach, 30 * spoke), "grid"))}
                {Each(Enumerable.Range(1, rings), ring =>
                    H(
                        $"{Circle(0, Reach * ring / rings, "grid")}{Text(Polar(Reach * ring / rings, figuresAt), Figure(ring * step), "quiet")}"
                    )
                )}
                {Each([0, 90, 180, 270], angle =>
                    Text(Polar(Reach + (angle % 180 == 0 ? 18 : 24), sense * angle), Degrees(angle))
                )}
                """
            ),
            Reach / (rings * step)
        );
    }

    private static Markup Numbered(Complex at, int run, Complex side, bool isLast) =>
        H(
            $"{Circle(at, isLast ? 6 : 5, isLast ? "point last" : "point")}{Text(at + (17 * side), Say($"{run}"), "label strong")}"
        );

    /// <summary>Of eight directions, the one farthest from the other points.</summary>
    private static Complex LabelSide(Complex[] points, int index) =>
        Enumerable
            .Range(0, 8)
            .Select(turn => Polar(1, 45 * (turn + (3 * index))))
            .MaxBy(side =>
                points
                    .Where((_, other) => other != index)
                    .Select(other => Math.Min(30, (points[index] + (17 * side) - other).Magnitude))
                    .DefaultIfEmpty()
                    .Min()
            );
}
