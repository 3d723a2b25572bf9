using Balancer.Signals;

namespace Balancer.Web;

/// <summary>Passes what the operator did at a step on to the guided job.</summary>
internal sealed class StepActions(Workshop shop)
{
    public Reply Measure(PageRequest visit)
    {
        JobRequest open = shop.Open(visit);
        var step = open.File.Version == visit["version"] ? Expect<MeasureStep>(open) : throw new StaleJobException();
        LiveInstrument instrument = open.Instrument ?? throw new NoSignalException(Say($"No instrument is attached."));
        Job job = instrument.Station.Suit(open.Job);
        if (open.Bench is { Machine.IsRunning: true } bench && job.Speeds.Count > 1)
        {
            instrument.Interrupt(() => bench.Machine.Start(step.Rpm));
        }

        // The visit is over long before the run is.
        string name = visit.JobName;
        bool isSurelyRunning = visit.Has("running") || open.Bench is { Machine.IsRunning: true };
        instrument.Measure(name, job, step.Rpm, run => shop.Change(name, (file, guide) =>
            {
                if (run.Rpm is null && !isSurelyRunning)
                {
                    throw new NoSignalException(
                        Say(
                            $"No vibration stands out at that speed. If the machine is really running, with the sensors on it, say so and measure again."
                        )
                    );
                }

                // Another tab may have changed the job meanwhile. The run still counts if it is the run that is wanted.
                if (
                    guide.Next() != step
                    || !WeightChange.Between(guide.Job.OnRotor, job.OnRotor).IsNone
                    || guide.Job.Conventions != job.Conventions
                )
                {
                    throw new StaleJobException();
                }

                new GuidedJob(instrument.Station.Suit(guide.Job), file.Save, GuidedJob.Now).Record(step, run);
            }));
        return Reply.GoTo(visit.To());
    }

    public Reply Cancel(PageRequest visit)
    {
        shop.Open(visit).Instrument?.Cancel();
        return Reply.GoTo(visit.To());
    }

    public Reply Typed(PageRequest visit) =>
        Change(visit, (open, guide) =>
            guide.Record(Expect<MeasureStep>(open), ReadingFields.Read(visit, open.Job, new Run([])))
        );

    public Reply Fit(PageRequest visit)
    {
        Job? fitted = null;
        Change(visit, (open, guide) =>
        {
            var step = Expect<WeightStep>(open);
            IReadOnlyList<Weight> weights = WeightFields.Read(visit, step.Job);
            if (WeightPanel.Doubt(step, weights) is { } doubt && !visit.Has("sure"))
            {
                throw new BadInputException(Say($"{doubt} Tick the box to go on all the same."));
            }

            guide.Fit(step, weights);
            fitted = guide.Job;
        });
        if (
            !visit.Has("by-hand")
            && shop.InstrumentFor(visit.JobName, fitted!) is { Station.Bench: { } bench } instrument
        )
        {
            instrument.Interrupt(() =>
                bench.Prepare(fitted!, fitted!.Speeds.Count > 0 ? fitted.Speeds[0] : fitted.Rotor.ServiceRpm)
            );
        }

        return Reply.GoTo(visit.To());
    }

    public Reply Turns(PageRequest visit)
    {
        Change(visit, (open, guide) =>
            guide.See(visit.Index("plane", open.Job.Planes.Count), (Turning)visit.Index("turns", 2))
        );
        return Reply.GoTo(Routes.Local(visit["back"]));
    }

    public Reply Reverse(PageRequest visit) =>
        Change(visit, (_, guide) => guide.Reverse(phase: visit["what"] == "phase"));

    private static T Expect<T>(JobRequest open)
        where T : Step => open.Step as T ?? throw new StaleJobException();

    private Reply Change(PageRequest visit, Action<JobRequest, GuidedJob> change)
    {
        shop.Change(visit, change);
        return Reply.GoTo(visit.To());
    }
}
