using System.Text.Json;
using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>
/// The three standard streams, and what else a command has of its surroundings. All that it prints is made harmless
/// first, since names come from users' files.
/// </summary>
internal sealed class Terminal(TextReader input, TextWriter output, TextWriter errors)
{
    private const string Indent = "  ";
    private const string BetweenColumns = "   ";

    /// <summary>A line that wraps could not be redrawn.</summary>
    private const int LongestStatus = 79;

    private int _statusLength;

    public TextWriter Output => output;

    public TextWriter Errors => errors;

    /// <summary>Whether a line of progress can be redrawn in place.</summary>
    public bool CanRedraw { get; init; }

    /// <summary>
    /// Whether a person's typing shows by itself. Piped answers are echoed, so that a transcript can be read.
    /// </summary>
    public bool ShowsTyping { get; init; }

    /// <summary>Set by Ctrl-C, and when the process is asked to stop.</summary>
    public CancellationToken Cancel { get; init; }

    /// <summary>Reads an environment variable.</summary>
    public Func<string, string?> Setting { get; init; } = Environment.GetEnvironmentVariable;

    public StateFolder State => StateFolder.Of(Setting(StateFolder.Variable));

    public static Terminal OfConsole(CancellationToken cancel) =>
        new(Console.In, Console.Out, Console.Error)
        {
            CanRedraw = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
            ShowsTyping = !Console.IsInputRedirected,
            Cancel = cancel,
        };

    public void Line() => Line("");

    public void Line(Phrase text) => Write(output, text);

    public void Lines(IEnumerable<string> lines, string indent = Indent) =>
        Lines(lines.Select(line => (Phrase)line), indent);

    public void Lines(IEnumerable<Phrase> lines, string indent = Indent)
    {
        foreach (Phrase line in lines)
        {
            Line(indent + line);
        }
    }

    public void Error(Phrase message) => Write(errors, "balancer: " + message);

    /// <summary>An aside, kept off standard output.</summary>
    public void Note(Phrase message) => Write(errors, message);

    public void Warning(string code, Phrase message) => Line(Say($"Warning ({code}): {message}"));

    public void Warnings(IEnumerable<Warning> warnings)
    {
        foreach (Warning warning in warnings)
        {
            Warning(warning.Code, warning.Phrase);
        }
    }

    /// <summary>Rows of cells, in aligned columns.</summary>
    public void Table(IEnumerable<Phrase[]> rows)
    {
        Phrase[][] all = [.. rows];
        int WidthOf(int column) => all.Max(row => row.ElementAtOrDefault(column)?.English.Length ?? 0);

        int columns = all.Select(row => row.Length).DefaultIfEmpty().Max();
        int[] widths = [.. Enumerable.Range(0, columns).Select(WidthOf)];
        foreach (Phrase[] row in all)
        {
            var cells = row.Select((cell, column) => cell.English.PadRight(widths[column]));
            Line(Indent + string.Join(BetweenColumns, cells).TrimEnd());
        }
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
        string? answer = ReadLine();
        if (!ShowsTyping || answer is null)
        {
            Line(answer ?? "");
        }

        return answer;
    }

    /// <summary>Null at the end of the input.</summary>
    public string? ReadLine()
    {
        if (!Cancel.CanBeCanceled)
        {
            return input.ReadLine();
        }

        // A read from the console cannot be cancelled, so it is left behind.
        Task<string?> reading = Task.Run(input.ReadLine, Cancel);
        string? line = reading.WaitAsync(Cancel).GetAwaiter().GetResult();
        Cancel.ThrowIfCancellationRequested();
        return line;
    }

    /// <summary>An Enter pressed while waiting must not confirm a weight that has not even been shown yet.</summary>
    public void DiscardTyping()
    {
        while (ShowsTyping && Console.KeyAvailable)
        {
            Console.ReadKey(intercept: true);
        }
    }

    /// <summary>Shows a line that the next one replaces. In a pipe it shows nothing.</summary>
    public void Status(Phrase status)
    {
        if (!CanRedraw)
        {
            return;
        }

        string line = Harmless(string.Concat(status.English.Take(LongestStatus)));
        errors.Write($"\r{line.PadRight(_statusLength)}");
        _statusLength = line.Length;
    }

    public void ClearStatus()
    {
        if (_statusLength > 0)
        {
            errors.Write($"\r{new string(' ', _statusLength)}\r");
            _statusLength = 0;
        }
    }

    /// <summary>Control characters could drive the terminal, and direction marks could turn a figure round.</summary>
    private static string Harmless(string text)
    {
        static bool IsHarmful(char letter) => char.IsControl(letter) || Letters.ChangesDirection(letter);

        return string.Concat(text.Select(letter => IsHarmful(letter) ? '?' : letter));
    }

    private void Write(TextWriter writer, Phrase text)
    {
        ClearStatus();
        writer.WriteLine(Harmless(text.English));
    }
}
