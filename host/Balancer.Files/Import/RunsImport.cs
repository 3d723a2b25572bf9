namespace Balancer.Files;

/// <summary>A table of runs as a job. Each row's weights are all that was on the rotor.</summary>
[EnglishOnly]
public static class RunsImport
{
    public static (Job Job, Warning[] Warnings) Read(string path, RunColumnNames names, Conventions conventions)
    {
        var table = DelimitedTable.Open(path);
        List<TableRow> rows =
        [
            .. table
                .Rows()
                .Where(row =>
                    row.Cells[0].ToLowerInvariant().TrimEnd(':') is not ("total" or "sum" or "mean" or "average")
                ),
        ];
        var columns = RunColumns.Of(table, rows, names);
        if (
            columns
                .Readings.Concat(columns.Weights)
                .FirstOrDefault(each => Says(each.Angle, "rad") || Says(each.Angle, "radians")) is
            { Angle: { } radians }
        )
        {
            throw new BadInputException(Say($"{path}: {Quoted(radians.Name)} is in radians. Give it in degrees."));
        }

        conventions = columns.Readings.Any(each => Says(each.Angle, "lead"))
            ? conventions with
            {
                Phase = PhaseSense.Lead,
            }
            : conventions;
        string[] points = [.. rows.SelectMany(row => Readings(columns, row)).Select(each => each.Point).Distinct()];
        TableRow[][] groups =
            columns.Point is not { } point ? [.. rows.Select(row => new[] { row })]
            : SameWeights(columns, rows).ToArray() is var stretches
                ? [.. stretches.SelectMany(alike => IntoRuns(point, alike, stretches[^1][0][point]))]
            : [];
        var byWholeness = groups.ToLookup(group => group.Sum(row => Readings(columns, row).Count()) == points.Length);
        var job = new Job(points, [.. columns.Weights.Select(plane => new Plane(plane.Name))])
        {
            Name = Path.GetFileNameWithoutExtension(path),
            Conventions = conventions,
            Runs = [.. byWholeness[true].Select(group => ToRun(columns, group, points))],
        };
        return job.Runs.Count == 0
            ? throw new BadInputException(
                Say(
                    $"{path}: no run has a reading at every point ({Listed(points)}). Name the columns with --point, --run and --amplitude."
                )
            )
            : (
                job,
                [
                    .. byWholeness[false]
                        .Select(group => new Warning(
                            "incomplete-run",
                            Say(
                                $"Line {Listed(group.Select(row => Invariant($"{row.Line}")))} was left out: it is not part of a run with a reading at every point."
                            )
                        )),
                ]
            );
    }

    private static bool Says(TableColumn? column, string word) =>
        $"{column?.Heading} {column?.Unit}"
            .Split(' ', '_', '(', ')', '[', ']', ',')
            .Contains(word, StringComparer.OrdinalIgnoreCase);

    private static IEnumerable<(string Point, Reading Reading)> Readings(RunColumns columns, TableRow row) =>
        from column in columns.Readings
        let vector = column.Read(row)
        where vector is not null
        select (
            columns.Point is null ? column.Name
            : columns.Readings.Length == 1 ? row[columns.Point]
            : $"{row[columns.Point]} {column.Name}",
            vector.Value.Size >= 0
                ? new Reading(vector.Value.Size, vector.Value.Angle)
                : throw row.Fault(Say($"an amplitude cannot be negative."))
        );

    private static Weight[] Weights(RunColumns columns, TableRow row) =>
        [
            .. from plane in columns.Weights
            let vector = plane.Read(row)
            where vector is { Size: not 0 }
            select new Weight(
                plane.Name,
                vector.Value.Size,
                vector.Value.Angle
                    ?? throw row.Fault(
                        Say($"the mass in {Quoted(plane.Size.Name)} has no angle. Name its column with --angle.")
                    )
            ),
        ];

    /// <summary>Stretches of rows with one label and one set of weights. A spreadsheet's merged cells leave all but the first row blank.</summary>
    private static IEnumerable<List<TableRow>> SameWeights(RunColumns columns, List<TableRow> rows)
    {
        List<TableRow> alike = [];
        foreach (TableRow row in rows)
        {
            bool goesOn =
                alike is not [var first, ..]
                || (
                    (row[columns.Run].Length == 0 || row[columns.Run] == first[columns.Run])
                    && (
                        columns.Weights.All(plane => row[plane.Size].Length == 0)
                        || Weights(columns, row).SequenceEqual(Weights(columns, first))
                    )
                );
            if (!goesOn)
            {
                yield return alike;
                alike = [];
            }

            alike.Add(row);
        }

        yield return alike;
    }

    /// <summary>A run ends where a point comes round again. A stray row may be first or last, so both ways are tried.</summary>
    private static List<TableRow[]> IntoRuns(TableColumn point, List<TableRow> rows, string usualFirst)
    {
        List<TableRow[]> Split(IEnumerable<TableRow> ordered)
        {
            List<TableRow[]> runs = [];
            Dictionary<string, TableRow> run = [];
            foreach (TableRow row in ordered)
            {
                if (run.ContainsKey(row[point]))
                {
                    runs.Add([.. run.Values.OrderBy(each => each.Line)]);
                    run.Clear();
                }

                run[row[point]] = row;
            }

            return [.. runs.Append([.. run.Values.OrderBy(each => each.Line)]).OrderBy(each => each[0].Line)];
        }

        return new[] { Split(rows), Split(Enumerable.Reverse(rows)) }.MaxBy(runs =>
            runs.Sum(run => (long)run.Length * ((2 * run.Length) + (run[0][point] == usualFirst ? 1 : 0)))
        )!;
    }

    private static Run ToRun(RunColumns columns, TableRow[] rows, string[] points)
    {
        var readings = rows.SelectMany(row => Readings(columns, row))
            .ToDictionary(each => each.Point, each => each.Reading);
        return new Run([.. points.Select(point => readings[point])])
        {
            Name = rows[0][columns.Run] is { Length: > 0 } name && !NumberStyle.IsNumber(name) ? name : null,
            Rpm = rows.Average(row => row.Optional(columns.Rpm)) * (Says(columns.Rpm, "hz") ? 60 : 1),
            Weights = Weights(columns, rows[0]),
            Excluded = rows[0][columns.Excluded].Equals("true", StringComparison.OrdinalIgnoreCase),
        };
    }
}
