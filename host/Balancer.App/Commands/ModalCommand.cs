using System.CommandLine;
using Balancer.Files;
using Balancer.Rotors;
using Balancer.Signals;

namespace Balancer.App;

internal static class ModalCommand
{
    public static Command Build(Terminal terminal)
    {
        var path = new Argument<string?>("SWEEP")
        {
            Description = "A sweep table, in micrometres zero-to-peak. Without it, the instrument follows a coast-down",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var model = new Option<string>("--model")
        {
            Description = "A rotor model, or mode shapes from a modal test",
            HelpName = "MODEL",
            Required = true,
        };
        var modes = CommonOptions.Count("--modes", "How many modes to balance, from the lowest", 1, 16);
        var method = new Option<string>("--method")
        {
            Description = "How the modes are told apart [default: h-hat]",
        }.AcceptOnlyFromAmong("h-hat", "h");
        var check = new Option<bool>("--check")
        {
            Description = "On the virtual bench: fit the weights, coast down again, and compare the peaks",
        };
        var (port, output) = (new PortOptions(terminal), new ViewOutput(terminal));
        modes.Required = true;
        var command = new Command(
            "modal",
            "Balance a flexible rotor from one coast-down, with no trial run. Example: balancer modal --port bench:examples/flexible-rig.toml --model examples/flexible-rig.toml --modes 2 --check"
        )
        {
            path,
        }.With([model, modes, method, .. port.WithoutReplay, check, .. output.All]);
        command.SetAction(parsed =>
        {
            string? table = parsed.GetValue(path);
            output.Check(parsed, table, parsed.GetValue(model));
            ModeSet shapes = ModelFile.ReadModes(parsed.GetRequiredValue(model));
            using Station? station =
                table is null ? port.Open(parsed)
                : port.IsGiven(parsed) ? throw new BadInputException(Say($"Give a sweep table or --port, not both."))
                : null;
            if (shapes.Probes.Count == 0 || (parsed.GetValue(check) && station?.Bench is null))
            {
                throw new BadInputException(
                    shapes.Probes.Count == 0
                        ? Say($"The model has no [[probe]].")
                        : Say(
                            $"--check needs --port bench:MODEL. On a real machine, fit the weights and run this again."
                        )
                );
            }

            shapes = station is null ? shapes : FirstProbes(shapes, station.Identity.ChannelNames.Length);
            Sweep sweep = station is null
                ? SweepTable.Read(table!, [.. shapes.Probes.Select(probe => probe.Name)])
                : CoastDown(terminal, station, shapes);
            var balance = ModalBalance.Of(
                sweep,
                shapes,
                parsed.GetValue(modes)!.Value,
                parsed.GetValue(method) == "h" ? ModalMethod.H : ModalMethod.HHat
            );
            Sweep? after = null;
            if (parsed.GetValue(check))
            {
                station!.Bench!.Prepare(
                    balance.Solution.Model!.Job with
                    {
                        Fitted = balance.Solution.ToFit,
                    },
                    station.Bench.Machine.SetRpm
                );
                after = CoastDown(terminal, station, shapes);
            }

            output.Show(parsed, ModalView.Of(balance, sweep, after), () => []);
        });
        return command;
    }

    private static ModeSet FirstProbes(ModeSet shapes, int count) =>
        shapes with
        {
            Probes = [.. shapes.Probes.Take(count)],
            Modes = [.. shapes.Modes.Select(mode => mode with { AtProbes = [.. mode.AtProbes.Take(count)] })],
        };

    private static Sweep CoastDown(Terminal terminal, Station station, ModeSet shapes)
    {
        terminal.Note(Say($"Switch the machine off now, and let it coast."));
        return station
            .CoastDown(shapes.Probes.Count, MeasurementView.Progress(terminal), terminal.Cancel)
            .Scaled(Conversion.Between("g", "um").At);
    }
}
