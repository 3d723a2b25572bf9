namespace Balancer.Core;

/// <summary>Finds the weights that balance a rotor.</summary>
public static class Solver
{
    /// <summary>Solves by influence coefficients, or from amplitudes alone if any reading has no phase.</summary>
    /// <exception cref="BadInputException">The job contradicts itself, is past a limit, or has limits that cannot be met.</exception>
    public static Solution Solve(Job job)
    {
        ArgumentNullException.ThrowIfNull(job);
        Solution learnt = Learn(job);
        if (learnt.Next is not null)
        {
            return learnt;
        }

        RotorModel model = learnt.Model!;
        if (DependentPlanes.Find(model) is not { Length: > 0 } dependent)
        {
            return Correct(learnt);
        }

        return Correct(learnt with { Warnings = [.. learnt.Warnings, DependentPlanes.Explain(job, dependent)] }) with
        {
            WithoutDependentPlanes = IfPossible(() =>
                Correct(learnt with { Model = model with { Job = DependentPlanes.Without(model.Job, dependent) } })
            ),
        };
    }

    /// <summary>The first half of solving: either the next run, or the model; and the warnings so far.</summary>
    internal static Solution Learn(Job job)
    {
        JobRules.Check(job);
        Row[] rows = Row.Of(job);
        JobRules.Require(
            job.HasPhase
                || (
                    job.Planes.Count <= AmplitudeFit.MostPlanes
                    && rows.Length <= AmplitudeFit.MostRows
                    && job.Runs.Count <= AmplitudeFit.MostRuns
                ),
            "plane",
            $"Without phase, the limits are {AmplitudeFit.MostPlanes} planes, {AmplitudeFit.MostRows} points times speeds, and {AmplitudeFit.MostRuns} runs. Give every reading its phase."
        );
        List<Warning> warnings = [.. TrialChecks.OfSpeeds(job), .. OfMixedPhase(job), .. Resonances.Check(job)];
        if (TrialPlanner.Missing(job, rows) is { } next)
        {
            return new Solution
            {
                Next = next,
                Warnings =
                [
                    .. warnings,
                    .. WeakTrials(job, plane => job.HasPhase ? TrialChecks.EffectSoFar(rows, plane) : null),
                ],
            };
        }

        var (model, mirroredThroughout) = Explain(RotorModel.Fit(job, rows), warnings);
        Solution? undecided = job.HasPhase ? null : Ambiguity.Undecided(model);
        warnings.AddRange([.. undecided?.Warnings ?? [], .. WeakTrials(job, plane => model.TrialEffect(plane))]);
        return (
            Unresponsive(model) ?? undecided ?? new Solution { Model = model, MirroredThroughout = mirroredThroughout }
        ) with
        {
            Warnings = warnings,
        };
    }

    /// <summary>Accounts for whatever the model as stated leaves unexplained.</summary>
    private static (RotorModel Model, bool MirroredThroughout) Explain(RotorModel model, List<Warning> warnings)
    {
        var mended = Mirror.Mend(model);
        if (mended is var (mirrored, warning, _))
        {
            model = mirrored;
            warnings.Add(warning);
        }

        bool isRobust = model.Job.Method == Method.Robust;
        model = isRobust ? Outliers.DropReadings(model, warnings) : model;
        if (Consistency.Misfits(model) is { Length: > 0 } misfits)
        {
            warnings.Add(Consistency.Explain(model, misfits));
        }

        model = ExtraScatter.Widen(model);
        return (isRobust ? Outliers.DropPoints(model, warnings) : model, mended?.Throughout ?? false);
    }

    private static IEnumerable<Warning> OfMixedPhase(Job job) =>
        job.HasPhase || job.IncludedRuns.All(run => run.Readings.All(reading => reading.Phase is null))
            ? []
            :
            [
                new(
                    "phase-ignored",
                    Say(
                        $"Some readings have no phase, so the phases of the others were not used. If one was only left out by mistake, add it."
                    )
                ),
            ];

    private static IEnumerable<Warning> WeakTrials(Job job, Func<int, double?> effectOf) =>
        from plane in job.Planes.Index()
        where job.Coefficients.Count == 0 && !plane.Item.Unused
        let effect = effectOf(plane.Index)
        where effect < TrialChecks.Enough
        select TrialChecks.Weak(plane.Item, effect.Value);

    /// <summary>A plane that does nothing would get a weight without end.</summary>
    private static Solution? Unresponsive(RotorModel model)
    {
        Job job = model.Job;
        foreach (var (i, plane) in job.Planes.Index().Where(each => !each.Item.Unused))
        {
            JobRules.Require(
                job.Coefficients.Count == 0 || job.Coefficients.Any(row => row[i].Amplitude > 0),
                "coefficients",
                $"The coefficients of plane {plane.Name} are all 0."
            );
            if (job.Coefficients.Count == 0 && model.TrialEffect(i) < TrialChecks.Nothing)
            {
                return new Solution
                {
                    Next = TrialPlanner.Heavier(job, model.Rows[0], i, 2) ?? TrialPlanner.Trial(job, model.Rows[0], i),
                };
            }
        }

        return null;
    }

    /// <summary>Null if the job's limits cannot be met.</summary>
    internal static Solution? TrySolve(Job job) => IfPossible(() => Solve(job));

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

    private static Solution Correct(Solution learnt)
    {
        RotorModel model = learnt.Model!;
        Job job = model.Job;
        var (ideal, radii) = Optimiser.Solve(model);
        var fit = WeightFit.Of(model, ideal);
        Warning[] warnings =
        [
            .. learnt.Warnings,
            .. fit.Warnings(job, ideal),
            .. fit.MissedLimits(model, ideal),
            .. HeavyWeights.OfCorrection(job, ideal),
        ];
        BalanceQuality? quality = BalanceQuality.Of(model);
        bool runsDisagree = warnings.Any(warning => warning.Code is "inconsistent-runs" or "speed-mismatch");
        return learnt with
        {
            Corrections =
            [
                .. job.ToWeights(ideal)
                    .Select((weight, plane) => new Correction(weight, radii[plane], fit.Pieces[plane])),
            ],
            Change = job.ToWeights([
                .. ideal.Zip(job.Totals(job.Runs[^1].Weights), (wanted, fitted) => wanted - fitted),
            ]),
            Residuals = model.Predict(ideal),
            Coefficients = job.HasPhase ? [.. model.Models.Select(row => Coefficients(job, row))] : [],
            Advice = Adviser.Advise(model, ideal, warnings),
            Warnings = warnings,
            FitIsProvenBest = fit.IsProvenBest,
            Quality = runsDisagree ? quality?.InDoubt(Say($"The runs do not agree with each other.")) : quality,
        };
    }

    private static Reading[] Coefficients(Job job, RowModel row) =>
        [
            .. job.Planes.Select(
                (_, plane) =>
                    job.Conventions.ToReading(
                        row.Coefficient(plane).PerUnitMass,
                        Confidence.RadiusPerSigma
                            * Math.Sqrt(row.Errors.Sum(error => error[plane + 1].SquaredMagnitude()) / 2)
                    )
            ),
        ];
}
