namespace Balancer.Files;

/// <summary>A glance at a file before it is parsed, which takes a second for each 100,000 values: what is far too much is refused at once.</summary>
internal static class TomlLimits
{
    private const int MostTablesOfAKind = JobRules.MostRuns;
    private const int MostKeys = 100_000;

    /// <summary>A reading and its radius, at the most points in the most runs, with some to spare.</summary>
    private const int MostValues = 1_300_000;

    /// <summary>The largest table of coefficients, on one line.</summary>
    private const int MostValuesInALine = 140_000;

    public static void Check(string text, string name)
    {
        Dictionary<string, int> tables = [];
        int line = 0,
            keys = 0,
            values = 0;
        foreach (Range range in text.AsSpan().Split('\n'))
        {
            ReadOnlySpan<char> row = text.AsSpan(range).Trim();
            int commas = row.Count(',');
            (line, keys, values) = (
                line + 1,
                keys + row.Count('=') + (row is ['[' or '#', ..] ? 1 : 0),
                values + commas
            );
            if (
                row is ['[', '[', >= 'a' and <= 'z', ..]
                && row.IndexOf(']') is > 0 and var end
                && row[2..end].Trim().ToString() is var table
                && (tables[table] = tables.GetValueOrDefault(table) + 1) > MostTablesOfAKind
            )
            {
                throw new BadInputException(
                    Say(
                        $"{name}, line {line}: this is [[{table}]] number {MostTablesOfAKind + 1}; the limit is {MostTablesOfAKind}."
                    )
                );
            }

            if (keys > MostKeys || values > MostValues || commas > MostValuesInALine)
            {
                throw new BadInputException(
                    Say(
                        $"{name}, line {line}: the file holds far more keys or values than any real one. Is it the right file?"
                    )
                );
            }
        }
    }
}
