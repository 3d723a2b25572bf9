namespace Balancer.Core;

/// <summary>Splits a weight of any mass onto the holes either side of it, by the sine rule.</summary>
internal static class HoleSplit
{
    /// <summary>
    /// Across a wider gap the two pieces mostly cancel, and grow without end as it nears 180 degrees.
    /// </summary>
    private const double WidestGap = 160;

    /// <summary>A piece of no more than this share of the weight is left out.</summary>
    private const double Negligible = 1e-6;

    public static IReadOnlyList<Weight> Split(Weight weight, Plane plane)
    {
        Weight[] pieces = OntoNeighbours(weight, plane) ?? [OntoNearest(weight, plane)];
        return [.. pieces.Where(piece => piece.Mass > Negligible * weight.Mass)];
    }

    /// <summary>
    /// Null if the weight lies on a hole, if its neighbours are too far apart, or if the plane takes one piece.
    /// </summary>
    private static Weight[]? OntoNeighbours(Weight weight, Plane plane)
    {
        double holeBefore = plane.OpenHoles().MinBy(hole => Angles.Wrap(weight.Angle - hole));
        double holeAfter = plane.OpenHoles().MinBy(hole => Angles.Wrap(hole - weight.Angle));
        double pastBefore = Angles.Wrap(weight.Angle - holeBefore);
        double gap = pastBefore + Angles.Wrap(holeAfter - weight.Angle);
        if (gap is 0 or > WidestGap || plane.MaxPieces == 1)
        {
            return null;
        }

        double scale = weight.Mass / Sine(gap);
        return
        [
            new Weight(plane.Name, scale * Sine(gap - pastBefore), holeBefore),
            new Weight(plane.Name, scale * Sine(pastBefore), holeAfter),
        ];
    }

    /// <summary>The nearest hole takes the part of the weight that lies along it.</summary>
    private static Weight OntoNearest(Weight weight, Plane plane)
    {
        double nearest = plane.NearestPlace(weight.Angle);
        return new Weight(plane.Name, weight.Mass * Cosine(weight.Angle - nearest), nearest);
    }

    private static double Sine(double degrees) => double.SinPi(degrees / Angles.HalfTurn);

    private static double Cosine(double degrees) => double.CosPi(degrees / Angles.HalfTurn);
}
