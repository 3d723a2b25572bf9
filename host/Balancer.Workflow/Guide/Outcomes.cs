namespace Balancer.Workflow;

/// <summary>What a check run achieved, and whether a trim is worth another stop.</summary>
internal static class Outcomes
{
    /// <summary>With no tolerance set: once this share is left, other sources than unbalance usually rule.</summary>
    private const double GoodEnough = 0.04;

    /// <summary>A trim must promise to take off this much.</summary>
    private const double WorthAStop = 0.2;

    /// <param name="solution">Of all the runs, the check run included.</param>
    /// <param name="target">What a trim would leave on the rotor.</param>
    public static Outcome Judge(Solution solution, IReadOnlyList<Weight> target)
    {
        RotorModel model = solution.Model!;
        Job job = model.Job;
        WeightVector[] onRotor = job.Totals(job.OnRotor);
        double before = model.Rows.Zip(model.Models, AsFound).Max(vibration => vibration.Magnitude);
        double after = model
            .Rows.Zip(model.Models, (row, fit) => With(onRotor, row, fit))
            .Max(vibration => vibration.Magnitude);

        // A cost is a squared vibration.
        var objective = Objective.Of(model);
        double costNow = objective.Cost(model.Models, onRotor);
        double costTrimmed = objective.Cost(model.Models, job.Totals(target));
        bool gainsLittle = costTrimmed > Math.Pow(1 - WorthAStop, 2) * costNow;
        bool isOnAlready = WeightChange.Between(job.OnRotor, target).IsNone;
        bool isFinished = IsGood(solution, before, after) || gainsLittle || isOnAlready;
        return new Outcome(before, after, isFinished, [.. Describe(solution, before, after, gainsLittle)]);
    }

    /// <summary>As it was first read, or else as the model has it.</summary>
    private static VibrationVector AsFound(Row row, RowModel fit)
    {
        Sample? read = row.Samples.FirstOrDefault(sample => sample.IsAsFound);
        return read is null ? fit.AsFound : fit.RotorsPart(read);
    }

    /// <summary>As it was last read, or else as the model has it.</summary>
    private static VibrationVector With(WeightVector[] weights, Row row, RowModel fit)
    {
        Sample? read = row.Samples.LastOrDefault(sample => sample.Weights.SequenceEqual(weights));
        return read is null ? fit.Predict(weights) : fit.RotorsPart(read);
    }

    private static bool IsGood(Solution solution, double before, double after)
    {
        Verdict? verdict = solution.Quality?.Verdict;
        if (verdict is null or Verdict.Unknown)
        {
            return after <= GoodEnough * before;
        }

        return verdict == Verdict.Pass;
    }

    private static IEnumerable<Phrase> Describe(Solution solution, double before, double after, bool gainsLittle)
    {
        Job job = solution.Model!.Job;
        Phrase figures = Say($"The worst point went from {Figure(before)} to {Figure(after, job.VibrationUnit)}");
        double percentLess = Math.Floor(100 * (1 - (after / before)));
        yield return after < before ? Say($"{figures}: {percentLess} % less.") : Say($"{figures}: no better.");

        if (gainsLittle && after > WorthAStop * before)
        {
            yield return Say(
                $"""
                These planes, with the weights allowed, can do no more. What is left needs other weights, another plane,
                or is not unbalance.
                """
            );
        }

        if (solution.Quality is { } quality)
        {
            yield return quality.Text(job);
        }

        if (Severity.Of(job) is { } severity)
        {
            yield return severity.Text;
        }
    }
}
