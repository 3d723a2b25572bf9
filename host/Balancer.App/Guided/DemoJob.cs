using Balancer.Bench;

namespace Balancer.App;

/// <summary>The guided job with an operator who does just what it says.</summary>
internal static class DemoJob
{
    public const int MostRuns = 5;

    public static Job Run(VirtualBench bench, StepPrinter? printer) =>
        Run(bench, bench.Machine.Rig.Description, MostRuns, printer);

    public static Job Run(VirtualBench bench, Job setUp, int mostRuns, StepPrinter? printer)
    {
        using var station = Station.On(bench);
        var guide = new GuidedJob(setUp, save: _ => { });
        while (true)
        {
            Step step = guide.Next();

            // With five runs to spend, a weak trial is better mended by the trim than by another trial.
            step = step.Fork?.Otherwise as CorrectStep ?? step;
            if (step is CorrectStep { Outcome: { } outcome })
            {
                printer?.Outcome(outcome);
            }

            if (guide.Job.Runs.Count >= mostRuns || step is CorrectStep { Outcome.Finished: true })
            {
                return guide.Job;
            }

            printer?.Introduce(step);
            if (step is WeightStep change)
            {
                printer?.Changes(change, change.Proposed);
                guide.Fit(change, change.Proposed);
            }
            else
            {
                var measure = (MeasureStep)step;
                guide.Record(measure, station.TakeRun(guide.Job, measure, null, CancellationToken.None));
                printer?.Readings(guide.Job);
            }
        }
    }
}
