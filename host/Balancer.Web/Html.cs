using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Balancer.Web;

/// <summary>HTML or SVG that is safe to send.</summary>
public readonly record struct Markup(string? Text)
{
    public override string ToString() => Text ?? "";
}

/// <summary>Pages are interpolated strings in which every hole is escaped, unless it is markup already.</summary>
internal static class Html
{
    public static Markup H(Template template) => new(template.ToString());

    public static Markup If(bool condition, Markup markup) => condition ? markup : default;

    public static Markup Each<T>(IEnumerable<T> items, Func<T, Markup> show) => new(string.Concat(items.Select(show)));

    /// <summary>A file that is built into the program.</summary>
    public static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}

[InterpolatedStringHandler]
internal readonly struct Template(int literalLength, int formattedCount)
{
    private readonly StringBuilder _text = new(literalLength + (16 * formattedCount));

    public void AppendLiteral(string literal) => _text.Append(literal);

    public void AppendFormatted(Markup markup) => _text.Append(markup.Text);

    public void AppendFormatted(int number) => _text.Append(CultureInfo.InvariantCulture, $"{number}");

    /// <summary>A coordinate.</summary>
    public void AppendFormatted(double number) => _text.Append(CultureInfo.InvariantCulture, $"{number:0.##}");

    public void AppendFormatted(Phrase? phrase) => AppendFormatted(phrase?.Shown());

    /// <summary>Text, for an element or a quoted attribute. XML allows almost no control characters.</summary>
    public void AppendFormatted(string? text)
    {
        foreach (char letter in text ?? "")
        {
            _ = letter switch
            {
                '&' or '<' or '>' or '"' or '\'' => _text.Append(CultureInfo.InvariantCulture, $"&#{(int)letter};"),
                _ => _text.Append(
                    (char.IsControl(letter) && letter != '\n')
                    || letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
                        ? ' '
                        : letter
                ),
            };
        }
    }

    public override string ToString() => _text.ToString();
}
