namespace Balancer.Signals;

/// <summary>A machine's 1x and 2x amplitudes on one day.</summary>
public sealed record HistoryEntry(DateTime Date, double First, double Second);

public enum Cause
{
    Stable,
    Unbalance,
    Misalignment,
    Crack,
}

public enum Alert
{
    Normal,
    Alarm,
    Trip,
}

/// <summary>How one order has moved between the start of a history and its end.</summary>
/// <param name="Baseline">The mean of the first quarter.</param>
/// <param name="Recent">The mean of the last few.</param>
/// <param name="Scatter">The standard deviation of one reading.</param>
/// <param name="Margin">A change under this may be scatter.</param>
public sealed record OrderTrend(double Baseline, double Recent, double Scatter, double Margin)
{
    public bool Rises => Recent - Baseline > Margin;

    public bool Falls => Baseline - Recent > Margin;

    public double Growth => (Recent - Baseline) / Math.Max(Baseline, Math.Max(Scatter, 1e-30));
}

/// <summary>Tells unbalance, misalignment and a likely crack apart by how 1x and 2x grow (Ferreira 2010).</summary>
[EnglishOnly]
public sealed record Trend(
    IReadOnlyList<HistoryEntry> History,
    OrderTrend First,
    OrderTrend Second,
    double Alarm,
    double Trip
)
{
    /// <summary>From this many readings on, their own scatter is trusted.</summary>
    private const int EnoughForScatter = 6;

    /// <summary>A reading's least scatter, as a share of its baseline: with enough readings, and with too few.</summary>
    private const double LeastScatter = 0.02,
        AssumedScatter = 0.05;

    private const int MostRecent = 3;

    public Cause Finding =>
        (First.Rises, Second.Rises) switch
        {
            (false, false) => Cause.Stable,
            (false, true) => Cause.Misalignment,
            (true, true) when Second.Growth > First.Growth => Cause.Crack,
            _ => Cause.Unbalance,
        };

    /// <summary>By the larger of the two orders in the latest reading.</summary>
    public Alert Alert =>
        Math.Max(History[^1].First, History[^1].Second) is var level && level > 0 && level >= Trip ? Alert.Trip
        : level > 0 && level >= Alarm ? Alert.Alarm
        : Alert.Normal;

    public IEnumerable<Phrase> Reasons =>
        [
            Describe(1, First),
            Describe(2, Second),
            Finding switch
            {
                Cause.Stable => Say($"Neither has risen beyond its scatter."),
                Cause.Unbalance => Say(
                    $"The 1x has risen and the 2x has not kept up: that points to unbalance. Look for dirt, wear or a lost weight, then balance."
                ),
                Cause.Misalignment => Say(
                    $"The 2x has risen while the 1x has not: that points to misalignment, which balancing will not cure. If the alignment proves good, inspect the shaft for a crack."
                ),
                _ => Say(
                    $"Both have risen, and the 2x the more: that points to a cracked shaft. Do not balance it. Have it inspected before it runs on."
                ),
            },
        ];

    public IEnumerable<Warning> Warnings =>
        new (bool Holds, Warning Warning)[]
        {
            (
                Alert == Alert.Trip,
                new("trip", Say($"The latest reading has reached the trip level of {Figure(Trip)}."))
            ),
            (
                Alert == Alert.Alarm,
                new("alarm", Say($"The latest reading has reached the alarm level of {Figure(Alarm)}."))
            ),
            (
                Finding == Cause.Unbalance && Second.Rises && Second.Growth > First.Growth / 2,
                new(
                    "unclear-trend",
                    Say(
                        $"The 2x has risen nearly as much as the 1x. Looseness, a softer support or a crack can do that too: inspect before you balance."
                    )
                )
            ),
            (
                Finding == Cause.Misalignment && MayRise(First),
                new(
                    "unclear-trend",
                    Say(
                        $"The 1x may be rising too, which would point to a crack. Inspect the shaft as well as the alignment."
                    )
                )
            ),
            (
                Finding == Cause.Stable && (MayRise(First) || MayRise(Second)),
                new("unclear-trend", Say($"There may be a rise, which the scatter still hides. Measure again soon."))
            ),
            (
                Finding == Cause.Stable && (Jumps(entry => entry.First, First) || Jumps(entry => entry.Second, Second)),
                new(
                    "unclear-trend",
                    Say(
                        $"The latest reading stands well above the lowest. Measure again soon; and if the machine was overhauled, begin the history there."
                    )
                )
            ),
            (
                History.Count < EnoughForScatter,
                new(
                    "short-history",
                    Say(
                        $"With {History.Count} readings, a scatter of {100 * AssumedScatter} % is assumed. Six or more would show the true one."
                    )
                )
            ),
        }
            .Where(each => each.Holds)
            .Select(each => each.Warning);

    /// <summary>With no levels given, the alarm is twice the larger baseline and the trip twice the alarm.</summary>
    public static Trend Of(IEnumerable<HistoryEntry> entries, double? alarm = null, double? trip = null)
    {
        HistoryEntry[] history = [.. entries.OrderBy(entry => entry.Date)];
        if (history.Length < 2)
        {
            throw new BadInputException(
                Say($"A trend needs at least two dated readings of 1x and 2x, and there are {history.Length}.")
            );
        }

        OrderTrend first = Follow([.. history.Select(entry => entry.First)], 0);

        // A 2x that is tiny beside the 1x is mostly the instrument's noise.
        OrderTrend second = Follow([.. history.Select(entry => entry.Second)], 0.002 * first.Baseline);
        double alarmLevel = alarm ?? Math.Min(trip ?? double.MaxValue, 2 * Math.Max(first.Baseline, second.Baseline));
        return trip < alarmLevel
            ? throw new BadInputException(Say($"The trip level must not be under the alarm level."))
            : new Trend(history, first, second, alarmLevel, trip ?? (2 * alarmLevel));
    }

    private static bool MayRise(OrderTrend order) =>
        order.Recent - order.Baseline > Math.Min(0.7 * order.Margin, 0.5 * order.Baseline);

    /// <summary>As after a sudden change, or in a history that has an overhaul in it.</summary>
    private bool Jumps(Func<HistoryEntry, double> level, OrderTrend order) =>
        level(History[^1]) - History.Min(level) > (2 * order.Margin) + (2 * order.Scatter);

    private static OrderTrend Follow(double[] levels, double noise)
    {
        int early = Math.Max(1, (levels.Length + 2) / 4),
            late = Math.Min(early, MostRecent);
        double baseline = levels.Take(early).Average();
        bool isLong = levels.Length >= EnoughForScatter;

        // Scatter grows with the level, so it is judged in logarithms. Second differences ignore a steady rise, and first ones
        // are less upset by steps; for normal scatter their medians are 1.65 and 0.95 deviations.
        double[] logs = [.. levels.Select(level => Math.Log(level + noise + 1e-30))],
            steps = [.. logs.Zip(logs.Skip(1), (before, after) => after - before)];
        static double Median(IEnumerable<double> values) =>
            MathNet.Numerics.Statistics.Statistics.Median(values.Select(Math.Abs));
        double own = isLong
            ? baseline
                * Math.Min(
                    Median(steps.Zip(steps.Skip(1), (before, after) => after - before)) / 1.65,
                    1.3 * Median(steps) / 0.95
                )
            : 0;
        double scatter = Math.Max(Math.Max(own, noise), (isLong ? LeastScatter : AssumedScatter) * baseline);

        // Three deviations, and more where few readings leave the scatter itself unsure.
        double margin = (3 + (isLong ? 8.0 / levels.Length : 0)) * scatter * Math.Sqrt((1.0 / early) + (1.0 / late));
        return new OrderTrend(baseline, levels.TakeLast(late).Average(), scatter, margin);
    }

    private static Phrase Describe(int order, OrderTrend trend) =>
        trend.Rises || trend.Falls
            ? Say(
                $"The {order}x went from {Figure(trend.Baseline)} to {Figure(trend.Recent)} ({100 * trend.Growth:+0;-0} %), where scatter explains {Figure(trend.Margin)}."
            )
            : Say(
                $"The {order}x went from {Figure(trend.Baseline)} to {Figure(trend.Recent)}, which is within the {Figure(trend.Margin)} that scatter explains."
            );
}
