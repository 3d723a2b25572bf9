namespace Balancer.Core;

/// <summary>Weights whose force is dangerous for the rotor.</summary>
internal static class HeavyWeights
{
    /// <summary>
    /// Why these weights need confirming, or null if they do not. A correction cancels a force that is already there, so
    /// what counts is how far they are from it, if they stand in for one.
    /// </summary>
    public static Phrase? Danger(Job job, IReadOnlyList<Weight> weights, IReadOnlyList<Weight>? correction = null)
    {
        WeightVector[] totals = job.Totals(weights),
            intended = job.Totals(correction ?? []);
        foreach (var (i, plane) in job.Planes.Index())
        {
            double Heaviest(IEnumerable<Weight> pieces) =>
                pieces.Select(piece => job.Totals([piece])[i].Magnitude).DefaultIfEmpty().Max();

            // Two opposite weights cancel for the bearings, but each still pulls on its own fixing.
            double mass = Math.Max(
                Math.Min(totals[i].Magnitude, (totals[i] - intended[i]).Magnitude),
                Heaviest(weights) - Math.Max(intended[i].Magnitude, Heaviest(correction ?? []))
            );
            if (TrialMass.ShareOfRotorWeight(job, plane, mass) > TrialMass.DangerousShare)
            {
                return Say(
                    $"In plane {plane.Name}, that adds a load which {Instructions.Force(job, plane, mass)}. Over {100 * TrialMass.DangerousShare} % can damage the bearings or throw the weight. Check the mass and its unit."
                );
            }
        }

        return null;
    }

    public static IEnumerable<Warning> OfCorrection(Job job, WeightVector[] ideal) =>
        from each in job.Planes.Zip(ideal)
        where TrialMass.ShareOfRotorWeight(job, each.First, each.Second.Magnitude) > 1
        select new Warning(
            "heavy-weight",
            Say(
                $"The correction in plane {each.First.Name} {Instructions.Force(job, each.First, each.Second.Magnitude)}. Check the units, look for a missing part, and see that its fixing will hold."
            )
        );
}
