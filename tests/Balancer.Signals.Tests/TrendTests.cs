namespace Balancer.Signals.Tests;

public class TrendTests
{
    /// <summary>The rows of Ferreira's table, with 4 % of scatter, over a year of monthly readings.</summary>
    [Theory]
    [InlineData(0, 0, "Stable")]
    [InlineData(1, 0, "Unbalance")]
    [InlineData(1.5, 0.3, "Unbalance")]
    [InlineData(0, 1, "Misalignment")]
    [InlineData(0.4, 1.13, "Crack")]
    public void The_cause_is_told_through_the_scatter(double firstGrowth, double secondGrowth, string cause)
    {
        var random = new Random(6);
        double Level(double start, double growth, int month) =>
            start * (1 + (growth * month / 11) + (0.04 * MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1)));
        HistoryEntry Entry(int month) =>
            new(new DateTime(2026, month + 1, 1), Level(2, firstGrowth, month), Level(0.5, secondGrowth, month));
        Trend Year() => Trend.Of(Enumerable.Range(0, 12).Select(Entry));

        int toldRight = Enumerable.Range(0, 1000).Count(_ => Year().Finding.ToString() == cause);
        Assert.InRange(toldRight, cause == "Crack" ? 900 : 970, 1000);
    }

    [Fact]
    public void Growth_in_steps_is_not_taken_for_scatter()
    {
        double[] first = [1, 1.02, 0.99, 1.5, 1.52, 1.9];
        double[] second = [0.3, 0.3, 0.31, 0.9, 0.95, 1.6];
        var history = first.Select((level, i) => new HistoryEntry(new DateTime(2026, i + 1, 1), level, second[i]));
        Assert.Equal(Cause.Crack, Trend.Of(history).Finding);
    }

    [Fact]
    public void The_latest_reading_is_held_against_the_levels()
    {
        HistoryEntry[] history = [new(new DateTime(2026, 2, 1), 5, 1), new(new DateTime(2026, 1, 1), 2, 1)];
        Assert.Equal(
            [Alert.Normal, Alert.Alarm, Alert.Trip],
            [Trend.Of(history, 6).Alert, Trend.Of(history, 4.5, 7).Alert, Trend.Of(history, 3, 5).Alert]
        );
    }
}
