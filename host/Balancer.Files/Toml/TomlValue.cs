namespace Balancer.Files;

/// <summary>A value of a TOML document that knows its key and line. Asking for the wrong type is the user's error.</summary>
internal sealed class TomlValue(string key, int line, object value)
{
    /// <summary>As in <c>run[1].readings[0]</c>.</summary>
    public string Key => key;

    public int Line => line;

    /// <summary>A string, double, bool or DateTimeOffset; a list of values; or a dictionary of them.</summary>
    public object Value => value;

    private string Label => key[(key.LastIndexOf('.') + 1)..].Split('[')[0];

    public TomlValue? this[string name] => Table.GetValueOrDefault(name);

    public OrderedDictionary<string, TomlValue> Table =>
        value as OrderedDictionary<string, TomlValue> ?? throw Fault($"{Label} must be a table of keys and values.");

    public List<TomlValue> List =>
        value as List<TomlValue> ?? throw Fault($"{Label} must be a list, in square brackets.");

    /// <summary>Tables written as <c>[[name]]</c>.</summary>
    public List<TomlValue> Tables =>
        value as List<TomlValue> ?? throw Fault($"Write [[{Label}]], with double brackets, above each {Label}.");

    public string Text => value as string ?? throw Fault($"{Label} must be text, in quotes.");

    public bool Flag => value as bool? ?? throw Fault($"{Label} must be true or false.");

    public DateTimeOffset Time =>
        value as DateTimeOffset? ?? throw Fault($"{Label} must be a date and time, like 2026-03-01T14:30:00Z.");

    public double Number =>
        value switch
        {
            double number when Math.Abs(number) <= JobRules.Largest => number,
            double => throw Fault($"{Label} must be a finite number of ordinary size."),
            string => Parse(TypedText.Number),
            _ => throw Fault($"{Label} must be a number."),
        };

    public int Whole =>
        Number is var number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue
            ? (int)number
            : throw Fault($"{Label} must be a whole number.");

    public BadInputException Fault(FormattableString cause) => new(Say(cause), key);

    public T Parse<T>(Func<string, T> parse)
    {
        string text = value is double number ? Invariant($"{number:R}") : Text;
        try
        {
            return parse(text);
        }
        catch (BadInputException problem)
        {
            throw new BadInputException(problem.Phrase, key);
        }
    }

    public T[] Each<T>(Func<TomlValue, T> read) => [.. List.Select(read)];

    /// <summary>The index of this text among the choices.</summary>
    public int Choice(params string[] choices) =>
        Array.FindIndex(choices, choice => choice.Equals(Text.Trim(), StringComparison.OrdinalIgnoreCase))
            is >= 0
                and var index
            ? index
            : throw Fault($"{Label} cannot be {Quoted(Text)}. The choices are {Listed(choices.Select(Quoted))}.");

    public TomlValue Required(string name, string example) =>
        this[name] ?? throw Fault($"{name} is missing. Add it, like this: {example}");

    /// <summary>Call this first, or a newer format's keys would be reported as misspelt.</summary>
    public TomlValue RequireFormat(int known) =>
        this["format"] switch
        {
            { Whole: var found } format when found > known => throw format.Fault(
                $"This file is in format {found}, which is newer than this program reads (format {known}). Update balancer."
            ),
            { Whole: < 1 and var found } format => throw format.Fault(
                $"There is no format {found}. Write format = {known}."
            ),
            _ => this,
        };

    /// <summary>A misspelt key would otherwise be a setting silently ignored.</summary>
    public TomlValue Allowing(params string[] names)
    {
        foreach (var (name, entry) in Table.Where(entry => !names.Contains(entry.Key)))
        {
            throw Spelling.Nearest(name, names) is { } meant
                ? entry.Fault($"Unknown key {Quoted(name)}. Did you mean {meant}?")
                : entry.Fault(
                    $"Unknown key {Quoted(name)} here. A key belongs to the last [table] above it, which takes: {string.Join(", ", names)}."
                );
        }

        return this;
    }
}
