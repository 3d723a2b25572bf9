namespace Balancer.Workflow;

/// <summary>From a job to its next step.</summary>
public static class StepChooser
{
    /// <summary>Weights that were expected to leave less than this share of the vibration were a correction, not a trial.</summary>
    private const double Corrective = 0.8;

    public static Step Next(Job job)
    {
        if (job.Redo is { } redone)
        {
            return new RepeatStep(
                Say($"The weights of run {redone + 1} again"),
                job with
                {
                    FittedIndex = job.Runs[redone].Index,
                },
                new Solution(),
                job.Runs[redone].Weights
            );
        }

        if (ToMeasure(job) is { } measure)
        {
            return measure;
        }

        Solution solution = Solver.Solve(job);
        if (solution.Next is { } next)
        {
            return WithWeakTrialRepeated(Trial(job, solution, next));
        }

        bool isChecked = IsCheck(job);
        CorrectStep correct = Correction(job, solution, isChecked);
        if (solution.WithoutDependentPlanes is { } fewer)
        {
            var without = Correction(
                job with
                {
                    Planes = fewer.Model!.Job.Planes,
                },
                fewer with
                {
                    Warnings = solution.Warnings,
                },
                isChecked
            );
            return without with
            {
                Fork = new(Say($"Leave the dependent plane out?"), Say($"Use every plane all the same"), correct),
            };
        }

        var otherwise = new Fork(
            Say($"Follow that advice? Answer no to go on to the correction as it stands."),
            Say($"Go on to the correction as it stands"),
            correct
        );
        return solution.Advice switch
        {
            { Trial: { } trial } when !isChecked => Trial(job, solution, trial) with { Fork = otherwise },
            { Repeat: { } run } when !isChecked && Repeats(job, job.Runs[run]) == 1 => new RepeatStep(
                Say($"A longer measurement"),
                job with
                {
                    LongAveraging = true,
                    FittedIndex = job.Runs[run].Index,
                },
                solution,
                job.Runs[run].Weights
            )
            {
                Fork = otherwise,
            },
            _ => correct,
        };
    }

    /// <summary>What the last run achieved, if it was a check run and its weights are still on.</summary>
    public static Outcome? OutcomeOf(Job job, Solution solution) =>
        solution.Next is null && job.Fitted is null && job.Runs[^1] is { Excluded: false } && IsCheck(job)
            ? Trims.Judge(solution, Trims.Target(solution))
            : null;

    /// <summary>Each set of weights is measured at every speed before it is changed.</summary>
    private static MeasureStep? ToMeasure(Job job)
    {
        int[] done = job.Fitted is null ? [.. Latest(job).Where(run => !run.Excluded).Select(job.SpeedOf)] : [];
        int speed = Enumerable.Range(0, Math.Max(1, job.Speeds.Count)).FirstOrDefault(each => !done.Contains(each), -1);
        if (
            job.Fitted is not null
            && job.Runs.LastOrDefault(run => run.Excluded && HasSameWeights(run, job)) is { } redone
        )
        {
            speed = job.SpeedOf(redone);
        }

        if (speed < 0)
        {
            return null;
        }

        Phrase name = NameOfRun(job);
        return job.Speeds.Count > 1
            ? new MeasureStep(
                Say($"Run {job.Runs.Count + 1}: {name}, at {job.Speeds[speed]:0.#} rpm"),
                name,
                job.Speeds[speed]
            )
            {
                Note =
                    done.Length > done.Distinct().Count()
                        ? Say(
                            $"The last run was nearer to {job.Speeds[done[0]]:0.#} rpm, and counts for that speed. Exclude it if that was a slip."
                        )
                        : null,
            }
            : new MeasureStep(
                Say($"Run {job.Runs.Count + 1}: {name}"),
                name,
                job.Speeds.Count == 1 ? job.Speeds[0] : job.Rotor.ServiceRpm
            );
    }

    private static Phrase NameOfRun(Job job)
    {
        if (job.OnRotor.Count == 0)
        {
            return job.IndexNow == 0 ? Say($"as found") : Say($"indexed");
        }

        Phrase name = IsCheck(job)
            ? Say($"check")
            : Say($"trial in {Listed(job.OnRotor.Select(weight => weight.Plane).Distinct())}");
        return name.English.Length <= JobRules.LongestName ? name : Say($"trial");
    }

    private static bool HasSameWeights(Run run, Job job) =>
        run.Index == job.IndexNow && WeightChange.Between(run.Weights, job.OnRotor).IsNone;

    /// <summary>The runs made since the weights were last changed.</summary>
    private static IEnumerable<Run> Latest(Job job) => job.Runs.Reverse().TakeWhile(run => HasSameWeights(run, job));

    private static int Repeats(Job job, Run run) =>
        job.IncludedRuns.Count(other =>
            job.SpeedOf(other) == job.SpeedOf(run) && WeightChange.Between(other.Weights, run.Weights).IsNone
        );

    /// <summary>Whether the weights on the rotor were put there as a correction.</summary>
    private static bool IsCheck(Job job)
    {
        Job earlier = job with { Runs = [.. job.Runs.SkipLast(Latest(job).Count())], Fitted = null };
        if (job.OnRotor.Count == 0 || Solver.Learn(earlier).Model is not { } before)
        {
            return false;
        }

        var objective = Objective.Of(before);
        double CostOf(IEnumerable<Weight> weights) => objective.Cost(before.Models, before.Job.Totals(weights));

        // Where the limits or the planes allow little, a correction is whatever gains half of that.
        double none = CostOf([]),
            now = CostOf(job.OnRotor);
        return now < Corrective * Corrective * none
            || (now < none && Solver.TrySolve(earlier) is { } best && none - now >= (none - CostOf(best.ToFit)) / 2);
    }

    private static TrialStep Trial(Job job, Solution solution, NextRun next) =>
        new(
            next.Index is not null ? Say($"Turn the rotor on its arbor")
                : next.Plane is null ? Say($"Weights off")
                : Say($"Trial weight in plane {next.Plane}"),
            job,
            solution,
            next
        );

    /// <summary>A weak trial is cheapest to mend at once, so that is offered before the next plane's.</summary>
    private static TrialStep WithWeakTrialRepeated(TrialStep step)
    {
        Job job = step.Job;
        Row[] rows = Row.Of(job);
        int plane =
            job.OnRotor is [var only] && job.HasPhase && only.Plane != step.Run.Plane
                ? job.Planes.Index().First(each => each.Item.Name == only.Plane).Index
                : -1;
        return
            plane >= 0
            && TrialChecks.EffectSoFar(rows, plane) is < TrialChecks.Enough and var effect
            && Adviser.Heavier(job, rows[0], plane, effect) is { } heavier
            ? step with
            {
                Fork = new(
                    Say($"Go on all the same? Answer no to repeat that trial with a heavier weight."),
                    Say($"Repeat that trial with a heavier weight"),
                    Trial(job, step.Solution, heavier)
                ),
            }
            : step;
    }

    private static CorrectStep Correction(Job job, Solution solution, bool isChecked)
    {
        IReadOnlyList<Weight> target = Trims.Target(solution);
        isChecked |= WeightChange.Between(job.OnRotor, target).IsNone;
        return new CorrectStep(
            isChecked ? Say($"Trim") : Say($"Correction"),
            job,
            solution,
            target,
            isChecked ? Trims.Judge(solution, target) : null
        );
    }
}
