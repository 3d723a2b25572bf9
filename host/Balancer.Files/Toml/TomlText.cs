using System.Text;

namespace Balancer.Files;

/// <summary>Writes TOML as a person would lay it out, and puts the comments of the file that it replaces back in.</summary>
internal sealed class TomlText(ILookup<string, string>? comments)
{
    private const int LongestLine = 110;

    private readonly StringBuilder _text = new();
    private readonly HashSet<string> _written = [];
    private string _table = "";

    public static string String(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char letter in text)
        {
            quoted.Append(
                letter is '"' or '\\' ? $"\\{letter}"
                : char.IsControl(letter) || letter is '\u2028' or '\u2029' ? Invariant($"\\u{(int)letter:X4}")
                : letter.ToString()
            );
        }

        return quoted.Append('"').ToString();
    }

    public static string Number(double value) => Invariant($"{value:R}");

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    public static string Inline(IEnumerable<(string Name, string? Value)> pairs)
    {
        string[] given =
        [
            .. pairs.Where(pair => pair.Value is not null).Select(pair => $"{Name(pair.Name)} = {pair.Value}"),
        ];
        return given.Length == 0 ? "{}" : $"{{ {string.Join(", ", given)} }}";
    }

    public void Table(string name) => Header($"[{name}]", name);

    public void Table(string name, int index) => Header($"[[{name}]]", $"{name}[{index}]");

    /// <summary>Writes nothing for a null value, as do the other forms.</summary>
    public void Raw(string name, string? value)
    {
        if (value is not null)
        {
            Comment(_table.Length == 0 ? name : $"{_table}.{name}");
            _text.Append(Name(name)).Append(" = ").Append(value).Append('\n');
        }
    }

    public void Add(string name, string? text) => Raw(name, text is null ? null : String(text));

    public void Add(string name, double? number) => Raw(name, number is null ? null : Number(number.Value));

    /// <summary>Writes nothing for false.</summary>
    public void AddFlag(string name, bool flag) => Raw(name, flag ? "true" : null);

    /// <summary>Writes nothing for an empty list, and an item a line for a long one.</summary>
    public void AddList(string name, IEnumerable<string> items)
    {
        string[] all = [.. items];
        bool isLong = List(all).Length > LongestLine && all.Any(item => item.Length > 20);
        Raw(
            name,
            all.Length == 0 ? null
                : isLong ? $"[\n{string.Concat(all.Select(item => $"  {item},\n"))}]"
                : List(all)
        );
    }

    /// <summary>Ends with any comments whose key is gone.</summary>
    public string Finish()
    {
        foreach (string key in comments?.Select(group => group.Key) ?? [])
        {
            Comment(key);
        }

        return _text.ToString();
    }

    private static string Name(string name) =>
        name.Length > 0 && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')
            ? name
            : String(name);

    private void Header(string header, string key)
    {
        _text.Append('\n');
        Comment(key);
        _text.Append(header).Append('\n');
        _table = key;
    }

    private void Comment(string key)
    {
        foreach (string comment in _written.Add(key) ? comments?[key] ?? [] : [])
        {
            _text.Append(comment).Append('\n');
        }
    }
}
