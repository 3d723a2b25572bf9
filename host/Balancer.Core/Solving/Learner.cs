namespace Balancer.Core;

/// <summary>The first half of solving: either the next run, or the model; and the doubts so far.</summary>
internal static class Learner
{
    /// <summary>A mirror with this chance is mended at once, since a trim in mirror image makes things worse.</summary>
    private const double SureChance = 0.8;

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
        var doubts = new Solution { Suspects = suspects, Warnings = warnings };
        return Asking(doubts, EarlyTrials.Plan(job, missing, suspects));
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

        var doubts = new Solution
        {
            Suspects = SlipFinder.Find(plain.Job, [.. plain.Rows], plain),
            Warnings = warnings,
        };
        if (SureMirror(doubts.Suspects) is { } mirror && PlainIfDetermined(mirror.Mended) is { } mended)
        {
            warnings.Add(SlipQuestions.MirrorWarning(plain.Job, mirror.Slip));
            doubts = doubts with { Suspects = [mirror], MendedMirror = mirror };
            plain = mended;
        }

        Job job = plain.Job;
        RotorModel model = Refine(plain, doubts.OpenSuspects.Count > 0, warnings);

        // One plane's grid has no rival answers, so they are taken from its plain fit.
        RotorModel withRivals = job.Planes.Count == 1 ? plain : model;
        Solution? undecided = job.HasPhase ? null : Ambiguity.Undecided(withRivals);
        warnings.AddRange(undecided?.Warnings ?? []);
        warnings.AddRange(TrialChecks.WeakTrials(job, plane => model.TrialEffect(plane)));

        if (TrialPlanner.ForUnresponsivePlane(plain) is { } trial)
        {
            return Asking(doubts, trial);
        }

        if (undecided is not null)
        {
            return Asking(doubts with { Candidates = undecided.Candidates }, undecided.Next!);
        }

        warnings.AddRange(PhaseChecks.OfBackground(model));
        model = Ambiguity.CoveringRivals(model);
        IReadOnlyList<Suspect> suspects = doubts.Suspects.Count > 0 ? doubts.Suspects : DecisiveReadings.Find(model);
        return doubts with { Model = model, Suspects = suspects };
    }

    private static Suspect? SureMirror(IReadOnlyList<Suspect> suspects) =>
        suspects is [{ Kind: SuspectKind.Mirrored, Chance: >= SureChance } mirror, ..] ? mirror : null;

    private static Solution Asking(Solution doubts, NextRun next)
    {
        if (doubts.OpenSuspects.Count > 0)
        {
            next = next with { Phrase = Say($"Look for the suspected slip first. If there is none: {next.Phrase}") };
        }

        return doubts with
        {
            Next = next,
        };
    }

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
