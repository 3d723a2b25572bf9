namespace Balancer.Core;

/// <summary>
/// What to fit, given what is on the rotor now: pieces that a scale can weigh, added to those that help.
/// </summary>
internal static class Trims
{
    /// <summary>Weights that do at least half the job stay on, and the trim is added to them.</summary>
    private const double SmallChange = 0.5;

    /// <summary>With more pieces than this on a plane, they are combined into one correction.</summary>
    private const int UsualMostPieces = 6;

    /// <summary>All that is to be on the rotor.</summary>
    /// <param name="model">The rotor.</param>
    /// <param name="corrections">For each plane.</param>
    public static IReadOnlyList<Weight> Target(RotorModel model, IReadOnlyList<Correction> corrections)
    {
        Job job = model.Job;
        WeightVector[] totals = job.Totals(corrections.SelectMany(correction => correction.ToFit));
        List<Weight> target = [];
        foreach (var (index, plane) in job.Planes.Index())
        {
            if (plane.Stock.Count > 0)
            {
                target.AddRange(corrections[index].Fit!);
                continue;
            }

            var scale = Scale.Of(model, index);
            Weight[] staying = Staying(model, index, totals[index], scale);
            var added = WeightFit.OfAnyMass(job, plane, totals[index], staying).Skip(staying.Length);
            target.AddRange(staying);
            target.AddRange(scale.WithoutCrumbs([.. added]).Select(piece => AsShown(plane, piece, scale)));
        }

        return target;
    }

    private static Weight[] Staying(RotorModel model, int index, WeightVector wanted, Scale scale)
    {
        Job job = model.Job;
        Plane plane = job.Planes[index];
        Weight[] onPlane = [.. job.OnRotor.Where(weight => weight.Plane == plane.Name)];
        double change = (wanted - job.TotalOn(plane, onPlane)).Magnitude;

        // Between two holes, a trim is split into two pieces.
        int trimPieces = plane.Holes.Count > 0 ? 2 : 1;

        // Trial weights are often fixed only for a run, so the first correction replaces them.
        bool isTrim = model.HasCheckRun || job.Fitted is not null;
        bool isSmall = change < (isTrim ? SmallChange * wanted.Magnitude : scale.Crumb);
        bool hasRoom = onPlane.Length + trimPieces <= (plane.MaxPieces ?? UsualMostPieces) || change < scale.Crumb;
        bool areAtPlanesRadius = onPlane.All(weight => weight.RadiusMm is null);
        if (!plane.Removes && isSmall && hasRoom && areAtPlanesRadius)
        {
            return onPlane;
        }

        return WeightFit.Permanent(job, plane);
    }

    private static Weight AsShown(Plane plane, Weight piece, Scale scale)
    {
        double angle = plane.Holes.Count > 0 ? piece.Angle : Math.Round(piece.Angle, 1);
        return new Weight(plane.Name, scale.Round(piece.Mass), angle);
    }
}
