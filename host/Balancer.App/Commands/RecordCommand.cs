using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Signals;

namespace Balancer.App;

internal sealed class RecordCommand(Terminal terminal)
{
    private const string Description =
        "Save one raw burst as a recording. Example: balancer record burst.csv --port bench:rotor";

    private readonly Argument<string> _path = new("FILE") { Description = "The CSV file to create" };
    private readonly PortOptions _port = new(terminal);
    private readonly Option<bool> _sweep = new("--sweep")
    {
        Description = "Record a coast-down: start this at full speed, then switch the machine off",
    };
    private readonly Option<bool> _json = CommonOptions.Json();

    public Command Build()
    {
        var command = new Command("record", Description) { _path };
        command.With([.. _port.All, _sweep, _json]);
        command.SetAction(Run);
        return command;
    }

    private static JsonObject ToJson(Recording recording) =>
        new()
        {
            ["frames"] = recording.Seconds.Length,
            ["seconds"] = recording.Duration,
            ["has_key"] = recording.Key is not null,
        };

    private static Phrase Summary(Recording recording, string path, bool isCoastDown)
    {
        string speed = recording.Key is null ? "--rpm N" : "--tach key";
        string options = isCoastDown ? $"{speed} --sweep" : speed;
        return Say(
            $"""
            Saved {recording.Seconds.Length} frames over {recording.Duration:0.0} s. Read them with:
            balancer analyze {path} {options}
            """
        );
    }

    private void Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_path);
        if (Path.Exists(path))
        {
            throw new BadInputException(Say($"{path} exists already. Choose another name, or delete it first."));
        }

        using IReadingSource source = _port.Open(parsed);
        bool isCoastDown = parsed.GetValue(_sweep);
        var progress = MeasurementView.Progress(terminal);
        TakenRecording taken = isCoastDown
            ? source.RecordCoastDown(null, progress, terminal.Cancel)
            : source.RecordBurst(progress, terminal.Cancel);
        taken.Save(path);
        if (parsed.GetValue(_json))
        {
            terminal.Json(ToJson(taken.Recording), taken.Warnings);
            return;
        }

        terminal.Line(Summary(taken.Recording, path, isCoastDown));
        terminal.Warnings(taken.Warnings);
    }
}
