using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Signals;

namespace Balancer.App;

internal static class TrendCommand
{
    public static Command Build(Terminal terminal)
    {
        var paths = new Argument<string[]>("TABLE")
        {
            Description = "A table with the columns date, 1x and 2x; or one machine's job files, or their folder",
            Arity = ArgumentArity.OneOrMore,
        };
        var alarm = CommonOptions.Positive(
            "--alarm",
            "LEVEL",
            "The amplitude, of 1x or 2x, that is an alarm [default: twice the baseline]"
        );
        var trip = CommonOptions.Positive(
            "--trip",
            "LEVEL",
            "The amplitude at which to stop the machine [default: twice the alarm]"
        );
        var point = new Option<string>("--point")
        {
            Description = "For jobs: the point to follow [default: the highest in the latest]",
            HelpName = "NAME",
        };
        var order = new Option<string>("--date-order")
        {
            Description = "Which comes first in a date like 03/04/2026",
        }.AcceptOnlyFromAmong("day", "month");
        var output = new ViewOutput(terminal);
        var command = new Command(
            "trend",
            "Tell unbalance, misalignment and a crack apart by a machine's history. Example: balancer trend examples/history.csv"
        )
        {
            paths,
        }.With([alarm, trip, point, order, .. output.All]);
        command.SetAction(parsed =>
        {
            string[] files =
            [
                .. parsed
                    .GetRequiredValue(paths)
                    .SelectMany(path =>
                        Directory.Exists(path) ? Directory.GetFiles(path, "*.toml").Order().ToArray() : [path]
                    ),
            ];
            output.Check(parsed, files);
            var (entries, warnings) =
                files is [var table] && !table.EndsWith(".toml", StringComparison.OrdinalIgnoreCase)
                    ? HistoryTable.Read(table, parsed.GetValue(order) is { } first ? first == "day" : null)
                    : OfJobs(terminal, files, parsed.GetValue(point));
            var trend = Trend.Of(entries, parsed.GetValue(alarm), parsed.GetValue(trip));
            output.Show(parsed, ToView(trend, warnings, usesDefaultLevels: parsed.GetValue(alarm) is null), () =>
                ToJson(trend)
            );
        });
        return command;
    }

    private static (HistoryEntry[], Warning[]) OfJobs(Terminal terminal, string[] files, string? wanted)
    {
        (string Name, Job Job)[] jobs = [.. files.Select(file => (file, JobFile.Open(file).Job))];
        var (point, entries, warnings) = JobHistory.Of(jobs, wanted);
        string[] machines = [.. jobs.Select(each => each.Job.Name).OfType<string>().Distinct()];
        terminal.Note(Say($"Following {point}, as it was found in {entries.Length} job(s)."));
        return (
            entries,
            machines.Length > 1
                ?
                [
                    .. warnings,
                    new(
                        "several-machines",
                        Say(
                            $"These jobs have different names: {Listed(machines)}. A trend means something only for one machine."
                        )
                    ),
                ]
                : warnings
        );
    }

    private static string Name(Enum value) => value.ToString().ToLowerInvariant();

    private static View ToView(Trend trend, Warning[] warnings, bool usesDefaultLevels)
    {
        DateTime start = trend.History[0].Date;
        double days = (trend.History[^1].Date - start).TotalDays;
        Curve Follow(string name, Func<HistoryEntry, double> level) =>
            new(name, [.. trend.History.Select(entry => ((entry.Date - start).TotalDays, level(entry)))]);

        Curve[] curves =
        [
            Follow("1x", entry => entry.First),
            Follow("2x", entry => entry.Second),
            new("limits", [(0, trend.Alarm), (days, trend.Alarm)]),
            new("limits", [(0, trend.Trip), (days, trend.Trip)]),
        ];
        return new View(
            [
                new Chart(
                    Say($"Trend: {Name(trend.Finding)}"),
                    Say($"days since {start:yyyy-MM-dd}"),
                    "amplitude",
                    curves
                )
                {
                    Dots = [(days / 8, trend.Alarm, "alarm"), (days / 8, trend.Trip, "trip")],
                },
            ],
            [
                Say(
                    $"Finding: {Name(trend.Finding)}, from {trend.History.Count} readings between {start:yyyy-MM-dd} and {trend.History[^1].Date:yyyy-MM-dd}. A finding is a reason to inspect, not a proof."
                ),
                .. trend.Reasons,
                Say(
                    $"Level: {Name(trend.Alert)}, with the alarm at {Figure(trend.Alarm)} and the trip at {Figure(trend.Trip)}."
                ),
                .. usesDefaultLevels
                    ?
                    [
                        Say(
                            $"That alarm is only twice the first readings, and says nothing of whether they were acceptable. Give --alarm, or see balancer severity."
                        ),
                    ]
                    : Array.Empty<Phrase>(),
            ]
        )
        {
            Warnings = [.. warnings, .. trend.Warnings],
        };
    }

    private static JsonObject ToJson(Trend trend) =>
        new()
        {
            ["finding"] = Name(trend.Finding),
            ["reasons"] = trend.Reasons.ToJson(reason => reason.English),
            ["level"] = Name(trend.Alert),
            ["alarm"] = trend.Alarm,
            ["trip"] = trend.Trip,
            ["orders"] = new[] { trend.First, trend.Second }
                .Index()
                .ToJson(each => new JsonObject
                {
                    ["order"] = each.Index + 1,
                    ["baseline"] = each.Item.Baseline,
                    ["recent"] = each.Item.Recent,
                    ["scatter"] = each.Item.Scatter,
                    ["rises"] = each.Item.Rises,
                }),
            ["history"] = trend.History.ToJson(entry => new JsonObject
            {
                ["date"] = Invariant($"{entry.Date:s}"),
                ["1x"] = entry.First,
                ["2x"] = entry.Second,
            }),
        };
}
