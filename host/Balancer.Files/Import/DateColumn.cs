namespace Balancer.Files;

/// <summary>A column of dates, all read with the day first or all with the month first.</summary>
[EnglishOnly]
internal sealed record DateColumn(DateTime[] Values, Warning[] Warnings)
{
    /// <param name="dayFirst">Null to tell from the dates themselves.</param>
    public static DateColumn Read(List<TableRow> rows, TableColumn column, bool? dayFirst)
    {
        bool[] ways = dayFirst is { } known ? [known] : [true, false];
        DateTime[][] attempts = [.. ways.Select(way => ParseLeading(rows, column, way))];
        DateTime[][] whole = [.. attempts.Where(dates => dates.Length == rows.Count)];
        if (whole.Length == 0)
        {
            // The way that got furthest stopped here.
            TableRow bad = rows[attempts.Max(dates => dates.Length)];
            throw bad.Fault(Say($"{Quoted(bad[column])} is not a date like the others. Write it like 2026-03-31."));
        }

        if (whole.Length == 1 || whole[0].SequenceEqual(whole[1]))
        {
            return new DateColumn(whole[0], []);
        }

        return Choose(withDayFirst: whole[0], withMonthFirst: whole[1], rows[0], column);
    }

    /// <summary>Up to the first row that is no date when read this way.</summary>
    private static DateTime[] ParseLeading(List<TableRow> rows, TableColumn column, bool dayFirst)
    {
        List<DateTime> dates = [];
        foreach (TableRow row in rows)
        {
            if (Dates.Parse(row[column], dayFirst) is not { } date)
            {
                break;
            }

            dates.Add(date);
        }

        return [.. dates];
    }

    private static DateColumn Choose(
        DateTime[] withDayFirst,
        DateTime[] withMonthFirst,
        TableRow firstRow,
        TableColumn column
    )
    {
        // Dates with points have the day first wherever they are used.
        string example = firstRow[column];
        if (example.Split(' ')[0].Contains('.'))
        {
            return new DateColumn(withDayFirst, []);
        }

        if (Ranking(withDayFirst).SequenceEqual(Ranking(withMonthFirst)))
        {
            Phrase doubt = Say(
                $"""
                These dates can be read with the day or the month first. The finding is the same;
                the day was taken first. --date-order settles it.
                """
            );
            return new DateColumn(withDayFirst, [new Warning("date-order", doubt)]);
        }

        bool isSortedWithDayFirst = IsSorted(withDayFirst);
        if (isSortedWithDayFirst != IsSorted(withMonthFirst))
        {
            return new DateColumn(isSortedWithDayFirst ? withDayFirst : withMonthFirst, []);
        }

        throw firstRow.Fault(
            Say(
                $"""
                dates like {Quoted(example)} can be read with the day or the month first, and their order depends on it.
                Give --date-order day or month.
                """
            )
        );
    }

    /// <summary>The rows' indices, from the earliest date to the latest.</summary>
    private static IEnumerable<int> Ranking(DateTime[] dates) =>
        Enumerable.Range(0, dates.Length).OrderBy(row => dates[row]);

    private static bool IsSorted(DateTime[] dates) =>
        dates.SequenceEqual(dates.Order()) || dates.SequenceEqual(dates.OrderDescending());
}
