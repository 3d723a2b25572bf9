namespace Balancer.Files;

/// <summary>Tells which rows of a table belong to one run.</summary>
internal static class RunGrouping
{
    public static List<TableRow[]> Group(List<TableRow> rows, RunColumns columns)
    {
        if (columns.Point is not { } point || rows.Count == 0)
        {
            return [.. rows.Select(row => new[] { row })];
        }

        List<List<TableRow>> stretches = Stretches(rows, columns);
        string usualFirstPoint = stretches[^1][0][point];
        return [.. stretches.SelectMany(stretch => IntoRuns(stretch, point, usualFirstPoint))];
    }

    /// <summary>Stretches of rows with one label and one set of weights.</summary>
    private static List<List<TableRow>> Stretches(List<TableRow> rows, RunColumns columns)
    {
        List<List<TableRow>> stretches = [];
        List<TableRow> stretch = [];
        foreach (TableRow row in rows)
        {
            if (stretch.Count > 0 && !Continues(row, stretch[0], columns))
            {
                stretches.Add(stretch);
                stretch = [];
            }

            stretch.Add(row);
        }

        stretches.Add(stretch);
        return stretches;
    }

    /// <summary>A spreadsheet's merged cells leave all but the first row blank.</summary>
    private static bool Continues(TableRow row, TableRow first, RunColumns columns)
    {
        string label = row[columns.Run];
        if (label.Length > 0 && label != first[columns.Run])
        {
            return false;
        }

        bool areWeightsBlank = columns.Weights.All(plane => row[plane.Size].Length == 0);
        return areWeightsBlank || columns.WeightsIn(row).SequenceEqual(columns.WeightsIn(first));
    }

    /// <summary>A stray row may be first or last, so the stretch is split from each end.</summary>
    private static List<TableRow[]> IntoRuns(List<TableRow> stretch, TableColumn point, string usualFirstPoint)
    {
        List<TableRow[]> fromTop = SplitAtRepeats(stretch, point);
        List<TableRow[]> fromBottom = SplitAtRepeats(Enumerable.Reverse(stretch), point);
        bool isBottomBetter = Score(fromBottom, point, usualFirstPoint) > Score(fromTop, point, usualFirstPoint);
        return isBottomBetter ? fromBottom : fromTop;
    }

    /// <summary>A run ends where a point comes round again. Runs and rows come back in the file's order.</summary>
    private static List<TableRow[]> SplitAtRepeats(IEnumerable<TableRow> rows, TableColumn point)
    {
        static TableRow[] InFileOrder(IEnumerable<TableRow> run) => [.. run.OrderBy(row => row.Line)];

        List<TableRow[]> runs = [];
        Dictionary<string, TableRow> rowAtPoint = [];
        foreach (TableRow row in rows)
        {
            if (rowAtPoint.ContainsKey(row[point]))
            {
                runs.Add(InFileOrder(rowAtPoint.Values));
                rowAtPoint.Clear();
            }

            rowAtPoint[row[point]] = row;
        }

        runs.Add(InFileOrder(rowAtPoint.Values));
        return [.. runs.OrderBy(run => run[0].Line)];
    }

    /// <summary>Each row scores two for every row of its run, and one if the run begins at the usual point.</summary>
    private static long Score(List<TableRow[]> runs, TableColumn point, string usualFirstPoint)
    {
        long score = 0;
        foreach (TableRow[] run in runs)
        {
            int bonus = run[0][point] == usualFirstPoint ? 1 : 0;
            long scoreOfEachRow = (2 * run.Length) + bonus;
            score += run.Length * scoreOfEachRow;
        }

        return score;
    }
}
