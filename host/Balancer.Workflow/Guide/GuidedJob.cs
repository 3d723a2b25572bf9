namespace Balancer.Workflow;

/// <summary>
/// Leads a job from the first run to the last trim. The next step follows from the job alone, so a job that was
/// saved resumes where it stopped. A change is saved before it takes effect: if the save fails, nothing has changed.
/// </summary>
public sealed class GuidedJob(Job job, Action<Job> save, Func<DateTimeOffset>? clock = null)
{
    public Job Job { get; private set; } = job;

    /// <summary>The local time, to the second.</summary>
    public static DateTimeOffset Now() =>
        DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.Now.ToUnixTimeSeconds()).ToLocalTime();

    public Step Next() => StepChooser.Next(Job);

    /// <summary>The operator has taken the step, and says that these, and no other weights, are now on the rotor.</summary>
    public void Fit(WeightStep step, IReadOnlyList<Weight> weights) =>
        Change(
            step.Job with
            {
                Fitted = weights,
                Redo = null,
                FittedIndex = (step as TrialStep)?.Run.Index ?? step.Job.FittedIndex,
            }
        );

    /// <summary>Adds a run with the weights that are on the rotor.</summary>
    public void Record(MeasureStep step, Run run) =>
        Change(
            Job with
            {
                Runs =
                [
                    .. Job.Runs,
                    run with
                    {
                        Weights = Job.OnRotor,
                        Index = Job.IndexNow,
                        Name = step.RunName.English,
                        Time = run.Time ?? clock?.Invoke(),
                        Rpm = run.Rpm ?? (Job.Speeds.Count > 1 ? step.Rpm : null),
                    },
                ],
                Fitted = null,
                FittedIndex = null,
            }
        );

    /// <summary>Adds the runs that one sweep gave, all or none, and the resonances that it showed.</summary>
    public void Record(MeasureStep step, IEnumerable<Run> runs, IEnumerable<double> resonanceRpm)
    {
        var draft = new GuidedJob(Resonances.Add(Job, resonanceRpm), _ => { }, clock);
        foreach (Run run in runs)
        {
            draft.Record(step, run);
        }

        Change(draft.Job);
    }

    /// <summary>Has a run measured again, with its weights put back if need be. It stays in the job, excluded.</summary>
    public void Redo(int run)
    {
        Job excluded = WithRun(run, Job.Runs[run] with { Excluded = true });
        bool isOn =
            Job.Runs[run].Index == Job.IndexNow && WeightChange.Between(Job.OnRotor, Job.Runs[run].Weights).IsNone;
        Change(isOn ? excluded with { Fitted = Job.OnRotor, Redo = null } : excluded with { Redo = run });
    }

    public void Replace(int index, Run run) => Change(WithRun(index, run));

    /// <summary>Says which way a plane turns as the operator faces it. The job's angles stay as they are.</summary>
    public void See(int plane, Turning turns) =>
        Change(
            Job with
            {
                Planes = [.. Job.Planes.Select((each, i) => i == plane ? each with { Turns = turns } : each)],
            }
        );

    /// <summary>Where every angle proved to be mirrored: the operator says which of the job's two senses was wrong.</summary>
    public void Reverse(bool phase) =>
        Change(
            Job with
            {
                Conventions = phase
                    ? Job.Conventions with
                    {
                        Phase = 1 - Job.Conventions.Phase,
                    }
                    : Job.Conventions with
                    {
                        WeightAngles = 1 - Job.Conventions.WeightAngles,
                    },
            }
        );

    public void Change(Job changed)
    {
        JobRules.Check(changed);
        save(changed);
        Job = changed;
    }

    private Job WithRun(int index, Run run) =>
        Job with
        {
            Runs = [.. Job.Runs.Select((each, i) => i == index ? run : each)],
        };
}
