namespace Balancer.Core;

/// <summary>One cell of a posterior that is kept on a grid.</summary>
internal readonly record struct Spot(Complex At, double Chance)
{
    /// <summary>A cell is not a point: it adds a scatter of this share of the grid's step.</summary>
    private const double CellSigmaShare = 0.25;

    /// <summary>The shape of the spots as seen from a place, sized to have their own 95 % radius about it.</summary>
    public static Covariance CovarianceAbout(Complex place, Spot[] spots, double step)
    {
        var deviations = spots.Select(spot => Math.Sqrt(spot.Chance) * (spot.At - place));
        Covariance covariance = Covariance.Of(deviations) + Covariance.Round(CellSigmaShare * step);
        double radius = Math.Max(Radius95(spots, place), step);
        return Math.Pow(radius / covariance.Radius95(), 2) * covariance;
    }

    private static double Radius95(Spot[] spots, Complex place)
    {
        double mayMiss = Confidence.MissChance * spots.Sum(spot => spot.Chance);
        foreach (Spot spot in spots.OrderByDescending(spot => (spot.At - place).SquaredMagnitude()))
        {
            mayMiss -= spot.Chance;
            if (mayMiss < 0)
            {
                return (spot.At - place).Magnitude;
            }
        }

        throw new InvalidOperationException("The spots have no chance.");
    }
}
