using System.CommandLine;
using Balancer.Files;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.App;

internal static class CalibrateCommand
{
    public static Command Build(Terminal terminal)
    {
        var port = new PortOptions(terminal);
        var only = new Option<string>("--sensor")
        {
            Description = "The channel to calibrate [default: each that has a sensor]",
            HelpName = "NAME",
        };
        var level = CommonOptions.Positive("--shaker", "LEVEL", "Use a shaker of this known level, instead of gravity");
        var unit = new Option<string>("--unit")
        {
            Description = "The unit of the shaker's level",
            DefaultValueFactory = _ => "m/s2 rms",
            HelpName = "UNIT",
        };
        var hertz = CommonOptions.Positive("--hz", "HZ", "The shaker's frequency");
        var command = new Command(
            "calibrate",
            "Measure each sensor's sensitivity, by turning it over or on a shaker. Example: balancer calibrate --port bench:rotor"
        ).With([.. port.WithoutReplay, only, level, unit, hertz]);
        command.SetAction(parsed =>
        {
            Shaker? shaker = (parsed.GetValue(level), parsed.GetValue(hertz)) switch
            {
                (null, null) => null,
                ({ } known, { } frequency) => new Shaker(
                    known,
                    VibrationUnit.Parse(parsed.GetRequiredValue(unit)),
                    frequency
                ),
                _ => throw new BadInputException(
                    Say($"Give the shaker's level with --shaker and its frequency with --hz, both.")
                ),
            };
            using Station station = port.Open(parsed, mayCreateCalibration: true);
            string? path = port.CalibrationPath(parsed, station);
            var dialogue = new CalibrationDialogue(terminal, station);
            foreach (int channel in dialogue.Channels(parsed.GetValue(only)))
            {
                string name = station.Path.NameOf(channel);
                double counts = shaker is null ? dialogue.InGravity(channel) : dialogue.OnShaker(channel, shaker);
                terminal.Line(
                    Say(
                        $"Channel {name}: {counts:0.0} counts a g, {100 * ((counts / station.Identity.CountsPerUnit[channel]) - 1):+0.0;-0.0} % from nominal."
                    )
                );
                station.Calibration = new Dictionary<string, double>(station.Calibration) { [name] = counts };
                if (path is not null)
                {
                    CalibrationFile.Write(path, station.Calibration);
                }
            }

            terminal.Line(
                path is null
                    ? Say(
                        $"This instrument is virtual, so nothing was saved. To keep the result, name a file with --calibration."
                    )
                    : Say(
                        $"Saved in {path}. Readings change with it, so do not mix runs from before and after in one job."
                    )
            );
        });
        return command;
    }
}
