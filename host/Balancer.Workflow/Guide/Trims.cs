namespace Balancer.Workflow;

/// <summary>What to fit, given what is on the rotor now.</summary>
internal static class Trims
{
    /// <summary>Weights that do at least half the job stay on, and the trim is added to them.</summary>
    private const double SmallChange = 0.5;

    /// <summary>With more pieces than this on a plane, they are combined into one correction.</summary>
    private const int UsualMostPieces = 4;

    /// <summary>A piece under this share of its plane's total is not worth weighing out.</summary>
    private const double NegligibleShare = 0.002;

    /// <summary>All that is to be on the rotor.</summary>
    public static IReadOnlyList<Weight> Target(Solution solution)
    {
        Job job = solution.Model!.Job;
        WeightVector[] totals = job.Totals(solution.ToFit);
        List<Weight> target = [];
        foreach (var (index, plane) in job.Planes.Index())
        {
            if (plane.Stock.Count > 0)
            {
                target.AddRange(solution.Corrections[index].Fit!);
                continue;
            }

            Weight[] staying = Staying(job, index, totals[index]);
            var added = WeightFit.OfAnyMass(job, plane, totals[index], staying).Skip(staying.Length);
            double least = NegligibleShare * totals[index].Magnitude;
            target.AddRange(staying);
            target.AddRange(added.Where(piece => Math.Abs(piece.Mass) > least).Select(piece => AsShown(plane, piece)));
        }

        return target;
    }

    private static Weight[] Staying(Job job, int index, WeightVector wanted)
    {
        Plane plane = job.Planes[index];
        Weight[] onPlane = [.. job.OnRotor.Where(weight => weight.Plane == plane.Name)];
        WeightVector change = wanted - job.Totals(job.OnRotor)[index];

        // Between two holes, a trim is split into two pieces.
        int trimPieces = plane.Holes.Count > 0 ? 2 : 1;
        bool isSmall = change.Magnitude < SmallChange * wanted.Magnitude;
        bool hasRoom = onPlane.Length + trimPieces <= (plane.MaxPieces ?? UsualMostPieces);
        bool areAtPlanesRadius = onPlane.All(weight => weight.RadiusMm is null);
        if (!plane.Removes && isSmall && hasRoom && areAtPlanesRadius)
        {
            return onPlane;
        }

        return WeightFit.Permanent(job, plane);
    }

    /// <summary>The operator weighs out what is shown, so that is what the job must record.</summary>
    private static Weight AsShown(Plane plane, Weight piece)
    {
        double angle = plane.Holes.Count > 0 ? piece.Angle : Math.Round(piece.Angle, 1);
        return new Weight(plane.Name, Rounded(piece.Mass), angle);
    }
}
