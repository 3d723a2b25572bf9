namespace Balancer.Core;

/// <summary>
/// Before any spare run, one lost decimal point can make a plane seem ten times as strong, and so make any unbalance
/// seem small. A pass that would not survive such a slip is asked about, though the slip is not the likelier
/// explanation.
/// </summary>
internal static class DecisiveReadings
{
    /// <summary>Each candidate is another fit.</summary>
    private const int MostTried = 8;

    public static Suspect[] Find(RotorModel model)
    {
        Job job = model.Job;
        if (model.HasCheckRun || model.IsLarge)
        {
            return [];
        }

        if (Completion.RunsToEndOn(job).Where(run => Passes(model, run)).ToArray() is not [var best, ..])
        {
            return [];
        }

        bool Decides(Slip slip) =>
            Learner.PlainIfDetermined(slip.Mended) is { } plain && !Passes(RoughFit.Of(plain), best);

        var candidates = OddReadings.Louder(job).Where(slip => !slip.IsRuledOutIn(job));
        var decisive = candidates.OrderByDescending(slip => slip.Odds).Take(MostTried).Where(Decides);
        return [.. decisive.Take(1).Select(slip => new Suspect(job, slip, slip.Odds / (1 + slip.Odds)))];
    }

    private static bool Passes(RotorModel model, int run) => BalanceQuality.Of(model, run)?.Verdict == Verdict.Pass;
}
