using static Balancer.Web.Canvas;

namespace Balancer.Web;

/// <summary>A live reading: where it is, and a close-up in which it settles inside its shrinking 95 % circle.</summary>
internal static class SettlingPlot
{
    public static Markup Whole(string name, IReadOnlyList<Reading> trail)
    {
        var (grid, scale) = PolarPlot.Grid(
            trail.Select(reading => reading.Amplitude + (reading.Radius95 ?? 0)).DefaultIfEmpty().Max(),
            sense: 1,
            trail.Select(reading => reading.Phase ?? 0),
            mostRings: 2
        );
        Markup reading = trail is [.., var now]
            ? H(
                $"{Circle(scale * At(now), scale * (now.Radius95 ?? 0), "doubt")}{Line(0, scale * At(now), "bold")}{Circle(scale * At(now), 9, "point last")}"
            )
            : default;
        return Centred(205, Say($"Polar plot of the reading: {name}"), H($"{grid}{reading}"), "half");
    }

    public static Markup CloseUp(string name, IReadOnlyList<Reading> trail)
    {
        Complex centre = trail.Count > 0 ? At(trail[0]) : 0;
        double reach = trail
                .Select(reading => (At(reading) - centre).Magnitude + (reading.Radius95 ?? 0))
                .DefaultIfEmpty()
                .Max(),
            scale = reach > 0 ? 135 / reach : 0;
        Complex Near(Reading reading) => scale * (At(reading) - centre);

        return Centred(
            205,
            Say($"Close-up of the reading settling: {name}"),
            H(
                $"""
                {Circle(0, PolarPlot.Reach, "grid")}{Text(new Complex(0, 180), Say($"close-up"), "quiet")}
                {Each(trail.Index(), each =>
                    Circle(
                        Near(each.Item),
                        scale * (each.Item.Radius95 ?? 0),
                        each.Index == trail.Count - 1 ? "doubt" : "earlier"
                    )
                )}
                {Path(trail.Select(Near), "trail")}{Each(trail.Index(), each =>
                    Circle(
                        Near(each.Item),
                        each.Index == trail.Count - 1 ? 9 : 5,
                        each.Index == trail.Count - 1 ? "point last" : "point"
                    )
                )}
                """
            ),
            "half"
        );
    }

    private static Complex At(Reading reading) => Polar(reading.Amplitude, reading.Phase ?? 0);
}
