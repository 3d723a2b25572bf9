namespace Balancer.Workflow;

/// <summary>What balancing can do for a machine, from the share of its vibration that is 1x.</summary>
/// <param name="Text">In words.</param>
/// <param name="IsPoor">True if something other than unbalance is the greater part.</param>
public sealed record Prospect(Phrase Text, bool IsPoor)
{
    /// <summary>Null once a weight has been run, or if nothing says what the overall level is.</summary>
    public static Prospect? Of(Job job)
    {
        if (job.IncludedRuns.LastOrDefault() is not { } run || job.IncludedRuns.Any(each => each.Weights.Count > 0))
        {
            return null;
        }

        int worst = run.Readings.Index().MaxBy(reading => reading.Item.Amplitude).Index;
        double? known =
            run.BroadbandMmS.Count > 0 && run.BroadbandMmS[worst] > 0 && job.VibrationUnit == Units.MmPerSecondRms
                ? Math.Min(1, run.Readings[worst].Amplitude / run.BroadbandMmS[worst])
            : run.FirstOrderShare.Count > 0 ? run.FirstOrderShare[worst]
            : null;
        if (known is not { } share)
        {
            return null;
        }

        // Levels add in squares, so taking a 1x of 70 % away leaves 71 %.
        double removable = 1 - Math.Sqrt(1 - (share * share));
        Phrase text = Say(
            $"At {job.Points[worst]} the 1x is {100 * share:0} % of the overall level that the sensor sees, so balancing can take at most {100 * removable:0} % off that level."
        );
        return share * share >= 0.5 ? new(text, IsPoor: false)
            : run.SecondOrder.Count > 0 && run.SecondOrder[worst] > run.Readings[worst].Amplitude / 2
                ? new(
                    Say(
                        $"{text} The 2x is strong: check the alignment, the feet, and the shaft for a crack, before you balance."
                    ),
                    IsPoor: true
                )
            : new(Say($"{text} Look for what causes the rest before you balance."), IsPoor: true);
    }
}
