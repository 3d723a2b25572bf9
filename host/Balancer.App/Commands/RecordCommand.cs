using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.App;

internal static class RecordCommand
{
    public static Command Build(Terminal terminal)
    {
        var path = new Argument<string>("FILE") { Description = "The CSV file to create" };
        var port = new PortOptions(terminal);
        var coastDown = new Option<bool>("--sweep")
        {
            Description = "Record a coast-down: start this at full speed, then switch the machine off",
        };
        var json = CommonOptions.Json();
        var command = new Command(
            "record",
            "Save one raw burst as a recording. Example: balancer record burst.csv --port bench:rotor"
        )
        {
            path,
        }.With([.. port.All, coastDown, json]);
        command.SetAction(parsed =>
        {
            string file = parsed.GetRequiredValue(path);
            if (Path.Exists(file))
            {
                throw new BadInputException(Say($"{file} exists already. Choose another name, or delete it first."));
            }

            using Station station = port.Open(parsed);
            RawBurst? burst = parsed.GetValue(coastDown)
                ? null
                : station.Use(meter => meter.CaptureRaw(), MeasurementView.Progress(terminal), terminal.Cancel);
            List<Warning> warnings = [.. burst?.Warnings ?? []];
            Recording recording = burst?.ToRecording()
                ?? station.RecordCoastDown(MeasurementView.Progress(terminal), terminal.Cancel, warnings: warnings);
            RecordingFile.Write(file, recording, station.RecordingComment);
            if (parsed.GetValue(json))
            {
                terminal.Json(
                    new JsonObject
                    {
                        ["frames"] = recording.Seconds.Length,
                        ["seconds"] = recording.Duration,
                        ["has_key"] = recording.Key is not null,
                    },
                    warnings
                );
                return;
            }

            terminal.Line(
                Say(
                    $"Saved {recording.Seconds.Length} frames over {recording.Duration:0.0} s. Read them with: balancer analyze {file} {(recording.Key is null ? "--rpm N" : "--tach key")}{(burst is null ? " --sweep" : "")}"
                )
            );
            terminal.Warnings(warnings);
        });
        return command;
    }
}
