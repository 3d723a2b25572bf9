namespace Balancer.Workflow;

/// <summary>What balancing can do for a machine, from the share of its vibration that is 1x.</summary>
/// <param name="Text">In words.</param>
/// <param name="IsPoor">True if something other than unbalance is the greater part.</param>
internal sealed record Prospect(Phrase Text, bool IsPoor)
{
    /// <summary>A 2x above this share of the 1x is worth naming as a cause.</summary>
    private const double StrongSecondOrder = 0.5;

    /// <summary>Null once a weight has been run, or if nothing says what the overall level is.</summary>
    public static Prospect? Of(Job job)
    {
        Run? run = job.IncludedRuns.LastOrDefault();
        if (run is null || job.IncludedRuns.Any(each => each.Weights.Count > 0))
        {
            return null;
        }

        int worst = Enumerable.Range(0, run.Readings.Count).MaxBy(point => run.Readings[point].Amplitude);
        if (FirstOrderShare(job, run, worst) is not { } share)
        {
            return null;
        }

        // Levels add in squares, so taking a 1x of 70 % away leaves 71 %.
        double shareOfPower = share * share;
        double removable = 1 - Math.Sqrt(1 - shareOfPower);
        Phrase text = Say(
            $"""
            At {job.Points[worst]} the 1x is {100 * share:0} % of the overall level that the sensor sees, so balancing
            can take at most {100 * removable:0} % off that level.
            """
        );
        if (shareOfPower >= 0.5)
        {
            return new Prospect(text, IsPoor: false);
        }

        return new Prospect(WithLikelyCause(text, run, worst), IsPoor: true);
    }

    private static double? FirstOrderShare(Job job, Run run, int point)
    {
        double broadband = run.BroadbandMmS.ElementAtOrDefault(point);
        if (broadband > 0 && job.VibrationUnit == Units.MmPerSecondRms)
        {
            return Math.Min(1, run.Readings[point].Amplitude / broadband);
        }

        return run.FirstOrderShare.Count > 0 ? run.FirstOrderShare[point] : null;
    }

    private static Phrase WithLikelyCause(Phrase text, Run run, int point)
    {
        if (run.SecondOrder.ElementAtOrDefault(point) > StrongSecondOrder * run.Readings[point].Amplitude)
        {
            return Say(
                $"""
                {text} The 2x is strong: check the alignment, the feet, and the shaft for a crack, before you balance.
                """
            );
        }

        return Say($"{text} Look for what causes the rest before you balance.");
    }
}
