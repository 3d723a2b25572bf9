using System.CommandLine;
using Balancer.Files;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>The options that say what a recording's columns hold.</summary>
internal sealed class ColumnOptions(Terminal terminal)
{
    private readonly Option<string> _tach = new("--tach")
    {
        Description = "The keyphasor's column: a heading, or a number from 1",
        HelpName = "COL",
    };
    private readonly Option<string[]> _channels = new("--channel")
    {
        Description = "A column of vibration; repeat for more. By default, all the others",
        HelpName = "COL",
    };
    private readonly Option<string> _time = new("--time")
    {
        Description = "The column of time, if its heading does not say so",
        HelpName = "COL",
    };
    private readonly Option<double?> _rate = CommonOptions.Positive(
        "--rate",
        "HZ",
        "Samples a second, for a recording with no column of time"
    );
    private readonly Option<string> _edge = new Option<string>("--edge")
    {
        Description = "The key's edge that is shaft angle 0 [default: rising]",
    }.AcceptOnlyFromAmong("rising", "falling");
    private readonly Option<double?> _from = new("--from")
    {
        Description = "Start this many seconds into the recording",
        HelpName = "S",
        CustomParser = result => CommonOptions.Parse(result, "--from", text => (double?)TypedText.Number(text)),
    };
    private readonly Option<double?> _to = CommonOptions.Positive(
        "--to",
        "S",
        "Stop this many seconds into the recording"
    );

    public IEnumerable<Option> All => [_tach, _channels, _time, _rate, _edge];

    public IEnumerable<Option> WithSpan => [.. All, _from, _to];

    /// <summary>Says which file a refusal is about.</summary>
    public static T Naming<T>(string file, Func<T> analyse)
    {
        try
        {
            return analyse();
        }
        catch (NoSignalException problem)
        {
            throw new NoSignalException(Say($"{file}: {problem.Phrase}"));
        }
    }

    public KeyEdge Edge(ParseResult parsed) => parsed.GetValue(_edge) == "falling" ? KeyEdge.Falling : KeyEdge.Rising;

    public bool HasKey(ParseResult parsed) => parsed.GetValue(_tach) is not null;

    public Recording Read(ParseResult parsed, string path) => RecordingFile.Read(path, Choice(parsed), Progress);

    /// <summary>For a recording of any length.</summary>
    public T Stream<T>(ParseResult parsed, string path, T reader)
        where T : PieceReader
    {
        RecordingFile.Stream(path, Choice(parsed), Progress, reader.Add);
        return reader;
    }

    private void Progress(double? share)
    {
        terminal.Cancel.ThrowIfCancellationRequested();
        terminal.Status(
            share is null ? Say($"Reading. Ctrl-C stops.") : Say($"Reading, {100 * share:0} %. Ctrl-C stops.")
        );
    }

    private RecordingColumns Choice(ParseResult parsed) =>
        parsed.GetValue(_time) is not null && parsed.GetValue(_rate) is not null
            ? throw new BadInputException(Say($"Give --time or --rate, not both."))
            : new RecordingColumns(
                parsed.GetValue(_tach),
                parsed.GetValue(_channels) ?? [],
                parsed.GetValue(_time),
                parsed.GetValue(_rate)
            )
            {
                Span = (parsed.GetValue(_from) ?? 0, parsed.GetValue(_to) ?? double.PositiveInfinity),
            };
}
