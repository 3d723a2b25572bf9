namespace Balancer.Workflow;

/// <summary>From a job to its next step.</summary>
public static class StepChooser
{
    public static Step Next(Job job)
    {
        if (job.Redo is { } redone)
        {
            return Repeat(Say($"The weights of run {redone + 1} again"), job, new Solution(), job.Runs[redone]);
        }

        if (MeasureSteps.Next(job) is { } measure)
        {
            return measure;
        }

        Solution solution = Solver.Solve(job);
        if (solution.Next is { } next)
        {
            return OfferingHeavierTrial(Trial(job, solution, next));
        }

        bool isChecked = job.CarriesCorrection();
        CorrectStep correction = Correction(job, solution, isChecked);
        if (solution.WithoutDependentPlanes is { } fewer)
        {
            return WithoutDependentPlanes(correction, fewer, isChecked);
        }

        WeightStep? advised = isChecked ? null : BetterRun(job, solution);
        if (advised is null)
        {
            return correction;
        }

        Phrase question = Say($"Follow that advice? Answer no to go on to the correction as it stands.");
        Phrase label = Say($"Go on to the correction as it stands");
        return advised with { Alternative = new Alternative(question, label, correction) };
    }

    /// <summary>What the last run achieved, if it was a check run and its weights are still on.</summary>
    public static Outcome? OutcomeOf(Job job, Solution solution)
    {
        if (solution.Next is not null || job.Fitted is not null || job.Runs[^1].Excluded)
        {
            return null;
        }

        return job.CarriesCorrection() ? Outcomes.Judge(solution, Trims.Target(solution)) : null;
    }

    /// <summary>The run that the solver would rather have before a correction, if there is one.</summary>
    private static WeightStep? BetterRun(Job job, Solution solution)
    {
        if (solution.Advice?.Trial is { } trial)
        {
            return Trial(job, solution, trial);
        }

        if (solution.Advice?.Repeat is { } noisy && job.TimesMeasured(job.Runs[noisy]) == 1)
        {
            return Repeat(Say($"A longer measurement"), job with { LongAveraging = true }, solution, job.Runs[noisy]);
        }

        return null;
    }

    private static RepeatStep Repeat(Phrase title, Job job, Solution solution, Run run) =>
        new(title, job with { FittedIndex = run.Index }, solution, run.Weights);

    private static TrialStep Trial(Job job, Solution solution, NextRun run) => new(TitleOf(run), job, solution, run);

    private static Phrase TitleOf(NextRun run)
    {
        if (run.Index is not null)
        {
            return Say($"Turn the rotor on its arbor");
        }

        return run.Plane is null ? Say($"Weights off") : Say($"Trial weight in plane {run.Plane}");
    }

    /// <summary>A weak trial is cheapest to mend at once, so that is offered before the next plane's.</summary>
    private static TrialStep OfferingHeavierTrial(TrialStep step)
    {
        Job job = step.Job;
        string? tried = job.OnRotor.Count == 1 ? job.OnRotor[0].Plane : null;
        if (tried is null || tried == step.Run.Plane || !job.HasPhase)
        {
            return step;
        }

        Row[] rows = Row.Of(job);
        int plane = job.IndexOfPlane(tried);
        double? effect = TrialChecks.EffectSoFar(rows, plane);
        if (effect is null or >= TrialChecks.Enough)
        {
            return step;
        }

        NextRun? heavier = Adviser.Heavier(job, rows[0], plane, effect.Value);
        if (heavier is null)
        {
            return step;
        }

        Phrase question = Say($"Go on all the same? Answer no to repeat that trial with a heavier weight.");
        Phrase label = Say($"Repeat that trial with a heavier weight");
        return step with { Alternative = new Alternative(question, label, Trial(job, step.Solution, heavier)) };
    }

    private static CorrectStep WithoutDependentPlanes(CorrectStep withAll, Solution fewer, bool isChecked)
    {
        Job job = withAll.Job with { Planes = fewer.Model!.Job.Planes };
        CorrectStep without = Correction(job, fewer with { Warnings = withAll.Solution.Warnings }, isChecked);
        Phrase question = Say($"Leave the dependent plane out?");
        Phrase label = Say($"Use every plane all the same");
        return without with { Alternative = new Alternative(question, label, withAll) };
    }

    private static CorrectStep Correction(Job job, Solution solution, bool isChecked)
    {
        IReadOnlyList<Weight> target = Trims.Target(solution);
        bool isOnAlready = WeightChange.Between(job.OnRotor, target).IsNone;
        if (isChecked || isOnAlready)
        {
            return new CorrectStep(Say($"Trim"), job, solution, target, Outcomes.Judge(solution, target));
        }

        return new CorrectStep(Say($"Correction"), job, solution, target, Outcome: null);
    }
}
