using System.Text.RegularExpressions;

namespace Balancer.Files;

/// <summary>The columns that the user names. Those left out are told from their headings.</summary>
public sealed record RunColumnNames(
    string? Run,
    string? Point,
    string? Rpm,
    string[] Amplitudes,
    string[] Phases,
    string[] Masses,
    string[] Angles
);

/// <summary>A size and its angle: in two columns, or in one as <c>6.28@96</c>.</summary>
internal sealed record VectorColumns(string Name, TableColumn Size, TableColumn? Angle)
{
    /// <summary>Null for an empty cell.</summary>
    public (double Size, double? Angle)? Read(TableRow row)
    {
        if (!row[Size].AsSpan().ContainsAny("@∠"))
        {
            return row.Optional(Size) is { } size ? (size, row.Optional(Angle)) : null;
        }

        try
        {
            return TypedText.Vector(row[Size]);
        }
        catch (BadInputException problem)
        {
            throw row.Fault(problem.Phrase);
        }
    }
}

/// <summary>What each column of a table of runs holds. With a column of points, it has one reading a row.</summary>
internal sealed partial record RunColumns(
    TableColumn? Run,
    TableColumn? Point,
    TableColumn? Rpm,
    TableColumn? Excluded,
    VectorColumns[] Readings,
    VectorColumns[] Weights
)
{
    public static RunColumns Of(DelimitedTable table, List<TableRow> rows, RunColumnNames names)
    {
        IReadOnlyList<TableColumn> all = table.Columns;
        static bool Is(TableColumn? column, Regex heading) => heading.IsMatch(column?.Heading ?? "");
        TableColumn? One(string? name, Regex heading) =>
            name is null ? all.FirstOrDefault(column => Is(column, heading)) : table.Column(name);
        bool HasVectors(TableColumn column) => rows.Any(row => row[column].AsSpan().ContainsAny("@∠"));
        TableColumn? AngleAfter(TableColumn column)
        {
            // One with the same name; or the only one with the usual word for this kind; or the next, if that is no other's.
            TableColumn[] angles = HasVectors(column) ? [] : [.. all.Where(each => Is(each, AngleHeading()))];
            TableColumn[] named =
            [
                .. angles.Where(each => Bare(each).Equals(Bare(column), StringComparison.OrdinalIgnoreCase)),
            ];
            TableColumn[] usual = [.. named.Where(each => Is(each, PhaseHeading()) != Is(column, MassHeading()))];
            return named is [var only] && Bare(column).Length > 0 ? only
                : usual is [var one] && (Is(column, MassHeading()) || Is(column, AmplitudeHeading())) ? one
                : angles.FirstOrDefault(next =>
                    next.Index == column.Index + 1
                    && (
                        Bare(next).Length == 0
                        || named.Contains(next)
                        || !all.Except(angles)
                            .Any(other => Bare(other).Equals(Bare(next), StringComparison.OrdinalIgnoreCase))
                    )
                );
        }

        VectorColumns[] Pairs(
            string[] sizes,
            string[] angles,
            Func<TableColumn, bool> isUsual,
            string options,
            string stem
        )
        {
            TableColumn[] found =
                sizes.Length > 0
                    ? [.. sizes.Select(table.Column)]
                    : [.. all.Where(column => !Is(column, AngleHeading()) && isUsual(column))];
            return found.Length == 0 || (angles.Length > 0 && angles.Length != found.Length)
                ? throw new BadInputException(
                    Say(
                        $"{table.Path}: name the columns with {options}, one of each for each {stem}. They are {Listed(all.Select(column => Quoted(column.Name)))}; a number from 1 names one too."
                    )
                )
                :
                [
                    .. found.Select(
                        (size, i) =>
                            new VectorColumns(
                                NameOf(size, found, stem),
                                size,
                                angles.Length > 0 ? table.Column(angles[i]) : AngleAfter(size)
                            )
                    ),
                ];
        }

        var (run, rpm) = (One(names.Run, RunHeading()), One(names.Rpm, RpmHeading()));
        VectorColumns[] weights = Pairs(
            names.Masses,
            names.Angles,
            column => Is(column, MassHeading()) && column != run && (column.HasNumbers || HasVectors(column)),
            "--mass and --angle",
            "plane"
        );
        VectorColumns[] readings = Pairs(
            names.Amplitudes,
            names.Phases,
            column =>
                column != run
                && column != rpm
                && weights.All(weight => weight.Size != column)
                && (
                    HasVectors(column)
                    || (column.HasNumbers && (Is(column, AmplitudeHeading()) || AngleAfter(column) is not null))
                ),
            "--amplitude and --phase",
            "point"
        );

        // Labels that come round again, row after row, are points, whatever their heading.
        TableColumn? point =
            One(names.Point, PointHeading()) is { } headed && readings.All(reading => reading.Size != headed) ? headed
            : readings.Length > 1 ? null
            : all.FirstOrDefault(column =>
                !column.HasNumbers
                && !HasVectors(column)
                && column != run
                && rows.Select(row => row[column]).Distinct().Count() is > 1 and var kinds
                && 2 * kinds <= rows.Count
            );
        run ??= all.FirstOrDefault(column =>
            !column.HasNumbers && !HasVectors(column) && column != point && rows.All(row => row[column].Length > 0)
        );
        return new RunColumns(
            run,
            point,
            rpm,
            all.FirstOrDefault(column => column.Heading == "excluded"),
            readings,
            weights
        );
    }

    /// <summary>The heading without its word for the quantity, if that leaves names that differ.</summary>
    private static string NameOf(TableColumn column, TableColumn[] all, string stem) =>
        all.All(each => Bare(each).Length > 0) && all.DistinctBy(Bare).Count() == all.Length
            ? Bare(column)
            : Invariant($"{(stem == "plane" ? "P" : "point ")}{Array.IndexOf(all, column) + 1}");

    private static string Bare(TableColumn column) =>
        Quantity().Replace(column.Heading ?? "", "").Trim(' ', '_', '-', '.', ':');

    [GeneratedRegex("phase|fase", RegexOptions.IgnoreCase)]
    private static partial Regex PhaseHeading();

    [GeneratedRegex(@"^(run|corrida|rodada|lauf|essai)", RegexOptions.IgnoreCase)]
    private static partial Regex RunHeading();

    [GeneratedRegex(@"^(point|sensor|probe|bearing|location|channel|ponto|mancal|messpunkt)$", RegexOptions.IgnoreCase)]
    private static partial Regex PointHeading();

    [GeneratedRegex(@"rpm|^speed|drehzahl|^rota", RegexOptions.IgnoreCase)]
    private static partial Regex RpmHeading();

    [GeneratedRegex(@"phase|fase|angle|[aâá]ngulo|winkel|deg|°", RegexOptions.IgnoreCase)]
    private static partial Regex AngleHeading();

    [GeneratedRegex(@"mass|masa|weight|peso|gewicht|plane|trial", RegexOptions.IgnoreCase)]
    private static partial Regex MassHeading();

    [GeneratedRegex(@"amp|vib|^reading", RegexOptions.IgnoreCase)]
    private static partial Regex AmplitudeHeading();

    [GeneratedRegex(
        @"(?<![a-z])(amp(l|litude)?|vibration|mass[ae]?|weight|trial|peso|phase|fase|angle)(?![a-z])|[(\[].*[)\]]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Quantity();
}
