namespace Balancer.Core;

/// <summary>
/// Weighs the slips that an operator may have made against each other, and against a machine that is merely rough. Each
/// is one more hypothesis, whose odds are its odds beforehand times how much likelier it makes the readings.
/// </summary>
internal static class SlipFinder
{
    /// <summary>Suspects are named once some slip has this chance.</summary>
    private const double WorthAsking = 0.5;

    /// <summary>Among them, those that have at least this share of the likeliest one's chance.</summary>
    private const double WorthNaming = 0.05;

    private const int MostNamed = 3;

    /// <summary>A trial that moved a reading by this share was there, unless spare runs say otherwise.</summary>
    private const double SlightEffect = 0.08;

    private const double MostOddsOfWeakTrial = 9;

    /// <summary>Spare runs are surprising if their misfit has less chance than this on a steady machine.</summary>
    private const double Unlikely = 0.2;

    private const double SteadyScatter = 0.025;

    /// <summary>Keeps the odds finite, and far beyond any doubt.</summary>
    private const double MostLogFactor = 500;

    /// <summary>The likeliest first.</summary>
    /// <param name="job">As it is stated.</param>
    /// <param name="rows">Its rows.</param>
    /// <param name="plain">Its plain fit, once the runs determine one.</param>
    public static Suspect[] Find(Job job, Row[] rows, RotorModel? plain)
    {
        double? EffectOf(int plane) => plain?.TrialEffect(plane) ?? TrialChecks.EffectSoFar(rows, plane);
        bool IsWeak(Slip slip) => EffectOf(job.IndexOfPlane(slip.Plane!)) < SlightEffect;

        Slip[] slips = [.. Weigh(job, EvidenceOf(job, rows, plain), IsWeak).Where(slip => !slip.IsRuledOutIn(job))];
        double oddsOfAny = slips.Sum(slip => slip.Odds);
        double total = 1 + oddsOfAny;
        if (oddsOfAny / total < WorthAsking)
        {
            return [];
        }

        Slip[] likeliestFirst = [.. slips.GroupBy(Question).Select(Merged).OrderByDescending(slip => slip.Odds)];
        var named = likeliestFirst.Where(slip => slip.Odds >= WorthNaming * likeliestFirst[0].Odds).Take(MostNamed);
        return [.. named.Select(slip => new Suspect(job, slip, slip.Odds / total))];
    }

    public static Slip Weighed(Slip slip, ISlipEvidence evidence) =>
        slip with
        {
            Odds = OddsAfter(slip.Odds, evidence.LogFactor(slip)),
        };

    public static double OddsAfter(double odds, double logFactor) =>
        double.IsNaN(logFactor) ? 0 : odds * Math.Exp(Math.Min(logFactor, MostLogFactor));

    /// <summary>Null where the runs are too few or too many to weigh anything.</summary>
    private static ISlipEvidence? EvidenceOf(Job job, Row[] rows, RotorModel? plain)
    {
        if (!job.HasPhase)
        {
            return plain is { HasSpareRun: true } ? new AmplitudeEvidence(plain) : null;
        }

        bool canFit = job.IncludedRuns.Count() > 1 && (plain is not null || !job.IsIndexed);
        if (!canFit || RotorModel.Work(rows) > PhaseEvidence.MostWork)
        {
            return null;
        }

        return new PhaseEvidence(job, rows, plain is not null && IsSurprising(plain));
    }

    private static bool IsSurprising(RotorModel plain)
    {
        double factor = plain.Job.StatesScatter ? 1 : Math.Pow(Roughness.UsualScatter / SteadyScatter, 2);
        return plain.Models.Any(row => Chances.OfMisfit(factor * row.Misfit, row.DegreesOfFreedom) < Unlikely);
    }

    private static IEnumerable<Slip> Weigh(Job job, ISlipEvidence? evidence, Func<Slip, bool> isWeak)
    {
        if (evidence is not { MostSlips: > 0 })
        {
            return OddReadings.Find(job);
        }

        // A trial that did little and a swap show even with no spare run.
        var ofWeights = evidence.IsSurprising
            ? WeightSlips.LatestFirst(job).Where(slip => !IsOnlyTrial(slip) || isWeak(slip))
            : WeightSlips.NotFitted(job).Where(isWeak);
        var inOrderOfWorth = OddReadings.Find(job).Concat(ofWeights).Concat(ReadingSlips.Swapped(job));
        var weighed = inOrderOfWorth.Take(evidence.MostSlips).Select(slip => Weighed(slip, evidence));
        return evidence.IsSurprising ? weighed.Concat(evidence.WeighReadings()) : weighed.Select(AllowingLightTrial);
    }

    /// <summary>Nothing but its own effect says whether a plane's only trial was there.</summary>
    private static bool IsOnlyTrial(Slip slip)
    {
        var others = slip.Mended.IncludedRuns.SelectMany(run => run.Weights);
        return slip.Kind == SuspectKind.TrialNotFitted && others.All(weight => weight.Plane != slip.Plane);
    }

    /// <summary>
    /// A trial that did little may only have been too light, so with no spare run its absence is never sure.
    /// </summary>
    private static Slip AllowingLightTrial(Slip slip)
    {
        if (slip.Kind != SuspectKind.TrialNotFitted)
        {
            return slip;
        }

        return slip with
        {
            Odds = Math.Min(slip.Odds, MostOddsOfWeakTrial),
        };
    }

    /// <summary>Slips that one question settles. A mirror is one question, whichever runs it touched.</summary>
    private static (SuspectKind, int?, int?, int?, string?) Question(Slip slip)
    {
        int? run = slip.Kind == SuspectKind.Mirrored ? null : slip.Run;
        return (slip.Kind, run, slip.Point, slip.OtherPoint, slip.Plane);
    }

    private static Slip Merged(IEnumerable<Slip> alike) =>
        alike.MaxBy(slip => slip.Odds)! with
        {
            Odds = alike.Sum(slip => slip.Odds),
        };
}
