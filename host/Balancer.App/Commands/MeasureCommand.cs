using System.CommandLine;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.App;

internal static class MeasureCommand
{
    public static Command Build(Terminal terminal)
    {
        var port = new PortOptions(terminal);
        var rpm = CommonOptions.Positive("--rpm", "N", "With no keyphasor: find the 1x amplitude near this speed");
        var expected = CommonOptions.Positive(
            "--expect-rpm",
            "N",
            "Trust a key that says about this speed, even if the machine shakes at a fraction of it"
        );
        var standstill = new Option<bool>("--standstill")
        {
            Description = "With the machine stopped: show hum, and vibration from elsewhere",
        };
        var sweep = new Option<bool>("--sweep")
        {
            Description = "Follow a coast-down: start this at full speed, then switch the machine off",
        };
        var output = new ViewOutput(terminal);
        var command = new Command(
            "measure",
            "Take one settled reading from the instrument. Example: balancer measure --port bench:rotor"
        ).With([.. port.All, rpm, expected, standstill, sweep, .. output.All]);
        command.SetAction(parsed =>
        {
            output.Check(parsed);
            if (output.WantsFiles(parsed) && !parsed.GetValue(sweep))
            {
                throw new BadInputException(
                    Say(
                        $"--plot and --out go with --sweep. For other views, save a burst with balancer record, and analyze that."
                    )
                );
            }

            using Station station = port.Open(parsed);
            var progress = MeasurementView.Progress(terminal);
            if (parsed.GetValue(standstill))
            {
                StandstillView.Print(
                    terminal,
                    station.AtStandstill(null, progress, terminal.Cancel),
                    output.WantsJson(parsed)
                );
                return;
            }

            if (parsed.GetValue(sweep))
            {
                terminal.Note(Say($"Switch the machine off now, and let it coast."));
                Sweep found = station.CoastDown(null, progress, terminal.Cancel);
                output.Show(parsed, Views.Of(found, new ViewRequest("bode") { Unit = found.InG ? "g" : null }), found);
                return;
            }

            var request = new MeasureRequest
            {
                Rpm = parsed.GetValue(rpm) ?? parsed.GetValue(expected),
                UseKey = parsed.GetValue(rpm) is null,
            };
            MeasurementView.Print(
                terminal,
                station.Use(meter => meter.Measure(request), progress, terminal.Cancel),
                output.WantsJson(parsed)
            );
        });
        return command;
    }
}
