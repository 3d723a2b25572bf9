namespace Balancer.Signals;

/// <summary>The levels that a trend has reached, and the doubts about its finding.</summary>
[EnglishOnly]
internal static class TrendWarnings
{
    /// <summary>A 2x that grows by over this share of what the 1x does casts doubt on unbalance.</summary>
    private const double DoubtfulGrowthShare = 0.5;

    public static List<Warning> Of(Trend trend)
    {
        List<Warning> warnings = [];
        if (trend.Alert == Alert.Trip)
        {
            Phrase message = Say($"The latest reading has reached the trip level of {Figure(trend.Trip)}.");
            warnings.Add(new Warning("trip", message));
        }

        if (trend.Alert == Alert.Alarm)
        {
            Phrase message = Say($"The latest reading has reached the alarm level of {Figure(trend.Alarm)}.");
            warnings.Add(new Warning("alarm", message));
        }

        warnings.AddRange(Doubts(trend).Select(doubt => new Warning("unclear-trend", doubt)));

        if (trend.History.Count < OrderTrend.EnoughForScatter)
        {
            double percent = 100 * OrderTrend.AssumedScatter;
            Phrase message = Say(
                $"""
                With {trend.History.Count} readings, a scatter of {percent} % is assumed. Six or more would show the
                true one.
                """
            );
            warnings.Add(new Warning("short-history", message));
        }

        return warnings;
    }

    private static IEnumerable<Phrase> Doubts(Trend trend)
    {
        bool secondKeepsUp = trend.Second.Rises && trend.Second.Growth > DoubtfulGrowthShare * trend.First.Growth;
        if (trend.Finding == Cause.Unbalance && secondKeepsUp)
        {
            yield return Say(
                $"""
                The 2x has risen nearly as much as the 1x. Looseness, a softer support or a crack can do that too:
                inspect before you balance.
                """
            );
        }

        if (trend.Finding == Cause.Misalignment && trend.First.MayRise)
        {
            yield return Say(
                $"The 1x may be rising too, which would point to a crack. Inspect the shaft as well as the alignment."
            );
        }

        if (trend.Finding == Cause.Stable && (trend.First.MayRise || trend.Second.MayRise))
        {
            yield return Say($"There may be a rise, which the scatter still hides. Measure again soon.");
        }

        bool firstJumps = Jumps([.. trend.History.Select(entry => entry.First)], trend.First);
        bool secondJumps = Jumps([.. trend.History.Select(entry => entry.Second)], trend.Second);
        if (trend.Finding == Cause.Stable && (firstJumps || secondJumps))
        {
            yield return Say(
                $"""
                The latest reading stands well above the lowest. Measure again soon; and if the machine was overhauled,
                begin the history there.
                """
            );
        }
    }

    /// <summary>As after a sudden change, or in a history that has an overhaul in it.</summary>
    private static bool Jumps(double[] levels, OrderTrend order)
    {
        double aboveLowest = levels[^1] - levels.Min();
        return aboveLowest > 2 * (order.Margin + order.Scatter);
    }
}
