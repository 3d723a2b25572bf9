namespace Balancer.Files;

/// <summary>Works out the shape of a delimited text file from its first lines. Lines count from 0 here.</summary>
internal sealed class LayoutSniffer
{
    private const int SniffedCharacters = 256 * 1024;
    private const int SniffedLines = 400;

    /// <summary>How far below its opening a quoted cell may close.</summary>
    private const int MostBreaksInACell = 3;

    /// <summary>A comma comes late, because it may be a decimal mark.</summary>
    private const string Separators = "\t;|, ";

    private readonly char _separator;
    private readonly SniffedRow[] _rows;
    private readonly int[] _dataLines;

    private LayoutSniffer(string[] lines, char separator)
    {
        _separator = separator;
        _rows = [.. lines.Select(line => new SniffedRow(line, separator))];
        _dataLines = [.. Enumerable.Range(0, _rows.Length).Where(line => _rows[line].IsData)];
    }

    public static TableLayout Sniff(TextReader text, string name)
    {
        string[] lines = FirstLines(text, name);
        JoinQuoted(lines);
        foreach (char separator in Separators)
        {
            var sniffer = new LayoutSniffer(lines, separator);
            if (sniffer.IsMostlyData())
            {
                return sniffer.Describe(name);
            }
        }

        throw new BadInputException(
            Say(
                $"""
                {name} is not a table of numbers. It needs two columns or more,
                separated by commas, semicolons, tabs or spaces.
                """
            )
        );
    }

    private static string[] FirstLines(TextReader text, string name)
    {
        char[] start = new char[SniffedCharacters];
        int count = text.ReadBlock(start);
        bool isWholeFile = count < start.Length;

        // The sample may end inside a line.
        string[] all = new string(start, 0, count).Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        int wholeLines = isWholeFile ? all.Length : all.Length - 1;
        string[] lines = all[..Math.Min(wholeLines, SniffedLines)];
        if (isWholeFile && lines.All(string.IsNullOrWhiteSpace))
        {
            throw new BadInputException(Say($"{name} is empty."));
        }

        return lines;
    }

    /// <summary>
    /// A quoted cell may hold a line break. Its row then stands on its last line, so that lines keep their numbers.
    /// </summary>
    private static void JoinQuoted(string[] lines)
    {
        for (int i = 0; i + 1 < lines.Length; i++)
        {
            IEnumerable<string> below = lines.Skip(i + 1).Take(MostBreaksInACell);
            if (HasLoneQuote(lines[i]) && below.Any(HasLoneQuote))
            {
                lines[i + 1] = $"{lines[i]} {lines[i + 1]}";
                lines[i] = "";
            }
        }
    }

    private static bool HasLoneQuote(string line) => int.IsOddInteger(line.AsSpan().Count('"'));

    private static TableColumn DescribeColumn(int index, Header header, SniffedRow[] data)
    {
        string? heading = header.Headings?[index];
        string unit = header.Units?[index].Trim('(', ')', '[', ']') ?? "";
        bool hasNumbers = data.Any(row => index < row.Cells.Length && NumberStyle.IsNumber(row[index]));
        return new TableColumn(index, string.IsNullOrEmpty(heading) ? null : heading, unit, hasNumbers);
    }

    /// <summary>From the first row of data down, more than half of the rows that are not blank are data.</summary>
    private bool IsMostlyData()
    {
        if (_dataLines.Length == 0)
        {
            return false;
        }

        int filledRows = _rows.Skip(_dataLines[0]).Count(row => !row.IsBlank);
        return 2 * _dataLines.Length > filledRows;
    }

    private TableLayout Describe(string name)
    {
        int width = CommonestWidth();
        if (width > TableLayout.MostColumns)
        {
            throw new BadInputException(
                Say(
                    $"""
                    {name} has {width} columns; the limit is {TableLayout.MostColumns}.
                    Each signal goes down a column.
                    """
                )
            );
        }

        Header header = FindHeader(width);
        SniffedRow[] data = [.. _rows.Skip(header.LinesAbove).Where(row => row.IsData)];
        int count = Math.Max(width, header.Headings?.Width ?? 0);
        TableColumn[] columns = [.. Enumerable.Range(0, count).Select(index => DescribeColumn(index, header, data))];
        string[] numbers = [.. data.SelectMany(row => row.Cells).Where(NumberStyle.IsNumber)];
        return new TableLayout(_separator, NumberStyle.Of(numbers, _separator), header.LinesAbove, columns);
    }

    private int CommonestWidth() => _dataLines.CountBy(line => _rows[line].Width).MaxBy(tally => tally.Value).Key;

    private int FirstLineOfData(int width)
    {
        // A logger's preamble can hold a few numbers too, but above its header.
        int first = _dataLines.First(line => _rows[line].Width == width);

        // In a table of runs, the first has no weights, and so is shorter than the rest.
        bool beginsWithText = _dataLines[0] > 0;
        while (beginsWithText && _dataLines.Contains(first - 1))
        {
            first--;
        }

        return first;
    }

    private Header FindHeader(int width)
    {
        int firstLineOfData = FirstLineOfData(width);
        SniffedRow[] above = _rows[..firstLineOfData];
        SniffedRow[] texts = [.. above.Where(row => !row.IsData && !row.IsBlank)];

        bool hasUnits = texts.Length > 1 && texts[^2].Width >= width && texts[^1].IsUnits;
        SniffedRow? units = hasUnits ? texts[^1] : null;

        bool SpansTable(SniffedRow row) => row.Cells.Length >= width && row.FilledCells > width / 2;
        SniffedRow? headings = texts.LastOrDefault(row => row != units && SpansTable(row));
        if (headings is null)
        {
            return new Header(Headings: null, units, firstLineOfData);
        }

        int lastLineOfText = Array.IndexOf(above, texts[^1]);
        return new Header(headings, units, lastLineOfText + 1);
    }

    private sealed record Header(SniffedRow? Headings, SniffedRow? Units, int LinesAbove);
}
