namespace Balancer.Core;

/// <summary>Knows when a job is over: when no further stop of the machine is worth what it would gain.</summary>
internal static class Completion
{
    /// <summary>Under this share of the vibration as found, other sources than unbalance usually rule.</summary>
    private const double SlightGain = 0.03;

    /// <summary>This share of it is worth a run that may only teach.</summary>
    private const double ClearGain = 0.07;

    /// <summary>While a tolerance is not met, a trim is worth a stop if it takes this share off what is left.</summary>
    private const double WorthAStop = 0.2;

    /// <summary>
    /// The run that shows the rotor within tolerance, as it is now or as it was found; the quieter if both do. Null if
    /// neither does.
    /// </summary>
    public static int? PassingRun(Solution solution)
    {
        Job job = solution.Model!.Job;

        // A lucky trial must be made permanent anyway, and the correction goes on in the same stop.
        bool MayStay(Run run) => job.IsAsIn(run) && (solution.Model.HasCheckRun || run.Weights.Count == 0);

        List<int> runs = [.. job.IncludedRunIndices().TakeLast(1).Where(run => MayStay(job.Runs[run]))];
        if (WeightFit.Permanent(job).Length == 0)
        {
            runs.AddRange(job.IncludedRunIndices().Where(run => job.Runs[run].Weights.Count == 0).TakeLast(1));
        }

        var passing = runs.Where(run => Verdicts.Of(solution, run)?.Verdict == Verdict.Pass);
        var quietestFirst = passing.OrderBy(run => job.Runs[run].Readings.Max(reading => reading.Amplitude));
        return quietestFirst.Cast<int?>().FirstOrDefault();
    }

    /// <summary>Whether these weights would gain little, though the whole correction promises clearly more.</summary>
    public static bool IsStuck(Solution solution, IReadOnlyList<Weight> target)
    {
        RotorModel model = solution.Model!;
        var objective = Objective.Of(model);
        double CostOf(IEnumerable<Weight> weights) => objective.Cost(model.Models, model.Job.Totals(weights));

        double now = CostOf(model.Job.OnRotor);
        double clear = ClearGain * ClearGain * CostOf([]);
        return now - CostOf(target) < clear && now - CostOf(solution.ToFit) > clear;
    }

    /// <summary>Whether going from the weights of the last run to these would gain too little.</summary>
    public static bool GainsLittle(Solution solution, IReadOnlyList<Weight> target)
    {
        RotorModel model = solution.Model!;
        Job job = model.Job;
        if (job.Fitted is not null || job.Runs[^1].Excluded)
        {
            return false;
        }

        // A cost is a squared vibration.
        var objective = Objective.Of(model);
        double now = objective.Cost(model.Models, job.Totals(job.OnRotor));
        double trimmed = objective.Cost(model.Models, job.Totals(target));
        if (
            solution.Quality?.Verdict is Verdict.Fail or Verdict.Marginal
            && trimmed < Math.Pow(1 - WorthAStop, 2) * now
        )
        {
            return false;
        }

        double asFound = objective.WithoutCaps().Cost(model.Models, job.Totals([]));
        return now - trimmed <= SlightGain * SlightGain * asFound;
    }
}
