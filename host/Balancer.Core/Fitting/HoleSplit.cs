namespace Balancer.Core;

/// <summary>Splits a weight of any mass onto the holes either side of it, by the sine rule.</summary>
internal static class HoleSplit
{
    /// <summary>Across a wider gap the two pieces mostly cancel, and grow without end as it nears 180 degrees.</summary>
    private const double WidestGap = 160;

    private const double Negligible = 1e-6;

    public static IReadOnlyList<Weight> Split(Weight weight, Plane plane)
    {
        double before = plane.OpenHoles().MinBy(hole => Angles.Wrap(weight.Angle - hole));
        double after = plane.OpenHoles().MinBy(hole => Angles.Wrap(hole - weight.Angle));
        double past = Angles.Wrap(weight.Angle - before);
        double gap = past + Angles.Wrap(after - weight.Angle);
        Weight[] pieces;
        if (gap is > 0 and <= WidestGap && plane.MaxPieces != 1)
        {
            double scale = weight.Mass / double.SinPi(gap / 180);
            pieces =
            [
                new(plane.Name, scale * double.SinPi((gap - past) / 180), before),
                new(plane.Name, scale * double.SinPi(past / 180), after),
            ];
        }
        else
        {
            double nearest = plane.NearestPlace(weight.Angle);
            pieces = [new(plane.Name, weight.Mass * double.CosPi((weight.Angle - nearest) / 180), nearest)];
        }

        return [.. pieces.Where(piece => piece.Mass > Negligible * weight.Mass)];
    }
}
