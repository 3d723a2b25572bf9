using Balancer.Bench;

namespace Balancer.App;

/// <summary>The guided job with an operator who does just what it says.</summary>
internal static class DemoJob
{
    private const int MostRuns = 5;

    public static Job Run(VirtualBench bench, StepPrinter? printer, CancellationToken cancel = default)
    {
        using var source = new BenchSource(bench);
        var open = OpenJob.Unsaved(bench.Machine.Rig.Description);
        while (true)
        {
            StepView view = NextView(open.State, source);
            Outcome? outcome = (view.Step as CorrectStep)?.Outcome;
            if (outcome is not null)
            {
                printer?.Outcome(outcome);
            }

            if (open.Job.Runs.Count >= MostRuns || outcome is { Finished: true })
            {
                return open.Job;
            }

            printer?.Introduce(view);
            if (view.Step is MeasureStep measure)
            {
                Run run = source.TakeRun(open.Job, measure, progress: null, cancel);
                open.Change(guide => guide.Record(measure, run));
                printer?.Readings(open.Job);
            }
            else
            {
                var step = (WeightStep)view.Step;
                printer?.Changes(view, step.Proposed);
                open.Change(guide => guide.Fit(step, step.Proposed));
            }
        }
    }

    private static StepView NextView(JobState state, IReadingSource source)
    {
        // With five runs to spend, a weak trial is better mended by the trim than by another trial.
        bool canCorrectInstead = state.Next.Alternative?.Step is CorrectStep;
        return state.View(new StepChoices(canCorrectInstead, Trims: true, GoesOnInDoubt: true), source);
    }
}
