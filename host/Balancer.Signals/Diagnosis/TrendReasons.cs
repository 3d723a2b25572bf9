namespace Balancer.Signals;

/// <summary>How a trend came to its finding, in words.</summary>
[EnglishOnly]
internal static class TrendReasons
{
    public static Phrase[] Of(Trend trend) =>
        [Describe(order: 1, trend.First), Describe(order: 2, trend.Second), Conclusion(trend.Finding)];

    private static Phrase Describe(int order, OrderTrend trend)
    {
        Phrase baseline = Figure(trend.Baseline);
        Phrase recent = Figure(trend.Recent);
        Phrase margin = Figure(trend.Margin);
        if (!trend.Rises && !trend.Falls)
        {
            return Say(
                $"The {order}x went from {baseline} to {recent}, which is within the {margin} that scatter explains."
            );
        }

        double percent = 100 * trend.Growth;
        return Say(
            $"The {order}x went from {baseline} to {recent} ({percent:+0;-0} %), where scatter explains {margin}."
        );
    }

    private static Phrase Conclusion(Cause finding) =>
        finding switch
        {
            Cause.Stable => Say($"Neither has risen beyond its scatter."),
            Cause.Unbalance => Say(
                $"""
                The 1x has risen and the 2x has not kept up: that points to unbalance. Look for dirt, wear or a lost
                weight, then balance.
                """
            ),
            Cause.Misalignment => Say(
                $"""
                The 2x has risen while the 1x has not: that points to misalignment, which balancing will not cure. If
                the alignment proves good, inspect the shaft for a crack.
                """
            ),
            _ => Say(
                $"""
                Both have risen, and the 2x the more: that points to a cracked shaft. Do not balance it. Have it
                inspected before it runs on.
                """
            ),
        };
}
