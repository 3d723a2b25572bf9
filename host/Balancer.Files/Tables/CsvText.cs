namespace Balancer.Files;

/// <summary>Text in a CSV file that a spreadsheet may open.</summary>
internal static class CsvText
{
    /// <summary>Quoted where it must be, and behind an apostrophe where it would otherwise be taken for a formula.</summary>
    public static string Cell(string text)
    {
        string plain =
            text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..] ? $"'{text}" : text;
        return plain.Any(letter => letter is ',' or ';' or '"' || char.IsControl(letter))
            ? $"\"{plain.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : plain;
    }
}
