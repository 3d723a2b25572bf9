namespace Balancer.Core;

/// <summary>The first half of solving: either the next run, or the model; and the doubts so far.</summary>
internal static class Learner
{
    /// <summary>A mirror with this chance is mended at once, since a trim in mirror image makes things worse.</summary>
    private const double SureMirror = 0.8;

    public static Solution Learn(Job job)
    {
        JobRules.Check(job);
        MethodRules.CheckLimitsWithoutPhase(job);
        Row[] rows = Row.Of(job);
        List<Warning> warnings = [.. SpeedChecks.Warnings(job), .. PhaseChecks.Warnings(job), .. Resonances.Check(job)];

        NextRun? missing = MissingRun.Find(job, rows);
        if (missing is null)
        {
            return FromEnoughRuns(RotorModel.Plain(job, rows), warnings);
        }

        if (job.HasPhase)
        {
            warnings.AddRange(TrialChecks.WeakTrials(job, plane => TrialChecks.EffectSoFar(rows, plane)));
        }

        Suspect[] suspects = SlipFinder.Find(job, rows, plain: null);
        NextRun next = EarlyTrials.Plan(job, missing, suspects);
        return new Solution
        {
            Next = AfterLooking(next, suspects),
            Suspects = suspects,
            Warnings = warnings,
        };
    }

    /// <summary>Null if the job needs another run.</summary>
    public static RotorModel? PlainIfDetermined(Job job)
    {
        Row[] rows = Row.Of(job);
        return MissingRun.Find(job, rows) is null ? RotorModel.Plain(job, rows) : null;
    }

    /// <summary>The model, unless the fit itself shows that another run is needed.</summary>
    private static Solution FromEnoughRuns(RotorModel plain, List<Warning> warnings)
    {
        if (plain.Job.Method == Method.Robust)
        {
            plain = OutlyingReadings.Drop(plain, warnings);
        }

        Suspect[] suspects = SlipFinder.Find(plain.Job, [.. plain.Rows], plain);
        var doubts = new Solution { Suspects = suspects };
        if (
            suspects is [{ Kind: SuspectKind.Mirrored, Chance: >= SureMirror } mirror, ..]
            && PlainIfDetermined(mirror.Mended) is { } mended
        )
        {
            warnings.Add(SlipQuestions.MirrorWarning(plain.Job, mirror.Slip));
            doubts = new Solution { Suspects = [mirror], MendedMirror = mirror };
            plain = mended;
        }

        Job job = plain.Job;
        RotorModel model = Refine(plain, doubts.OpenSuspects.Count > 0, warnings);
        Solution? undecided = job.HasPhase ? null : Ambiguity.Undecided(job.Planes.Count == 1 ? plain : model);
        warnings.AddRange(undecided?.Warnings ?? []);
        warnings.AddRange(TrialChecks.WeakTrials(job, plane => model.TrialEffect(plane)));

        if (TrialPlanner.ForUnresponsivePlane(plain) is { } trial)
        {
            return doubts with { Next = AfterLooking(trial, suspects), Warnings = warnings };
        }

        if (undecided is not null)
        {
            return undecided with
            {
                Next = AfterLooking(undecided.Next!, suspects),
                Suspects = suspects,
                Warnings = warnings,
            };
        }

        warnings.AddRange(PhaseChecks.OfBackground(model));
        model = Ambiguity.CoveringRivals(model);
        return doubts with
        {
            Model = model,
            Suspects = doubts.Suspects.Count > 0 ? doubts.Suspects : DecisiveReadings.Find(model),
            Warnings = warnings,
        };
    }

    private static NextRun AfterLooking(NextRun next, Suspect[] suspects) =>
        suspects.Length == 0
            ? next
            : next with
            {
                Phrase = Say($"Look for the suspected slip first. If there is none: {next.Phrase}"),
            };

    /// <summary>
    /// Accounts for whatever a plain fit leaves unexplained: as roughness, as a warning, and as outliers.
    /// </summary>
    private static RotorModel Refine(RotorModel plain, bool hasSuspects, List<Warning> warnings)
    {
        RotorModel model = RoughFit.Of(plain);
        int[] inconsistent = Consistency.InconsistentRows(plain, model, hasSuspects);
        if (inconsistent.Length > 0)
        {
            warnings.Add(Consistency.Explain(plain, inconsistent, hasSuspects));
        }

        model = QuietRun.AddAmplitudes(model);
        return model.Job.Method == Method.Robust ? OutlyingPoints.Drop(model, warnings) : model;
    }
}
