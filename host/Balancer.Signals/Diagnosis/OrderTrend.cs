using MathNet.Numerics.Statistics;

namespace Balancer.Signals;

/// <summary>How one order has moved between the start of a history and its end.</summary>
/// <param name="Baseline">The mean of the first quarter.</param>
/// <param name="Recent">The mean of the last few.</param>
/// <param name="Scatter">The standard deviation of one reading.</param>
/// <param name="Margin">A change under this may be scatter.</param>
public sealed record OrderTrend(double Baseline, double Recent, double Scatter, double Margin)
{
    /// <summary>From this many readings on, their own scatter is trusted.</summary>
    internal const int EnoughForScatter = 6;

    /// <summary>With too few readings, the scatter is taken to be this share of the baseline.</summary>
    internal const double AssumedScatter = 0.05;

    /// <summary>With enough, it is still at least this share.</summary>
    private const double LeastScatter = 0.02;

    private const double BaselineShare = 0.25;
    private const int MostRecent = 3;

    /// <summary>The margin, in standard errors.</summary>
    private const double MarginErrors = 3;

    /// <summary>Few readings leave their own scatter unsure, so the margin gains this over their number.</summary>
    private const double ErrorsForFewReadings = 8;

    // For normal scatter, the median size of the first differences and of the second ones, in deviations.
    private const double MedianFirstDifference = 0.95;
    private const double MedianSecondDifference = 1.65;

    /// <summary>The estimate from first differences is raised by this factor before the lesser one is chosen.</summary>
    private const double FirstDifferencePenalty = 1.3;

    // A rise is suspected beyond the lesser of these shares of the margin and of the baseline.
    private const double SuspectShareOfMargin = 0.7;
    private const double SuspectShareOfBaseline = 0.5;

    /// <summary>Keeps a level of zero out of divisors and logarithms.</summary>
    private const double Tiny = 1e-30;

    public bool Rises => Recent - Baseline > Margin;

    public bool Falls => Baseline - Recent > Margin;

    /// <summary>The change as a share of the baseline.</summary>
    public double Growth => (Recent - Baseline) / Math.Max(Baseline, Math.Max(Scatter, Tiny));

    internal bool MayRise =>
        Recent - Baseline > Math.Min(SuspectShareOfMargin * Margin, SuspectShareOfBaseline * Baseline);

    /// <param name="levels">In time order.</param>
    /// <param name="noise">The least scatter that the instrument gives any reading.</param>
    internal static OrderTrend Of(double[] levels, double noise)
    {
        int early = Math.Max(1, (int)Math.Round(BaselineShare * levels.Length, MidpointRounding.AwayFromZero));
        int late = Math.Min(early, MostRecent);
        double baseline = levels.Take(early).Average();
        double recent = levels.TakeLast(late).Average();

        double scatterShare = AssumedScatter;
        double errors = MarginErrors;
        if (levels.Length >= EnoughForScatter)
        {
            scatterShare = Math.Max(OwnScatterShare(levels, noise), LeastScatter);
            errors += ErrorsForFewReadings / levels.Length;
        }

        double scatter = Math.Max(noise, scatterShare * baseline);
        double margin = errors * scatter * Math.Sqrt((1.0 / early) + (1.0 / late));
        return new OrderTrend(baseline, recent, scatter, margin);
    }

    /// <summary>
    /// Scatter grows with the level, so it is judged in logarithms. Second differences ignore a steady rise, and first
    /// ones are less upset by steps.
    /// </summary>
    private static double OwnScatterShare(double[] levels, double noise)
    {
        double[] logarithms = [.. levels.Select(level => Math.Log(level + noise + Tiny))];
        double[] firstDifferences = Differences(logarithms);
        double[] secondDifferences = Differences(firstDifferences);

        double fromFirst = FirstDifferencePenalty * MedianSize(firstDifferences) / MedianFirstDifference;
        double fromSecond = MedianSize(secondDifferences) / MedianSecondDifference;
        return Math.Min(fromSecond, fromFirst);
    }

    private static double[] Differences(double[] values) =>
        [.. values.Zip(values.Skip(1), (before, after) => after - before)];

    private static double MedianSize(double[] values) => values.Select(Math.Abs).Median();
}
