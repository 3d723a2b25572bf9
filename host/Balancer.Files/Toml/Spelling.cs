namespace Balancer.Files;

/// <summary>Guesses which name a misspelt one stands for.</summary>
internal static class Spelling
{
    private const int LongestTyped = 60;

    // A name may be this many edits away, or one for every four of its letters if that is more.
    private const int EditsAlwaysAllowed = 2;
    private const int LettersPerEdit = 4;

    /// <summary>Null if none is near.</summary>
    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        if (typed.Length > LongestTyped)
        {
            return null;
        }

        string lowered = typed.ToLowerInvariant();
        string? nearest = null;
        int fewestEdits = int.MaxValue;
        foreach (string name in names)
        {
            int edits = EditDistance(lowered, name);
            int allowed = Math.Max(EditsAlwaysAllowed, name.Length / LettersPerEdit);
            if (edits <= allowed && edits < fewestEdits)
            {
                nearest = name;
                fewestEdits = edits;
            }
        }

        return nearest;
    }

    /// <summary>Levenshtein's distance, keeping one row of its table at a time.</summary>
    private static int EditDistance(string from, string to)
    {
        int[] above = [.. Enumerable.Range(0, to.Length + 1)];
        for (int i = 0; i < from.Length; i++)
        {
            int[] row = new int[above.Length];
            row[0] = i + 1;
            for (int j = 0; j < to.Length; j++)
            {
                int bySubstitution = above[j] + (from[i] == to[j] ? 0 : 1);
                int byDeletion = above[j + 1] + 1;
                int byInsertion = row[j] + 1;
                row[j + 1] = Math.Min(bySubstitution, Math.Min(byDeletion, byInsertion));
            }

            above = row;
        }

        return above[^1];
    }
}
