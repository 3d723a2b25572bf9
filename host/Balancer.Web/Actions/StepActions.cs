namespace Balancer.Web;

/// <summary>Passes what the operator did at a step on to the engine.</summary>
internal static class StepActions
{
    public static Reply Measure(JobRequest open)
    {
        var step = open.Answered<MeasureStep>();
        open.RequiredLive.BeginRun(open.Job, step, isSaidToRun: open.Request.Has("running"), PageLanguage.Current);
        return ToStep(open);
    }

    public static Reply MeasureAtStandstill(JobRequest open)
    {
        open.RequiredLive.BeginStandstill(open.Job);
        return ToStep(open);
    }

    public static Reply Cancel(JobRequest open)
    {
        open.Live?.Instrument.Cancel();
        return open.Request.Has("back") ? Back(open) : ToStep(open);
    }

    public static Reply RecordTyped(JobRequest open)
    {
        var step = open.Answered<MeasureStep>();
        Run run = ReadingFields.Read(open.Request, open.Job, new Run([]));
        open.Change(guide => guide.Record(step, run));
        return ToStep(open);
    }

    public static Reply Fit(JobRequest open)
    {
        var step = open.Answered<WeightStep>();
        IReadOnlyList<Weight> weights = WeightFields.Read(open.Request, step.Job);
        JobRules.Check(step.Job with { Fitted = weights });
        RequireTrialMass(step, weights);
        if (step.Doubt(weights) is { } doubt && !open.Request.Has("sure"))
        {
            throw new BadInputException(Say($"{doubt} Tick the box to go on all the same."));
        }

        Job fitted = open.Change(guide => guide.Fit(step, weights));
        if (!open.Request.Has("by-hand"))
        {
            open.Live?.FitOnBench(fitted);
        }

        return ToStep(open);
    }

    public static Reply SetTurning(JobRequest open)
    {
        open.Change(guide =>
        {
            int plane = open.Request.Index("plane", open.Job.Planes.Count);
            guide.SetTurning(plane, open.Request.Choice<Turning>("turns"));
        });
        return Back(open);
    }

    public static Reply Reverse(JobRequest open)
    {
        if (open.Request["what"] == "phase")
        {
            open.Change(guide => guide.ReversePhase());
        }
        else
        {
            open.Change(guide => guide.ReverseWeightAngles());
        }

        return ToStep(open);
    }

    /// <summary>The field for a trial's mass starts empty where no mass could be proposed.</summary>
    private static void RequireTrialMass(WeightStep step, IReadOnlyList<Weight> weights)
    {
        bool hasTrial = weights.Any(weight => weight.Mass > 0) || weights.Count > step.Job.OnRotor.Count;
        if (step is TrialStep { Run.Plane: not null } && !hasTrial)
        {
            throw new BadInputException(Say($"Type the trial weight's mass first."));
        }
    }

    private static Reply ToStep(JobRequest open) => Reply.GoTo(open.Request.To());

    private static Reply Back(JobRequest open) => Reply.GoTo(Addresses.Local(open.Request["back"]));
}
