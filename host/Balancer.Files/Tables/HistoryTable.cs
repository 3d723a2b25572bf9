using System.Text.RegularExpressions;
using Balancer.Signals;

namespace Balancer.Files;

/// <summary>A machine's history as a table, with the columns date, 1x and 2x.</summary>
[EnglishOnly]
public static partial class HistoryTable
{
    /// <param name="path">The file.</param>
    /// <param name="dayFirst">Whether 03/04 is in April. Null to tell from the dates themselves.</param>
    public static (HistoryEntry[] Entries, Warning[] Warnings) Read(string path, bool? dayFirst)
    {
        var table = DelimitedTable.Open(path);
        bool hasHeader = table.Columns.Any(column => column.Heading is not null);
        TableColumn Find(Regex heading, int place, string name) =>
            (
                hasHeader
                    ? table.Columns.Where(column => heading.IsMatch(column.Heading ?? "")).ToArray()
                    : [.. table.Columns.Skip(place).Take(table.Columns.Count == 3 ? 1 : 0)]
            )
                is { Length: > 0 } found
            && (found.Length == 1 || place == 0)
                ? found[0]
                : throw new BadInputException(
                    Say(
                        $"{path} needs one column called {name}: a cause is told by the date, the 1x and the 2x together. Its columns are {Listed(table.Columns.Select(column => Quoted(column.Name)))}."
                    )
                );

        var (date, first, second) = (
            Find(DateHeading(), 0, "date"),
            Find(FirstHeading(), 1, "1x"),
            Find(SecondHeading(), 2, "2x")
        );
        List<TableRow> rows = table.Rows();
        double Level(TableRow row, TableColumn column) =>
            row.Number(column) is >= 0 and var level
                ? level
                : throw row.Fault(Say($"an amplitude cannot be negative."));

        var (dates, warnings) = ReadDates(rows, date, dayFirst);
        return (
            [.. rows.Zip(dates, (row, day) => new HistoryEntry(day, Level(row, first), Level(row, second)))],
            warnings
        );
    }

    private static (DateTime[] Dates, Warning[] Warnings) ReadDates(
        List<TableRow> rows,
        TableColumn column,
        bool? dayFirst
    )
    {
        bool[] ways = dayFirst is { } known ? [known] : [true, false];
        DateTime?[][] tried = [.. ways.Select(way => rows.Select(row => Dates.Parse(row[column], way)).ToArray())];
        DateTime[][] whole =
        [
            .. tried
                .Where(dates => dates.All(date => date is not null))
                .Select(dates => dates.Select(date => date!.Value).ToArray()),
        ];
        if (whole.Length == 0)
        {
            TableRow bad = rows[tried.Max(dates => Array.IndexOf(dates, null))];
            throw bad.Fault(Say($"{Quoted(bad[column])} is not a date like the others. Write it like 2026-03-31."));
        }

        // Dates with points have the day first wherever they are used.
        if (
            whole is not [var days, var months]
            || days.SequenceEqual(months)
            || rows[0][column].Split(' ')[0].Contains('.')
        )
        {
            return (whole[0], []);
        }

        static IEnumerable<int> Ranking(DateTime[] dates) =>
            Enumerable.Range(0, dates.Length).OrderBy(row => dates[row]);
        static bool IsSorted(DateTime[] dates) =>
            dates.SequenceEqual(dates.Order()) || dates.SequenceEqual(dates.OrderDescending());
        return Ranking(days).SequenceEqual(Ranking(months))
                ? (
                    days,
                    [
                        new(
                            "date-order",
                            Say(
                                $"These dates can be read with the day or the month first. The finding is the same; the day was taken first. --date-order settles it."
                            )
                        ),
                    ]
                )
            : IsSorted(days) != IsSorted(months) ? (IsSorted(days) ? days : months, [])
            : throw rows[0]
                .Fault(
                    Say(
                        $"dates like {Quoted(rows[0][column])} can be read with the day or the month first, and their order depends on it. Give --date-order day or month."
                    )
                );
    }

    [GeneratedRegex(@"^(date|data|datum|fecha|day|dia|time|when)", RegexOptions.IgnoreCase)]
    private static partial Regex DateHeading();

    [GeneratedRegex(@"^(?!.*(phase|fase|angle)).*(?<![0-9.,])1 ?[x×]", RegexOptions.IgnoreCase)]
    private static partial Regex FirstHeading();

    [GeneratedRegex(@"^(?!.*(phase|fase|angle)).*(?<![0-9.,/])2 ?[x×]", RegexOptions.IgnoreCase)]
    private static partial Regex SecondHeading();
}
