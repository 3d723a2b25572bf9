using System.Runtime.CompilerServices;
using nietras.SeparatedValues;

namespace Balancer.Files;

/// <summary>A table as a logger or a spreadsheet saves it. Blank rows and comments are passed over.</summary>
internal sealed class DelimitedTable : SampleTable
{
    private const int MostTextRows = 100_000;

    private readonly TableLayout _layout;
    private Stream? _reading;
    private DateTime? _firstClock;

    private DelimitedTable(string path, TableLayout layout)
        : base(path) => _layout = layout;

    public override IReadOnlyList<TableColumn> Columns => _layout.Columns;

    public override double? Progress => _reading is { CanRead: true } file ? (double)file.Position / file.Length : null;

    public static DelimitedTable Open(string path) => TextFile.Reading(path, () =>
        {
            using TextReader text = OpenText(path);
            return new DelimitedTable(path, TableLayout.Sniff(text, path));
        });

    public override void Read(IReadOnlyList<TableColumn> wanted, RowHandler handle, Func<bool> isEnough) =>
        WithRows(
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            (rows) =>
            {
                TableColumn[] columns = [.. wanted];
                double[] values = new double[columns.Length];
                int[] cells = new int[TableLayout.MostColumns + 1];
                int width = Columns.Count;
                foreach (SepReader.Row row in rows)
                {
                    // Nearly every row is plain, and needs no search for its cells.
                    int line = LineOf(row),
                        parsed = 0;
                    while (
                        parsed < columns.Length
                        && row.ColCount == width
                        && _layout.Separator != ' '
                        && row.Span[0] != '#'
                        && _layout.Numbers.TryParsePlain(row[columns[parsed].Index].Span, out values[parsed])
                    )
                    {
                        parsed++;
                    }

                    if (parsed < columns.Length)
                    {
                        int count = FindCells(row, cells, line);
                        if (count == 0)
                        {
                            continue;
                        }

                        for (int i = 0; i < columns.Length; i++)
                        {
                            values[i] = Number(
                                columns[i].Index < count ? row[cells[columns[i].Index]].Span : [],
                                columns[i],
                                line
                            );
                        }
                    }

                    handle(values, line);
                    if (isEnough())
                    {
                        return;
                    }
                }
            }
        );

    /// <summary>For a short table: every cell as text.</summary>
    public List<TableRow> Rows()
    {
        List<TableRow> all = [];
        WithRows(rows =>
        {
            int[] cells = new int[TableLayout.MostColumns + 1];
            foreach (SepReader.Row row in rows)
            {
                int line = LineOf(row);
                string[] texts = new string[FindCells(row, cells, line)];
                for (int i = 0; i < texts.Length; i++)
                {
                    texts[i] = row[cells[i]].Span.Trim().ToString().ReplaceLineEndings(" ");
                }

                all.AddRange(texts.Length > 0 ? [new TableRow(this, line, texts)] : []);
                if (all.Count > MostTextRows)
                {
                    throw new BadInputException(
                        Say(
                            $"{Path} has over {MostTextRows} rows, which is the limit for such a table. Is it a recording?"
                        )
                    );
                }
            }
        });
        return all;
    }

    public double Number(ReadOnlySpan<char> cell, TableColumn column, int line)
    {
        if (_layout.Numbers.TryParse(cell, out double value) && Math.Abs(value) <= 1e19)
        {
            return value;
        }

        // A clock's time counts in seconds from the first.
        return !column.HasNumbers && Dates.Clock(cell.ToString()) is { } clock
            ? (clock - (_firstClock ??= clock)).TotalSeconds
            : throw new BadInputException(
                cell.IsWhiteSpace()
                    ? Say(
                        $"{Path}, line {line}: column {Quoted(column.Name)} has no value. If the file was cut short, delete this line."
                    )
                    : Say(
                        $"{Path}, line {line}: {Quoted(cell.ToString())} in column {Quoted(column.Name)} is not a usable number. Mend or delete this line."
                    )
            );
    }

    private static TextReader OpenText(string path) =>
        StartsWith(path, "PK\u0003\u0004"u8) || StartsWith(path, [0xD0, 0xCF, 0x11, 0xE0])
            ? new SheetText(path)
            : TextFile.OpenText(path);

    /// <summary>With no header, the library counts its first row a line too far.</summary>
    private int LineOf(SepReader.Row row) => _layout.LinesAbove + (row.RowIndex == 0 ? 1 : row.LineNumberFrom);

    private void WithRows(Action<SepReader> read) => TextFile.Reading(Path, () =>
        {
            using TextReader text = OpenText(Path);
            _reading = (text as StreamReader)?.BaseStream;
            for (int i = 0; i < _layout.LinesAbove; i++)
            {
                text.ReadLine();
            }

            using SepReader rows = Sep.New(_layout.Separator)
                .Reader(options => options with { HasHeader = false, DisableColCountCheck = true, Unescape = true })
                .From(text);
            read(rows);
            return true;
        });

    /// <summary>Lists where the row's cells are, and returns how many there are up to the last that has anything in it.</summary>
    private int FindCells(SepReader.Row row, int[] cells, int line)
    {
        int count = 0,
            filled = 0;
        for (int i = 0; i < row.ColCount; i++)
        {
            bool isEmpty = row[i].Span.IsWhiteSpace();
            if (!isEmpty || _layout.Separator != ' ')
            {
                cells[Math.Min(count++, cells.Length - 1)] = i;
                filled = isEmpty ? filled : count;
            }
        }

        // The second is the end-of-file mark that some old programs still write.
        return filled == 0 || row[cells[0]].Span is ['#', ..] or ['\u001A'] ? 0
            : filled <= Columns.Count ? filled
            : throw new BadInputException(
                Say(
                    $"{Path}, line {line}: the row has {filled} values, but the table has {Columns.Count} columns. Decimal commas need semicolons or tabs between the values."
                )
            );
    }
}

/// <summary>One row of a short table.</summary>
internal sealed record TableRow(DelimitedTable Table, int Line, string[] Cells)
{
    public string this[TableColumn? column] => column is null ? "" : Cells.ElementAtOrDefault(column.Index) ?? "";

    public double Number(TableColumn column) => Table.Number(this[column], column with { HasNumbers = true }, Line);

    public double? Optional(TableColumn? column) => this[column] is "" or "-" ? null : Number(column!);

    public BadInputException Fault(Phrase cause) => new(Say($"{Table.Path}, line {Line}: {cause}"));
}
