namespace Balancer.Files;

/// <summary>Guesses which name a misspelt one stands for.</summary>
internal static class Spelling
{
    public static string? Nearest(string typed, IEnumerable<string> names) =>
        typed.Length > 60
            ? null
            : names
                .Select(name => (Name: name, Edits: Edits(typed.ToLowerInvariant(), name)))
                .Where(each => each.Edits <= Math.Max(2, each.Name.Length / 4))
                .OrderBy(each => each.Edits)
                .FirstOrDefault()
                .Name;

    /// <summary>Levenshtein's distance.</summary>
    private static int Edits(string from, string to)
    {
        int[] above = [.. Enumerable.Range(0, to.Length + 1)];
        for (int i = 0; i < from.Length; i++)
        {
            int[] row = new int[above.Length];
            row[0] = i + 1;
            for (int j = 0; j < to.Length; j++)
            {
                row[j + 1] = Math.Min(above[j] + (from[i] == to[j] ? 0 : 1), 1 + Math.Min(above[j + 1], row[j]));
            }

            above = row;
        }

        return above[^1];
    }
}
