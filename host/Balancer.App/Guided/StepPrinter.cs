namespace Balancer.App;

/// <summary>Tells the steps of a guided job on a terminal.</summary>
internal sealed class StepPrinter(Terminal terminal)
{
    /// <summary>The heading, with the reasons for care unless they have just been told.</summary>
    public void Introduce(Step step, bool withReasons = true)
    {
        terminal.Line();
        terminal.Line($"== {step.Title} ==");
        if (step is MeasureStep measure)
        {
            terminal.Lines(measure.Note is { } note ? [note] : [], "");
            terminal.Line(Instructions.Start);
        }
        else if (withReasons)
        {
            Reasons((WeightStep)step);
        }
    }

    public void Reasons(WeightStep step)
    {
        terminal.Lines(Prospect.Of(step.Job) is { } prospect ? [prospect.Text] : [], "");
        terminal.Warnings(step.Solution.Warnings);
        SolutionText.PrintCandidates(terminal, step.Job, step.Solution);
        terminal.Lines(step.Solution.Advice is { Kind: not AdviceKind.Fit } advice ? [advice.Phrase] : [], "");
    }

    public void Changes(WeightStep step, IReadOnlyList<Weight> target)
    {
        terminal.Line(Instructions.LockOut);
        terminal.Lines(Instructions.Changes(step.AsItIs, target).DefaultIfEmpty(Say($"No weight changes.")));
        terminal.Lines(step is TrialStep { Run: { Index: not null } turn } ? [turn.Phrase] : []);
        terminal.Line(Instructions.Counting(step.Job, step.Solution));
        Consequences(step, target);
    }

    public void Consequences(WeightStep step, IReadOnlyList<Weight> weights) =>
        terminal.Lines(step.Consequence(weights) is { } consequence ? [consequence] : [], "");

    /// <summary>The last run, or the last few.</summary>
    public void Readings(Job job, int runs = 1)
    {
        terminal.Table(
            job.Runs.TakeLast(runs)
                .SelectMany(run =>
                    job.Points.Zip(run.Readings, (point, reading) =>
                        new Phrase[]
                        {
                            point,
                            Instructions.Show(job, reading),
                            reading.Radius95 is { } radius ? $"± {Figure(radius)}" : "",
                            run.Rpm is { } rpm ? Say($"{rpm:0} rpm") : "",
                        }
                    )
                )
        );
        terminal.Warnings(job.Runs.TakeLast(runs).SelectMany(run => run.Warnings).Distinct());
    }

    public void Outcome(Outcome outcome) => terminal.Lines(outcome.Lines, "");
}
