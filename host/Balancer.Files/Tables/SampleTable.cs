namespace Balancer.Files;

/// <summary>A file with columns of numbers: delimited text, a workbook, or sound.</summary>
public abstract class SampleTable(string path)
{
    public delegate void RowHandler(ReadOnlySpan<double> values, int line);

    public string Path => path;

    public abstract IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>Samples a second, if the file itself says.</summary>
    public virtual double? RateHz => null;

    /// <summary>The share of the file that has been read so far, where that is known.</summary>
    public abstract double? Progress { get; }

    /// <summary>The kind of file is told by its first bytes, not by its name.</summary>
    public static SampleTable Of(string path) =>
        TextFile.Reading<SampleTable>(path, () =>
            StartsWith(path, "RIFF"u8) || StartsWith(path, "RF64"u8) ? WaveFile.Open(path) : DelimitedTable.Open(path)
        );

    /// <summary>By its heading, in any letter case and with or without its unit; or by its number from 1.</summary>
    public TableColumn Column(string name)
    {
        TableColumn[] Where(Func<string, bool> matches) =>
            [.. Columns.Where(column => column.Heading is { } heading && matches(heading))];

        TableColumn[] named = new[]
        {
            Where(heading => heading == name),
            Where(heading => heading.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)),
            Where(heading => heading.Split('(', '[')[0].Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)),
        }.FirstOrDefault(
            found => found.Length > 0,
            [.. Columns.Where(column => Invariant($"{column.Index + 1}") == name)]
        );
        return named switch
        {
            [var only] => only,
            [] => throw new BadInputException(
                Say(
                    $"{path} has no column {Quoted(name)}. Its columns are {Listed(Columns.Select(column => Quoted(column.Name)))}; a number from 1 names one too."
                )
            ),
            _ => throw new BadInputException(
                Say(
                    $"{path} has {named.Length} columns called {Quoted(name)}. Name one by its number: {Listed(named.Select(column => Invariant($"{column.Index + 1}")))}."
                )
            ),
        };
    }

    /// <summary>Hands over these columns of each row, until the handler has had enough.</summary>
    public abstract void Read(IReadOnlyList<TableColumn> wanted, RowHandler handle, Func<bool> isEnough);

    protected static bool StartsWith(string path, ReadOnlySpan<byte> mark)
    {
        using FileStream stream = TextFile.Open(path);
        Span<byte> start = stackalloc byte[mark.Length];
        return stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) == start.Length
            && start.SequenceEqual(mark);
    }
}
