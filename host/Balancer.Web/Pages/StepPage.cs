using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The guided job's next step, with its one obvious action.</summary>
internal static class StepPage
{
    public static Markup Of(JobRequest open) =>
        open.Step switch
        {
            MeasureStep step => Frame.Page(open, "", step.Title, Measure(open, step)),
            CorrectStep { Outcome: { } outcome } step when !open.Request.Has("trim") && !open.Request.Has("other") =>
                Frame.Page(open, "", Say($"Result"), Result(open, step, outcome)),
            var step => Frame.Page(open, "", step.Title, Weights(open, (WeightStep)step)),
        };

    private static Markup Measure(JobRequest open, MeasureStep step)
    {
        Markup typed = open.Form(
            "/typed",
            H(
                $"""
                {ReadingFields.Show(open.Job, null)}<div class="actions">{Button(
                    Say($"Save these readings"),
                    open.Instrument is null ? "primary" : ""
                )}</div>
                """
            )
        );
        return H(
            $"""
            {(step.Note is { } note ? Note(Tone.Warning, note) : default)}
            <p>{(open.Bench is { Machine.IsRunning: true } ? Say($"The virtual machine is running.") : Instructions.Start)}
            <span class="quiet">{Say($"On the rotor: {Instructions.Summary(open.Job, open.Job.OnRotor)}.")}</span></p>
            {(open.Instrument is { } instrument && instrument.Station.Identity.ChannelNames.Length >= open.Job.Points.Count
                ? H($"""{LivePanel.Of(open, instrument, step)}<details><summary>{Say($"Type readings from another meter")}</summary>{typed}</details>""")
                : H($"{typed}{If(open.Instrument is null, HomePage.InstrumentState(open.Request, open.Shop))}"))}
            """
        );
    }

    private static Markup Result(JobRequest open, CorrectStep step, Outcome outcome) =>
        H(
            $"""
        {Results.Verdict(outcome, step.Solution.Quality)}
        {Reasons(open, step)}
        <p>{(outcome.Finished ? Say($"A further trim would gain little.") : Say($"A trim should lower it further."))}</p>
        <div class="actions">{(outcome.Finished
            ? H($"{Link(open.Request.To("/report"), Say($"Open the report"), "primary")}{Link(open.Request.To("?trim=1"), Say($"Trim all the same"))}")
            : H($"{Link(open.Request.To("?trim=1"), Say($"Show the trim"), "primary")}{Link(open.Request.To("/report"), Say($"Stop here, and open the report"))}"))}
        {If(open.Bench is not null, Link(open.Request.To("/bench?reveal=1"), Say($"Reveal the hidden unbalance")))}</div>
        {Results.Plots(step.AsItIs, step.Solution.Model)}
        """
        );

    private static Markup Weights(JobRequest open, WeightStep step)
    {
        bool mustLookFirst =
            step is CorrectStep { Solution.Advice.Kind: AdviceKind.Investigate } && !open.Request.Has("anyway");
        string anyway = open.Request.Has("other") ? "?anyway=1&other=1" : "?anyway=1&trim=1";
        return H(
            $"""
            {LastRun(open.Job)}{Reasons(open, step)}
            {(mustLookFirst
                ? H($"""<div class="actions">{Link(open.Request.To("/runs"), Say($"Look over the runs"), "primary")}{Link(open.Request.To(anyway), Say($"Show the correction all the same"))}</div>""")
                : WeightPanel.Of(open, step))}
            {(step.Fork is { } fork ? H($"""<div class="actions">{Link(open.Request.To("?other=1"), fork.Instead)}</div>""") : default)}
            """
        );
    }

    private static Markup LastRun(Job job) =>
        job.Runs is [.., { Excluded: false } run]
            ? Note(
                Tone.Good,
                Say(
                    $"Run {job.Runs.Count} is saved: {Joined("; ", job.Points.Zip(run.Readings, (point, reading) => Say($"{point}: {Instructions.Show(job, reading)}")).Take(8))}."
                )
            )
            : default;

    /// <summary>All that gives reason for care at this step: from the last run, and from the solution.</summary>
    private static Markup Reasons(JobRequest open, WeightStep step) =>
        H(
            $"""
        {(Prospect.Of(open.Job) is { } prospect ? Note(prospect.IsPoor ? Tone.Warning : Tone.Plain, prospect.Text) : default)}
        {Warnings([.. open.Job.Runs is [.., { Excluded: false } last] ? last.Warnings : [], .. step.Solution.Warnings])}
        {(step.Solution.Advice is { Kind: not AdviceKind.Fit } advice ? Note(Tone.Warning, advice.Phrase) : default)}
        {If(step.Solution.Candidates.Count > 0, Note(Tone.Plain, Say($"The amplitudes so far fit two answers, and this run picks between them.")))}
        {If(step.Solution.MirroredThroughout, open.Form("/reverse", H($"""
            <p>{Say($"Say which was wrong, and the drawings come back.")}</p>
            <div class="actions">{Button(Say($"My numbers go the other way round"), name: "what", value: "angles")}{Button(Say($"My meter's phase is the other kind"), name: "what", value: "phase")}</div>
            """)))}
        """
        );
}
