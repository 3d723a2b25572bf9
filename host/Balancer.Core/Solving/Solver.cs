namespace Balancer.Core;

/// <summary>Finds the weights that balance a rotor.</summary>
public static class Solver
{
    /// <summary>Solves by influence coefficients, or from amplitudes alone if any reading has no phase.</summary>
    /// <exception cref="BadInputException">
    /// The job contradicts itself, is past a limit, or has limits that cannot be met.
    /// </exception>
    public static Solution Solve(Job job)
    {
        ArgumentNullException.ThrowIfNull(job);
        Solution learnt = Learn(job);
        if (learnt.Next is not null)
        {
            return learnt;
        }

        RotorModel model = learnt.Model!;
        Plane[] dependent = DependentPlanes.Find(model);
        if (dependent.Length == 0)
        {
            return Corrector.Correct(learnt);
        }

        Warning warning = DependentPlanes.Explain(job, dependent);
        Solution withAllPlanes = Corrector.Correct(learnt with { Warnings = [.. learnt.Warnings, warning] });

        RotorModel fewerPlanes = model with { Job = DependentPlanes.Without(model.Job, dependent) };
        Solution? withFewerPlanes = IfPossible(() => Corrector.Correct(learnt with { Model = fewerPlanes }));
        return withAllPlanes with { WithoutDependentPlanes = withFewerPlanes };
    }

    /// <summary>Null if the job's limits cannot be met.</summary>
    internal static Solution? TrySolve(Job job) => IfPossible(() => Solve(job));

    /// <summary>The first half of solving: either the next run, or the model; and the warnings so far.</summary>
    internal static Solution Learn(Job job)
    {
        JobRules.Check(job);
        MethodRules.CheckLimitsWithoutPhase(job);
        Row[] rows = Row.Of(job);
        List<Warning> warnings = [.. SpeedChecks.Warnings(job), .. MixedPhaseWarnings(job), .. Resonances.Check(job)];

        NextRun? missing = MissingRun.Find(job, rows);
        if (missing is null)
        {
            return LearnFromEnoughRuns(job, rows, warnings);
        }

        if (job.HasPhase)
        {
            warnings.AddRange(TrialChecks.WeakTrials(job, plane => TrialChecks.EffectSoFar(rows, plane)));
        }

        return new Solution { Next = missing, Warnings = warnings };
    }

    /// <summary>The model, unless the fit itself shows that another run is needed.</summary>
    private static Solution LearnFromEnoughRuns(Job job, Row[] rows, List<Warning> warnings)
    {
        RotorModel model = RotorModel.Fit(job, rows);
        Mirror.Mended? mended = Mirror.Mend(model);
        if (mended is not null)
        {
            model = mended.Model;
            warnings.Add(mended.Warning);
        }

        model = AccountForMisfit(model, warnings);
        Solution? undecided = job.HasPhase ? null : Ambiguity.Undecided(model);
        warnings.AddRange(undecided?.Warnings ?? []);
        warnings.AddRange(TrialChecks.WeakTrials(job, plane => model.TrialEffect(plane)));

        if (TrialPlanner.ForUnresponsivePlane(model) is { } trial)
        {
            return new Solution { Next = trial, Warnings = warnings };
        }

        if (undecided is not null)
        {
            return undecided with { Warnings = warnings };
        }

        return new Solution
        {
            Model = model,
            MirroredThroughout = mended is { Throughout: true },
            Warnings = warnings,
        };
    }

    /// <summary>
    /// Accounts for whatever the model leaves unexplained: as outliers, as a warning, and as further scatter.
    /// </summary>
    private static RotorModel AccountForMisfit(RotorModel model, List<Warning> warnings)
    {
        bool isRobust = model.Job.Method == Method.Robust;
        if (isRobust)
        {
            model = OutlyingReadings.Drop(model, warnings);
        }

        int[] inconsistent = Consistency.InconsistentRows(model);
        if (inconsistent.Length > 0)
        {
            warnings.Add(Consistency.Explain(model, inconsistent));
        }

        model = ExtraScatter.Widen(model);
        if (isRobust)
        {
            model = OutlyingPoints.Drop(model, warnings);
        }

        return model;
    }

    private static IEnumerable<Warning> MixedPhaseWarnings(Job job)
    {
        var readings = job.IncludedRuns.SelectMany(run => run.Readings);
        if (job.HasPhase || readings.All(reading => reading.Phase is null))
        {
            yield break;
        }

        yield return new Warning(
            SolverWarnings.PhaseIgnored,
            Say(
                $"""
                Some readings have no phase, so the phases of the others were not used. If one was only left out by
                mistake, add it.
                """
            )
        );
    }

    private static Solution? IfPossible(Func<Solution> solve)
    {
        try
        {
            return solve();
        }
        catch (BadInputException)
        {
            return null;
        }
    }
}
