namespace Balancer.Files;

/// <summary>
/// A glance at a file before it is parsed, which takes a second for each 100,000 values: what is far too much is
/// refused at once.
/// </summary>
internal static class TomlLimits
{
    private const int MostTablesOfAKind = JobRules.MostRuns;

    /// <summary>Headers and comments count as keys.</summary>
    private const int MostKeys = 100_000;

    /// <summary>A reading and its radius, at the most points in the most runs, with some to spare.</summary>
    private const int MostValues = 1_300_000;

    /// <summary>The largest table of coefficients, on one line.</summary>
    private const int MostValuesInALine = 140_000;

    public static void Check(string text, string name)
    {
        Dictionary<string, int> tableCounts = [];
        int line = 0;
        int keys = 0;
        int values = 0;
        foreach (Range range in text.AsSpan().Split('\n'))
        {
            line++;
            ReadOnlySpan<char> row = text.AsSpan(range).Trim();
            if (RepeatedTableOpenedBy(row) is { } table)
            {
                tableCounts[table] = tableCounts.GetValueOrDefault(table) + 1;
                if (tableCounts[table] > MostTablesOfAKind)
                {
                    throw TooManyTables(name, line, table, tableCounts[table]);
                }
            }

            bool isHeaderOrComment = row is ['[' or '#', ..];
            keys += row.Count('=') + (isHeaderOrComment ? 1 : 0);
            int valuesInLine = row.Count(',');
            values += valuesInLine;
            if (keys > MostKeys || values > MostValues || valuesInLine > MostValuesInALine)
            {
                throw TooManyValues(name, line);
            }
        }
    }

    /// <summary>The name in a header like <c>[[run]]</c>. Null for any other line.</summary>
    private static string? RepeatedTableOpenedBy(ReadOnlySpan<char> row)
    {
        if (row is not ['[', '[', >= 'a' and <= 'z', ..])
        {
            return null;
        }

        int end = row.IndexOf(']');
        return end < 0 ? null : row["[[".Length..end].Trim().ToString();
    }

    private static BadInputException TooManyTables(string name, int line, string table, int count) =>
        new(Say($"{name}, line {line}: this is [[{table}]] number {count}; the limit is {MostTablesOfAKind}."));

    private static BadInputException TooManyValues(string name, int line) =>
        new(
            Say($"{name}, line {line}: the file holds far more keys or values than any real one. Is it the right file?")
        );
}
