using System.Text;

namespace Balancer.Files;

/// <summary>Writes TOML as a person would lay it out.</summary>
/// <param name="comments">Those of the file that it replaces, by their keys. They are put back in.</param>
internal sealed class TomlText(ILookup<string, string>? comments = null)
{
    // A list takes an item a line if it is longer than the first, and has an item longer than the second.
    private const int LongestLine = 110;
    private const int LongestShortItem = 20;

    private const char LineSeparator = '\u2028';
    private const char ParagraphSeparator = '\u2029';

    private readonly StringBuilder _text = new();
    private readonly HashSet<string> _commentedKeys = [];
    private string _tableKey = "";

    public static string String(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";

    public static string Number(double value) => Invariant($"{value:R}");

    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    public static string Inline(params IEnumerable<(string Name, string Value)> pairs)
    {
        string[] entries = [.. pairs.Select(pair => $"{Name(pair.Name)} = {pair.Value}")];
        return entries.Length == 0 ? "{}" : $"{{ {string.Join(", ", entries)} }}";
    }

    public void Table(string name) => Header($"[{name}]", name);

    /// <summary>Writes each item under a <c>[[name]]</c> of its own.</summary>
    public void Tables<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        foreach (var (index, item) in items.Index())
        {
            Header($"[[{name}]]", $"{name}[{index}]");
            write(item);
        }
    }

    /// <summary>Writes nothing for a null value, as do the other forms.</summary>
    public void Raw(string name, string? value)
    {
        if (value is null)
        {
            return;
        }

        WriteComments(_tableKey.Length == 0 ? name : $"{_tableKey}.{name}");
        _text.Append(Name(name)).Append(" = ").Append(value).Append('\n');
    }

    public void Add(string name, string? text) => Raw(name, text is null ? null : String(text));

    public void Add(string name, double? number) => Raw(name, number is null ? null : Number(number.Value));

    /// <summary>Writes nothing for the value that the key has when it is left out.</summary>
    public void AddFlag(string name, bool flag, bool byDefault = false)
    {
        if (flag != byDefault)
        {
            Raw(name, flag ? "true" : "false");
        }
    }

    /// <inheritdoc cref="AddFlag"/>
    public void Add(string name, double number, double byDefault) => Add(name, number == byDefault ? null : number);

    public void AddNumbers(string name, IEnumerable<double> numbers) => AddList(name, numbers.Select(Number));

    public void AddTexts(string name, IEnumerable<string> texts) => AddList(name, texts.Select(String));

    /// <summary>Writes nothing for an empty list, and an item a line for a long one.</summary>
    public void AddList(string name, IEnumerable<string> items)
    {
        string[] all = [.. items];
        if (all.Length == 0)
        {
            return;
        }

        string onOneLine = List(all);
        bool isLong = onOneLine.Length > LongestLine && all.Any(item => item.Length > LongestShortItem);
        Raw(name, isLong ? ListOverLines(all) : onOneLine);
    }

    /// <summary>Ends with any comments whose key is gone.</summary>
    public string Finish()
    {
        if (comments is not null)
        {
            foreach (IGrouping<string, string> group in comments)
            {
                WriteComments(group.Key);
            }
        }

        return _text.ToString();
    }

    private static string Escaped(char letter)
    {
        if (letter is '"' or '\\')
        {
            return $"\\{letter}";
        }

        if (char.IsControl(letter) || letter is LineSeparator or ParagraphSeparator)
        {
            return Invariant($"\\u{(int)letter:X4}");
        }

        return letter.ToString();
    }

    private static string ListOverLines(string[] items)
    {
        string lines = string.Concat(items.Select(item => $"  {item},\n"));
        return $"[\n{lines}]";
    }

    /// <summary>In quotes only if it must be.</summary>
    private static string Name(string name)
    {
        bool isBare = name.Length > 0 && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-');
        return isBare ? name : String(name);
    }

    private void Header(string header, string key)
    {
        _text.Append('\n');
        WriteComments(key);
        _text.Append(header).Append('\n');
        _tableKey = key;
    }

    /// <summary>Only once for each key.</summary>
    private void WriteComments(string key)
    {
        if (comments is null || _commentedKeys.Contains(key))
        {
            return;
        }

        _commentedKeys.Add(key);
        foreach (string comment in comments[key])
        {
            _text.Append(comment).Append('\n');
        }
    }
}
