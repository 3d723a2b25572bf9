namespace Balancer.Signals;

/// <summary>The path of the shaft's centre through a sweep, from the means of two probes.</summary>
internal static class CentrelineView
{
    public static View Of(Sweep sweep, ViewRequest request)
    {
        var probes = ProbePair.Of(sweep.Names);
        double scale = ScaleOf(request.Conversion);
        SweepPoint slowest = sweep.Points.MinBy(point => point.Rpm)!;
        SweepPoint fastest = sweep.Points.MaxBy(point => point.Rpm)!;
        var (originX, originY) = request.Rest ?? MeansOf(slowest);

        (double X, double Y) PlaceOf(SweepPoint point)
        {
            var (meanX, meanY) = MeansOf(point);
            return (scale * (meanX - originX), scale * (meanY - originY));
        }

        (double X, double Y, Phrase Label) DotOf(SweepPoint point) =>
            (PlaceOf(point).X, PlaceOf(point).Y, Say($"{point.Rpm:0} rpm"));

        string unit = request.ShownUnit;
        Chart chart = probes.ChartOf(Say($"Shaft centreline"), unit, sweep.Points.Select(PlaceOf));
        chart = chart with { Dots = [DotOf(slowest), DotOf(fastest)] };

        var (x, y) = PlaceOf(fastest);
        Phrase origin = request.Rest is null ? Say($"its place at {slowest.Rpm:0} rpm") : Say($"its place at rest");
        Phrase finding = Say(
            $"""
            At {fastest.Rpm:0} rpm the shaft's centre is {Figure(x, unit)} along {probes.X} and {Figure(y, unit)} along
            {probes.Y} from {origin}.
            """
        );
        return new View([chart], [finding]) { Figures = { ["x"] = x, ["y"] = y }, Warnings = sweep.Warnings };
    }

    private static (double X, double Y) MeansOf(SweepPoint point) => (point.Channels[0].Mean, point.Channels[1].Mean);

    private static double ScaleOf(Conversion? conversion)
    {
        if (conversion is null)
        {
            return 1;
        }

        if (conversion.ChangesQuantity)
        {
            throw new BadInputException(
                Say($"A centreline needs displacement probes. It cannot be had by integration.")
            );
        }

        return conversion.Scale;
    }
}
