using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>A calibrator's known level, in its unit, and its frequency.</summary>
internal sealed record Shaker(double Level, VibrationUnit Unit, double Hertz);

/// <summary>Leads through the calibration of one channel at a time. The virtual bench turns its own sensors over.</summary>
internal sealed class CalibrationDialogue(Terminal terminal, Station station)
{
    public int[] Channels(string? named)
    {
        string[] names = station.Identity.ChannelNames;
        int[] asked =
        [
            .. Enumerable
                .Range(0, names.Length)
                .Where(channel => named is null || names[channel].Equals(named, StringComparison.OrdinalIgnoreCase)),
        ];
        if (asked.Length == 0 || !station.Path.InG)
        {
            throw new BadInputException(
                station.Path.InG
                    ? Say($"There is no channel {Quoted(named!)}. The channels are {Listed(names)}.")
                    : Say($"A recording cannot be calibrated.")
            );
        }

        bool[] sensors = station.Use(meter => meter.Sensors(), null, terminal.Cancel);
        int[] present = [.. asked.Where(channel => sensors[channel])];
        return present.Length > 0 ? present : throw InputChecks.Unplugged(station.Path, asked);
    }

    public double InGravity(int channel)
    {
        station.Bench?.Machine.Stop();
        string name = station.Path.NameOf(channel);
        double up = Turned(
            channel,
            1,
            Say($"Stand sensor {name} on a level table with its measuring axis pointing straight up")
        );
        double down = Turned(channel, -1, Say($"Now turn it over, so that the axis points straight down"));
        return Sensitivity.FromGravity(station.Path, channel, up, down);
    }

    public double OnShaker(int channel, Shaker shaker)
    {
        string name = station.Path.NameOf(channel);
        WaitFor(Say($"Fix sensor {name} to the shaker and switch the shaker on"));
        var request = new MeasureRequest { UseKey = false, Rpm = 60 * shaker.Hertz };
        Measurement measured = station.Use(
            meter => meter.Measure(request),
            MeasurementView.Progress(terminal),
            terminal.Cancel
        );
        ChannelMeasurement read = measured.Channels.FirstOrDefault(each => each.Name == name)
            ?? throw InputChecks.Unplugged(station.Path, [channel]);
        return Sensitivity.FromShaker(station.Path, channel, shaker.Unit.FromG(read.First, measured.Rpm), shaker.Level);
    }

    private double Turned(int channel, int tilt, Phrase instruction)
    {
        WaitFor(instruction);
        station.Bench?.Machine.Tilt[channel] = tilt;
        return station.Use(device => device.ReadLevels(terminal.Cancel), terminal.Cancel)[channel];
    }

    private void WaitFor(Phrase instruction)
    {
        if (terminal.Ask(Say($"{instruction}, and press Enter: "))?.Trim() is null or "q")
        {
            throw new BadInputException(Say($"The calibration was stopped before this channel was done."));
        }
    }
}
