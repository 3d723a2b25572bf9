using System.Text.Json;
using System.Text.Json.Nodes;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>The three standard streams. All that it prints is made harmless first, since names come from users' files.</summary>
internal sealed class Terminal(TextReader input, TextWriter output, TextWriter errors)
{
    private int _statusLength;

    public TextWriter Output => output;

    public TextWriter Errors => errors;

    /// <summary>Whether a line of progress can be redrawn in place.</summary>
    public bool CanRedraw { get; init; }

    /// <summary>Whether a person's typing shows by itself. Piped answers are echoed, so that a transcript can be read.</summary>
    public bool ShowsTyping { get; init; }

    public CancellationToken Cancel { get; init; }

    /// <summary>Reads an environment variable.</summary>
    public Func<string, string?> Setting { get; init; } = Environment.GetEnvironmentVariable;

    public static Terminal OfConsole() =>
        new(Console.In, Console.Out, Console.Error)
        {
            CanRedraw = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            ShowsTyping = !Console.IsInputRedirected,
        };

    public void Line() => Line("");

    public void Line(Phrase text) => Write(output, text);

    public void Lines(IEnumerable<string> lines, string indent = "  ") =>
        Lines(lines.Select(line => (Phrase)line), indent);

    public void Lines(IEnumerable<Phrase> lines, string indent = "  ")
    {
        foreach (Phrase line in lines)
        {
            Line(indent + line);
        }
    }

    public void Error(Phrase message) => Write(errors, $"balancer: {message}");

    /// <summary>An aside, kept off standard output.</summary>
    public void Note(Phrase message) => Write(errors, message);

    public void Warnings(IEnumerable<Warning> warnings) =>
        Lines(warnings.Select(warning => Say($"Warning ({warning.Code}): {warning.Message}")), "");

    /// <summary>Rows of cells, in aligned columns.</summary>
    public void Table(IEnumerable<Phrase[]> rows)
    {
        string[][] all = [.. rows.Select(row => row.Select(cell => cell.English).ToArray())];
        int[] widths =
        [
            .. Enumerable
                .Range(0, all.Select(row => row.Length).DefaultIfEmpty().Max())
                .Select(column => all.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0)),
        ];
        Lines(
            all.Select(row => string.Join("   ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd())
        );
    }

    public void Json(JsonObject result, IEnumerable<Warning> warnings)
    {
        ClearStatus();
        result["warnings"] = warnings.ToJson(warning => new JsonObject
        {
            ["code"] = warning.Code,
            ["message"] = warning.Message,
        });
        output.WriteLine(result.ToJsonString(new JsonSerializerOptions { WriteIndented = true }));
    }

    /// <summary>Null at the end of the input.</summary>
    public string? Ask(Phrase prompt)
    {
        ClearStatus();
        output.Write(Harmless(prompt.English));
        output.Flush();
        string? answer = input.ReadLine();
        if (!ShowsTyping || answer is null)
        {
            Line(answer ?? "");
        }

        return answer;
    }

    /// <summary>An Enter pressed while waiting must not confirm a weight that has not even been shown yet.</summary>
    public void DiscardTyping()
    {
        while (ShowsTyping && Console.KeyAvailable)
        {
            Console.ReadKey(intercept: true);
        }
    }

    public string? ReadLine() => input.ReadLine();

    /// <summary>Shows a line that the next one replaces. In a pipe it shows nothing.</summary>
    public void Status(Phrase status)
    {
        if (CanRedraw)
        {
            // A line that wraps could not be redrawn.
            string text = status.English;
            string line = Harmless(text.Length > 79 ? text[..79] : text);
            errors.Write($"\r{line.PadRight(_statusLength)}");
            _statusLength = line.Length;
        }
    }

    /// <summary>Control characters could drive the terminal, and direction marks could turn a figure round.</summary>
    private static string Harmless(string text) =>
        string.Concat(
            text.Select(letter =>
                char.IsControl(letter) || letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
                    ? '?'
                    : letter
            )
        );

    private void Write(TextWriter writer, Phrase text)
    {
        ClearStatus();
        writer.WriteLine(Harmless(text.English));
    }

    private void ClearStatus()
    {
        if (_statusLength > 0)
        {
            errors.Write($"\r{new string(' ', _statusLength)}\r");
            _statusLength = 0;
        }
    }
}
