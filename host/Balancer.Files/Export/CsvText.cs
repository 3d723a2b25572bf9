namespace Balancer.Files;

/// <summary>Text in a CSV file that a spreadsheet may open.</summary>
internal static class CsvText
{
    /// <summary>Quoted where it must be, and behind an apostrophe where it would be taken for a formula.</summary>
    public static string Cell(string text)
    {
        string cell = LooksLikeFormula(text) ? $"'{text}" : text;
        if (!cell.Any(NeedsQuotes))
        {
            return cell;
        }

        string escaped = cell.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }

    public static string Flag(bool flag) => flag ? "true" : "false";

    public static string Header(IEnumerable<string> headings) => Row(headings.Select(Cell));

    /// <summary>Of cells that are already fit to be written.</summary>
    public static string Row(IEnumerable<string> cells) => string.Join(',', cells);

    private static bool LooksLikeFormula(string text) =>
        text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..];

    private static bool NeedsQuotes(char letter) => letter is ',' or ';' or '"' || char.IsControl(letter);
}
