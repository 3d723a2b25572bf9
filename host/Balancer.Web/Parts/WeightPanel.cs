using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>Where to bolt: a drawing and a list for each plane, and the form that says it has been done.</summary>
internal static class WeightPanel
{
    public static Markup Of(JobRequest open, WeightStep step)
    {
        IReadOnlyList<Weight> target = step.Proposed;
        NextRun? awaited = step is TrialStep { Run: { Plane: not null, Mass: null } run } ? run : null;
        bool onBench = open.Bench is not null;
        return H(
            $"""
            {Note(Tone.Stop, Instructions.LockOut)}
            {(step is TrialStep { Run: { Index: not null } turn } ? Note(Tone.Plain, turn.Phrase) : default)}
            {If(awaited is not null, Note(Tone.Plain, Say($"Choose a trial weight whose centrifugal force is 5 to 10 % of the rotor's weight, and type its mass below.")))}
            {Each(step.Job.Planes.Index(), plane => open.Form("/turns", H($"{Hidden("plane", Invariant($"{plane.Index}"))}{Hidden("back", Back(open))}"), id: Invariant($"turns{plane.Index}")))}
            {open.Form("/fit", H($"""
                {If(open.Request.Has("other"), Hidden("other", "1"))}
                <div id="preview" data-preview="{open.Request.To("/preview")}">{Drawings(step, target)}</div>
                <details{If(awaited is not null, H($" open"))}><summary>{(awaited is null ? Say($"I fitted something else") : Say($"The weights on the rotor"))}</summary>
                <p>{Say($"List all that is on the rotor now. The drawings follow as you type.")}</p>
                {WeightFields.Show(step.Job, target, awaited)}</details>
                <div class="actions">{Button(onBench ? Say($"Fit these on the bench for me") : Say($"Done: these weights are on"), "primary")}
                {If(onBench, Button(Say($"I fitted them on the bench myself"), name: "by-hand"))}</div>
                """))}
            """
        );
    }

    public static Markup Preview(JobRequest open) =>
        open.Step is WeightStep step && open.Request["version"] == open.File.Version
            ? Drawings(step, WeightFields.Read(open.Request, step.Job))
            : throw new StaleJobException();

    /// <summary>Why going on with these weights needs a tick, if it does.</summary>
    public static Phrase? Doubt(WeightStep step, IReadOnlyList<Weight> weights)
    {
        JobRules.Check(step.Job with { Fitted = weights });
        JobRules.Require(
            step is not TrialStep { Run.Plane: not null }
                || weights.Any(weight => weight.Mass > 0)
                || weights.Count > step.Job.OnRotor.Count,
            "weights",
            $"Type the trial weight's mass first."
        );
        return step.Doubt(weights);
    }

    private static string Back(JobRequest open) =>
        open.Request.To()
        + (
            open.Request.Has("other") ? "?other=1"
            : open.Request.Has("trim") ? "?trim=1"
            : ""
        );

    private static Markup Drawings(WeightStep step, IReadOnlyList<Weight> weights)
    {
        Job job = step.AsItIs;
        JobRules.Check(job with { Fitted = weights });
        var change = WeightChange.Between(job.OnRotor, weights);
        bool IsBusy(Plane plane) =>
            (step as TrialStep)?.Run.Plane == plane.Name
            || change.TakeOff.Concat(change.PutOn).Any(weight => weight.Plane == plane.Name);

        return H(
            $"""
            <div class="planes">{Each(job.Planes.Index().Where(each => IsBusy(each.Item)), each =>
                Plane(job, each.Index, change, step.Solution.MirroredThroughout)
            )}</div>
            {Each(job.Planes.Where(plane => !IsBusy(plane)), plane =>
                H($"""<p class="quiet">{Say($"{plane.Name}: no change.")}</p>""")
            )}
            <p>{Instructions.Counting(job, step.Solution)}</p>
            {(step.Consequence(weights) is { } consequence ? H($"""<p class="expect">{consequence}</p>""") : default)}
            {(
                step.Doubt(weights) is { } doubt
                    ? H($"{Note(Tone.Danger, doubt)}{Tick("sure", Say($"I have checked, and want to go on"))}")
                    : default
            )}
            """
        );
    }

    /// <summary>With the direction of counting in doubt there is no drawing, since it could be the mirror image.</summary>
    private static Markup Plane(Job job, int index, WeightChange change, bool isInDoubt)
    {
        Plane plane = job.Planes[index];
        Markup View(Turning turns, Markup content, string style) =>
            H($"""<button class="{style}" form="turns{index}" name="turns" value="{(int)turns}">{content}</button>""");
        Markup Work(IEnumerable<Weight> weights, string style, string sign, Func<Weight, Phrase> say) =>
            Each(weights.Where(weight => weight.Plane == plane.Name), weight =>
                H($"""<li class="{style}"><b aria-hidden="true">{sign}</b><span>{say(weight)}</span></li>""")
            );

        Markup drawing =
            isInDoubt ? default
            : plane.Turns is { } turns
                ? H(
                    $"""
                    {PlaneDrawing.Of(job, plane, turns, change)}
                    <p class="quiet">{Say($"Face the plane so that it turns as the arrow does.")}</p>
                    {View(1 - turns, H($"{Say($"From where I stand it turns the other way")}"), "small")}
                    """
                )
            : H(
                $"""
                <p>{Say($"For a drawing: which way does this plane turn, as you face it?")}</p>
                <div class="pair">{Each(Enum.GetValues<Turning>(), way =>
                    View(way, H($"{TurnPictures.Turns(way)}<span>{TurnPictures.Name(way)}</span>"), "choice")
                )}</div>
                """
            );
        return H(
            $"""
            <section class="card plane"><h2>{plane.Name}</h2>
            <ul class="work">
            {Work(change.TakeOff, "off", "−", weight =>
                weight.Mass > 0
                    ? Say($"Take off {Instructions.Bare(job, weight)}")
                    : Say($"Put back {Instructions.Bare(job, weight)}")
            )}
            {Work(change.PutOn, "on", "+", weight =>
                weight.Mass > 0
                    ? Say($"Put on {Instructions.Bare(job, weight)}")
                    : Say($"Remove {Instructions.Bare(job, weight)}")
            )}
            {Work(change.Keep.Where(weight => weight.Mass > 0), "stays", "=", weight =>
                Say($"Leave {Instructions.Bare(job, weight)}")
            )}
            </ul>{drawing}</section>
            """
        );
    }
}
