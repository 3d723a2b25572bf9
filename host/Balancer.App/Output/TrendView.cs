using System.Text.Json.Nodes;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>A trend as a view and as JSON.</summary>
internal static class TrendView
{
    /// <summary>The labels of the two limits stand this share of the way along their lines.</summary>
    private const double LabelPlace = 0.125;

    /// <param name="trend">What to show.</param>
    /// <param name="historyWarnings">From reading the history; they come before the trend's own.</param>
    /// <param name="hasUsualAlarm">True if the user gave no alarm level.</param>
    public static View Of(Trend trend, IEnumerable<Warning> historyWarnings, bool hasUsualAlarm) =>
        new([ChartOf(trend)], Findings(trend, hasUsualAlarm)) { Warnings = [.. historyWarnings, .. trend.Warnings] };

    public static JsonObject ToJson(Trend trend) =>
        new()
        {
            ["finding"] = NameOf(trend.Finding),
            ["reasons"] = trend.Reasons.ToJson(reason => reason.English),
            ["level"] = NameOf(trend.Alert),
            ["alarm"] = trend.Alarm,
            ["trip"] = trend.Trip,
            ["orders"] = new JsonArray(ToJson(order: 1, trend.First), ToJson(order: 2, trend.Second)),
            ["history"] = trend.History.ToJson(ToJson),
        };

    private static JsonObject ToJson(int order, OrderTrend trend) =>
        new()
        {
            ["order"] = order,
            ["baseline"] = trend.Baseline,
            ["recent"] = trend.Recent,
            ["scatter"] = trend.Scatter,
            ["rises"] = trend.Rises,
        };

    private static JsonObject ToJson(HistoryEntry entry) =>
        new()
        {
            ["date"] = Invariant($"{entry.Date:s}"),
            ["1x"] = entry.First,
            ["2x"] = entry.Second,
        };

    private static string NameOf(Enum value) => value.ToString().ToLowerInvariant();

    private static Chart ChartOf(Trend trend)
    {
        DateTime start = trend.History[0].Date;

        double DayOf(HistoryEntry entry) => (entry.Date - start).TotalDays;

        double lastDay = DayOf(trend.History[^1]);
        Curve[] curves =
        [
            new("1x", [.. trend.History.Select(entry => (DayOf(entry), entry.First))]),
            new("2x", [.. trend.History.Select(entry => (DayOf(entry), entry.Second))]),
            new("limits", [(0, trend.Alarm), (lastDay, trend.Alarm)]),
            new("limits", [(0, trend.Trip), (lastDay, trend.Trip)]),
        ];

        Phrase title = Say($"Trend: {NameOf(trend.Finding)}");
        double labelDay = LabelPlace * lastDay;
        return new Chart(title, Say($"days since {start:yyyy-MM-dd}"), "amplitude", curves)
        {
            Dots = [(labelDay, trend.Alarm, "alarm"), (labelDay, trend.Trip, "trip")],
        };
    }

    private static List<Phrase> Findings(Trend trend, bool hasUsualAlarm)
    {
        DateTime start = trend.History[0].Date;
        DateTime end = trend.History[^1].Date;
        Phrase finding = Say(
            $"""
            Finding: {NameOf(trend.Finding)}, from {trend.History.Count} readings between {start:yyyy-MM-dd} and
            {end:yyyy-MM-dd}. A finding is a reason to inspect, not a proof.
            """
        );

        Phrase alarm = Figure(trend.Alarm);
        Phrase trip = Figure(trend.Trip);
        Phrase level = Say($"Level: {NameOf(trend.Alert)}, with the alarm at {alarm} and the trip at {trip}.");

        List<Phrase> findings = [finding, .. trend.Reasons, level];
        if (hasUsualAlarm)
        {
            Phrase caution = Say(
                $"""
                That alarm is only twice the first readings, and says nothing of whether they were acceptable. Give
                --alarm, or see balancer severity.
                """
            );
            findings.Add(caution);
        }

        return findings;
    }
}
