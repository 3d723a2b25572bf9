using static Balancer.Web.Canvas;

namespace Balancer.Web;

/// <summary>A live reading: where it is, and a close-up in which it settles inside its shrinking 95 % circle.</summary>
internal static class SettlingPlot
{
    private const double HalfSide = 205;
    private const int MostRings = 2;
    private const double LatestPointRadius = 9;
    private const double EarlierPointRadius = 5;

    /// <summary>In the close-up, every reading's circle lies within this of the centre.</summary>
    private const double CloseUpReach = 135;

    private static readonly PagePoint CaptionAt = new(0, 180);

    public static Markup Whole(string name, IReadOnlyList<Reading> trail)
    {
        double largest = trail.Select(reading => reading.Amplitude + RadiusOf(reading)).DefaultIfEmpty().Max();
        var grid = new PolarGrid(largest, Turning.Clockwise, MostRings);
        Markup rings = grid.Draw(busyAngles: [.. trail.Select(PhaseOf)]);
        Markup latest = trail.Count > 0 ? Vector(trail[^1], grid.Scale) : Markup.Empty;
        return Centred(HalfSide, Say($"Polar plot of the reading: {name}"), Concat(rings, latest), "half");
    }

    /// <summary>It is centred on the first reading.</summary>
    public static Markup CloseUp(string name, IReadOnlyList<Reading> trail)
    {
        PagePoint Offset(Reading reading) => Unscaled(reading) - Unscaled(trail[0]);

        double reach = trail.Select(reading => Offset(reading).Length + RadiusOf(reading)).DefaultIfEmpty().Max();
        double scale = reach > 0 ? CloseUpReach / reach : 0;
        PagePoint[] places = [.. trail.Select(reading => scale * Offset(reading))];
        int latest = trail.Count - 1;

        Markup rim = Circle(PagePoint.Origin, PolarGrid.Radius, "grid");
        Markup caption = Text(CaptionAt, Say($"close-up"), "quiet");
        Markup circles = Each(trail, (reading, i) =>
            ConfidenceCircle(places[i], scale * RadiusOf(reading), i == latest)
        );
        Markup path = Polyline(places, "trail");
        Markup points = Each(places, (place, i) => Point(place, i == latest));
        Markup content = H(
            $"""
            {rim}{caption}
            {circles}
            {path}{points}
            """
        );
        return Centred(HalfSide, Say($"Close-up of the reading settling: {name}"), content, "half");
    }

    private static Markup Vector(Reading reading, double scale)
    {
        PagePoint tip = scale * Unscaled(reading);
        Markup circle = ConfidenceCircle(tip, scale * RadiusOf(reading), isLatest: true);
        return Concat(circle, Line(PagePoint.Origin, tip, "bold"), Point(tip, isLatest: true));
    }

    private static Markup ConfidenceCircle(PagePoint centre, double radius, bool isLatest) =>
        Circle(centre, radius, isLatest ? "doubt" : "earlier");

    private static Markup Point(PagePoint at, bool isLatest) =>
        isLatest ? Circle(at, LatestPointRadius, "point last") : Circle(at, EarlierPointRadius, "point");

    private static PagePoint Unscaled(Reading reading) => PagePoint.Polar(reading.Amplitude, PhaseOf(reading));

    private static double PhaseOf(Reading reading) => reading.Phase ?? 0;

    private static double RadiusOf(Reading reading) => reading.Radius95 ?? 0;
}
