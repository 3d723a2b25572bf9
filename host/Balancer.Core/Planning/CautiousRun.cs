namespace Balancer.Core;

/// <summary>
/// The run to make where a correction is too unsure to be safe. It goes toward the correction, and so away from the
/// heavy spot, and is heavy enough to teach what the trials did not.
/// </summary>
internal static class CautiousRun
{
    /// <summary>The effect that a weak plane's new trial is sized for.</summary>
    private const double GoodEffect = 0.6;

    // It is between these many times the heaviest so far.
    private const double LeastIncrease = 2;
    private const double MostIncrease = 4;

    /// <summary>
    /// A run teaches only if some plane's total is this share of its heaviest away from every earlier run's.
    /// </summary>
    private const double LeastNovelty = 0.25;

    /// <summary>A weight under this share of its plane's heaviest so far is left off.</summary>
    private const double Slight = 0.05;

    /// <summary>A run gains if it leaves under this share of the vibration.</summary>
    private const double Gained = 0.8;

    /// <summary>Where caution has been tried already, the run goes this much further toward the correction.</summary>
    private static readonly double[] SharesOfTheRest = [0, 0.05, 0.1, 0.2, 0.4];

    /// <summary>Null if no safe run would gain or teach anything.</summary>
    public static NextRun? Plan(RotorModel model)
    {
        Job job = model.Job;
        WeightVector[] ideal = Optimiser.LeastSquaresOfUsed(model);
        WeightVector[] cautious = Caution.Weights(model);
        int leastSure = LeastSurePlane(model, ideal);
        cautious[leastSure] = Teaching(model, leastSure, ideal[leastSure], cautious[leastSure]);

        foreach (double share in SharesOfTheRest)
        {
            WeightVector[] totals = [.. cautious.Zip(ideal, (from, to) => from + (share * (to - from)))];
            Weight[] pieces = [.. job.UsedPlaneIndices().SelectMany(plane => PiecesFor(model, plane, totals[plane]))];
            NextRun run = TrialPlanner.With(job, job.Planes[leastSure], pieces);
            if (share > 0 && !Caution.IsSafe(model, run.Weights))
            {
                break;
            }

            if (pieces.Length > 0 && IsWorthAStart(model, job.Totals(run.Weights)))
            {
                Phrase expectation = Instructions.Expect(model, run.Weights);
                return run with { Phrase = Say($"{run.Phrase} {expectation}"), Expectation = expectation };
            }
        }

        return null;
    }

    private static Weight[] PiecesFor(RotorModel model, int planeIndex, WeightVector total)
    {
        Job job = model.Job;
        Plane plane = job.Planes[planeIndex];
        double tried = model.HeaviestTried(planeIndex);
        double mass = TrialMass.Capped(job, plane, Math.Min(total.Magnitude, plane.MaxMass ?? total.Magnitude), tried);
        if (mass <= Slight * tried)
        {
            return [];
        }

        return TrialPieces.For(job, plane, mass / total.Magnitude * total);
    }

    /// <summary>The plane whose trial is stretched furthest to reach its correction.</summary>
    private static int LeastSurePlane(RotorModel model, WeightVector[] weights)
    {
        double VarianceFrom(int plane) => model.Models.Sum(row => row.EffectVariance(plane, weights[plane]));
        return model.Job.UsedPlaneIndices().MaxBy(VarianceFrom);
    }

    /// <summary>Caution alone would stay near a weak trial, and learn as little as that did.</summary>
    private static WeightVector Teaching(RotorModel model, int plane, WeightVector ideal, WeightVector cautious)
    {
        double effect = model.TrialEffect(plane);
        if (effect >= TrialChecks.Enough || effect == 0 || ideal.IsZero)
        {
            return cautious;
        }

        double times = Math.Clamp(GoodEffect / effect, LeastIncrease, MostIncrease);
        double mass = Math.Min(times * model.HeaviestTried(plane), ideal.Magnitude);
        return mass > cautious.Magnitude ? mass / ideal.Magnitude * ideal : cautious;
    }

    /// <summary>
    /// Whether they are expected to do clearly better than every earlier run's weights, or are unlike them.
    /// </summary>
    private static bool IsWorthAStart(RotorModel model, WeightVector[] totals)
    {
        double cost = Caution.ExpectedCost(model, totals);
        bool IsBetter(Sample earlier) => cost < Gained * Gained * Caution.ExpectedCost(model, earlier.Weights);
        bool IsFar(Sample earlier, int plane) =>
            (totals[plane] - earlier.Weights[plane]).Magnitude > LeastNovelty * model.HeaviestTried(plane);

        int[] planes = model.Job.UsedPlaneIndices();
        return model.Rows[0].Samples.All(earlier => planes.Any(plane => IsFar(earlier, plane)) || IsBetter(earlier));
    }
}
