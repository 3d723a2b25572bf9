namespace Balancer.Core;

/// <summary>
/// A trial as things that can be put on the rotor. It need not be exact, so few pieces are better than near.
/// </summary>
internal static class TrialPieces
{
    /// <summary>A trial within this many degrees of a hole goes there whole.</summary>
    private const double NearHole = 25;

    /// <summary>No further piece of stock is added once they miss the trial by under this share.</summary>
    private const double NearEnough = 0.4;

    private const int UsualMostPieces = 4;

    /// <summary>
    /// For a total at the plane's radius. Where the plane has a stock with a safe piece, they come from it.
    /// </summary>
    public static Weight[] For(Job job, Plane plane, WeightVector total)
    {
        // What has been drilled out is part of the total already.
        total -= job.TotalOn(plane, WeightFit.Permanent(job, plane));
        if (total.Magnitude <= Divisors.Least)
        {
            return [];
        }

        Weight wanted = job.Conventions.ToWeight(plane.Name, total);
        if (FromStock(job, plane, total) is { Length: > 0 } stocked)
        {
            return stocked;
        }

        double place = plane.Holes.Count > 0 ? plane.NearestPlace(wanted.Angle) : Math.Round(wanted.Angle, 1);
        IReadOnlyList<Weight> pieces =
            Angles.Between(place, wanted.Angle) <= NearHole
                ? [new Weight(plane.Name, wanted.Mass, place)]
                : HoleSplit.Split(wanted, plane);
        double toTrialRadius = Plane.RadiusRatio(plane.RadiusMm, plane.TrialRadiusMm);
        return [.. pieces.Select(piece => AtTrialRadius(plane, Rounded(piece.Mass * toTrialRadius), piece.Angle))];
    }

    /// <summary>A warning for each plane whose stock could not supply its trial.</summary>
    public static IEnumerable<Warning> NotInStock(Job job, NextRun? run)
    {
        foreach (Plane plane in job.Planes.Where(plane => plane.Stock.Count > 0))
        {
            var fresh = run?.Weights.Except(job.OnRotor).Where(piece => piece.Plane == plane.Name) ?? [];
            if (fresh.Any(piece => plane.StockAtHand().All(item => item.Mass != piece.Mass)))
            {
                Phrase message = Say(
                    $"The stock of plane {plane.Name} has no piece that is safe for this trial, so make one up."
                );
                yield return new Warning(SolverWarnings.NotInStock, message);
            }
        }
    }

    public static Weight AtTrialRadius(Plane plane, double mass, double angle) =>
        new(plane.Name, mass, angle) { RadiusMm = plane.TrialRadiusMm };

    /// <summary>
    /// Piece by piece, whichever brings the total nearest. The first goes on even if it is too heavy to help.
    /// </summary>
    private static Weight[] FromStock(Job job, Plane plane, WeightVector total)
    {
        double heaviestSafe = Math.Max(total.Magnitude, TrialMass.HeaviestSafe(job, plane) ?? double.PositiveInfinity);
        double Miss(IEnumerable<Weight> pieces) => (job.TotalOn(plane, pieces) - total).Magnitude;

        List<Weight> chosen = [];
        bool FallsShort() =>
            Miss(chosen) > NearEnough * total.Magnitude && job.TotalOn(plane, chosen).Magnitude < total.Magnitude;

        while (chosen.Count < (plane.MaxPieces ?? UsualMostPieces) && FallsShort())
        {
            var safe = Options(plane, chosen)
                .Where(piece => job.TotalOn(plane, [.. chosen, piece]).Magnitude <= heaviestSafe);
            Weight? best = safe.MinBy(piece => Miss([.. chosen, piece]));
            if (best is null || (chosen.Count > 0 && Miss([.. chosen, best]) >= Miss(chosen)))
            {
                break;
            }

            chosen.Add(best);
        }

        return [.. chosen];
    }

    /// <summary>Each size that is left, in each hole that is free.</summary>
    private static IEnumerable<Weight> Options(Plane plane, List<Weight> chosen) =>
        from item in plane.StockAtHand()
        where chosen.Count(piece => piece.Mass == item.Mass) < (item.Count ?? int.MaxValue)
        from hole in plane.OpenHoles().Except(chosen.Select(piece => piece.Angle))
        select AtTrialRadius(plane, item.Mass, hole);
}
