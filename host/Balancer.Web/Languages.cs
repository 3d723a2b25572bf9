using System.Text.RegularExpressions;

namespace Balancer.Web;

/// <summary>The screen's languages, from the gettext catalogues in Languages/.</summary>
public static partial class Languages
{
    public static readonly IReadOnlyList<(Language Language, string Name)> All =
    [
        (Load("en", "."), "English"),
        (Load("pt-BR", ","), "Português"),
    ];

    /// <summary>The first of these tags that we have, by its language alone; else English.</summary>
    public static Language Choose(params IEnumerable<string?> tags) =>
        tags.SelectMany(tag =>
                All.Where(each =>
                    each.Language.Tag.Split('-')[0]
                        .Equals(tag?.Trim().Split('-', ';')[0], StringComparison.OrdinalIgnoreCase)
                )
            )
            .FirstOrDefault(All[0])
            .Language;

    /// <summary>Every entry, translated or not.</summary>
    public static Dictionary<string, string> Entries(string catalogue) =>
        Entry()
            .Matches(catalogue)
            .Select(match => (Id: Joined(match.Groups["id"]), Text: Joined(match.Groups["text"])))
            .Where(entry => entry.Id.Length > 0)
            .ToDictionary();

    private static Language Load(string tag, string decimalMark) =>
        new(tag, Entries(Asset($"{tag}.po")).Where(entry => entry.Value.Length > 0).ToDictionary(), decimalMark);

    private static string Joined(Group lines) =>
        Regex.Unescape(string.Concat(lines.Captures.Select(line => line.Value)));

    [GeneratedRegex(
        """^msgid(\s+"(?<id>(\\.|[^"\\])*)")+\s+msgstr(\s+"(?<text>(\\.|[^"\\])*)")+""",
        RegexOptions.Multiline
    )]
    private static partial Regex Entry();
}
