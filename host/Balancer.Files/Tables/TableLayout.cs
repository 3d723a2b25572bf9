using System.Text.RegularExpressions;

namespace Balancer.Files;

/// <summary>The shape of a delimited text file, worked out from its first lines.</summary>
/// <param name="Separator">A space stands for any run of spaces.</param>
/// <param name="Numbers">Decimal point or comma.</param>
/// <param name="LinesAbove">Titles, headers and units above the data.</param>
/// <param name="Columns">From left to right.</param>
internal sealed partial record TableLayout(
    char Separator,
    NumberStyle Numbers,
    int LinesAbove,
    IReadOnlyList<TableColumn> Columns
)
{
    public const int MostColumns = 256;

    private const int SniffedCharacters = 256 * 1024;
    private const int SniffedLines = 400;

    /// <summary>A comma comes late, because it may be a decimal mark.</summary>
    private const string Separators = "\t;|, ";

    public static TableLayout Sniff(TextReader text, string name)
    {
        char[] start = new char[SniffedCharacters];
        int count = text.ReadBlock(start);
        string[] lines =
        [
            .. new string(start, 0, count)
                .Split(["\r\n", "\n", "\r"], StringSplitOptions.None)
                .SkipLast(count == start.Length ? 1 : 0)
                .Take(SniffedLines),
        ];
        if (count < start.Length && lines.All(string.IsNullOrWhiteSpace))
        {
            throw new BadInputException(Say($"{name} is empty."));
        }

        JoinQuoted(lines);
        foreach (char separator in Separators)
        {
            string[][] rows = [.. lines.Select(line => line.StartsWith('#') ? [] : Split(line, separator))];
            int[] data = [.. Enumerable.Range(0, rows.Length).Where(line => IsData(rows[line]))];
            if (data.Length > 0 && 2 * data.Length > rows.Skip(data[0]).Count(row => row.Any(cell => cell.Length > 0)))
            {
                return Describe(name, separator, rows, data);
            }
        }

        throw new BadInputException(
            Say(
                $"{name} is not a table of numbers. It needs two columns or more, separated by commas, semicolons, tabs or spaces."
            )
        );
    }

    /// <summary>A quoted cell may hold a line break. Its row then stands on its last line, so that lines keep their numbers.</summary>
    private static void JoinQuoted(string[] lines)
    {
        static bool IsOpen(string line) => line.Count(letter => letter == '"') % 2 == 1;

        for (int i = 0; i + 1 < lines.Length; i++)
        {
            if (IsOpen(lines[i]) && lines.Skip(i + 1).Take(3).Any(IsOpen))
            {
                (lines[i], lines[i + 1]) = ("", $"{lines[i]} {lines[i + 1]}");
            }
        }
    }

    private static TableLayout Describe(string name, char separator, string[][] rows, int[] data)
    {
        int width = data.Select(line => Width(rows[line])).CountBy(each => each).MaxBy(each => each.Value).Key;
        if (width > MostColumns)
        {
            throw new BadInputException(
                Say($"{name} has {width} columns; the limit is {MostColumns}. Each signal goes down a column.")
            );
        }

        // A logger's preamble can hold a few numbers too, but above its header.
        int widest = data.First(line => Width(rows[line]) == width);

        // In a table of runs, the first has no weights, and so is shorter than the rest.
        while (data.Contains(widest - 1) && data[0] > 0)
        {
            widest--;
        }

        int[] headings =
        [
            .. Enumerable
                .Range(0, widest)
                .Where(line => !IsData(rows[line]) && rows[line].Any(cell => cell.Length > 0)),
        ];
        string[] units =
            headings.Length > 1 && Width(rows[headings[^2]]) >= width && IsUnits(rows[headings[^1]])
                ? rows[headings[^1]]
                : [];
        int headerLine = headings
            .SkipLast(units.Length > 0 ? 1 : 0)
            .LastOrDefault(
                line => rows[line].Length >= width && rows[line].Count(cell => cell.Length > 0) > width / 2,
                -1
            );
        string[] header = headerLine < 0 ? [] : rows[headerLine];
        int first = headerLine < 0 ? widest : headings[^1] + 1;
        string[][] sample = [.. data.Where(line => line >= first).Select(line => rows[line])];
        TableColumn[] columns =
        [
            .. Enumerable
                .Range(0, Math.Max(width, Width(header)))
                .Select(i => new TableColumn(
                    i,
                    header.ElementAtOrDefault(i) is { Length: > 0 } heading ? heading : null,
                    units.ElementAtOrDefault(i)?.Trim('(', ')', '[', ']') ?? "",
                    sample.Any(row => i < row.Length && NumberStyle.IsNumber(row[i]))
                )),
        ];
        return new TableLayout(
            separator,
            NumberStyle.Of([.. sample.SelectMany(row => row).Where(NumberStyle.IsNumber)], separator),
            first,
            columns
        );
    }

    private static int Width(string[] row) => Array.FindLastIndex(row, cell => cell.Length > 0) + 1;

    private static bool IsUnits(string[] row) => 2 * row.Count(cell => UnitCell().IsMatch(cell)) >= row.Length;

    /// <summary>A row may have labels too. A vector, like 6.28@96, is two figures.</summary>
    private static bool IsData(string[] row) =>
        row.Length > 1
        && row.Select(Figures).Sum() is >= 2 and var figures
        && 5 * figures >= 2 * row.Count(cell => cell.Length > 0);

    private static int Figures(string cell, int place) =>
        NumberStyle.IsNumber(cell)
        || (
            place == 0
            && (Dates.Clock(cell) ?? Dates.Parse(cell, dayFirst: true) ?? Dates.Parse(cell, dayFirst: false))
                is not null
        )
            ? 1
        : cell.Split('@', '∠') is [var size, _] && NumberStyle.IsNumber(size) ? 2
        : 0;

    private static string[] Split(string line, char separator)
    {
        List<string> cells = [];
        bool quoted = false;
        for (int i = 0, start = 0; i <= line.Length; i++)
        {
            quoted ^= i < line.Length && line[i] == '"';
            if (i == line.Length || (line[i] == separator && !quoted))
            {
                string cell = line[start..i].Trim();
                cells.Add(
                    cell is ['"', .. var inside, '"']
                        ? inside.Replace("\"\"", "\"", StringComparison.Ordinal).Trim()
                        : cell
                );
                start = i + 1;
            }
        }

        return [.. cells.Where(cell => separator != ' ' || cell.Length > 0)];
    }

    [GeneratedRegex(
        @"^(|-|\(.*\)|\[.*\]|[muµμn]?(s|sec|v|g|m)|seconds?|volts?|counts?|mils?|m/s(\^?2|²)|mm/s|in/s|rpm|deg|°|%|hz|units?|kg)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex UnitCell();
}

/// <param name="Index">From 0.</param>
/// <param name="Heading">Null in a table with no header.</param>
/// <param name="Unit">From a row of units, if there is one.</param>
/// <param name="HasNumbers">False for a column of labels.</param>
public sealed record TableColumn(int Index, string? Heading, string Unit, bool HasNumbers)
{
    public string Name => Heading ?? Invariant($"{Index + 1}");
}
