using System.Text.Json.Nodes;
using Balancer.Signals;

namespace Balancer.Rotors;

/// <summary>Each probe's amplitude and phase against speed, from a model's sweep in micrometres.</summary>
internal static class ResponseView
{
    private const string Unit = "um";

    /// <summary>Of more speeds than this, only the highest reading is put in words.</summary>
    private const int MostSpeedsTold = 12;

    public static View Of(Sweep sweep)
    {
        List<Chart> charts = [];
        List<Phrase> findings = [];
        JsonArray probes = [];
        for (int probe = 0; probe < sweep.Names.Count; probe++)
        {
            charts.Add(Amplitudes(sweep, probe));
            charts.Add(Phases(sweep, probe));
            findings.AddRange(Findings(sweep, probe));
            probes.Add(ToJson(sweep, probe));
        }

        return new View(charts, findings) { Figures = { ["probes"] = probes } };
    }

    public static Chart Amplitudes(Sweep sweep, int probe)
    {
        string name = sweep.Names[probe];
        Curve curve = AgainstSpeed(sweep, probe, reading => reading.Amplitude);
        return new Chart(Say($"1x of {name}"), "rpm", Say($"{Unit} peak"), [curve]);
    }

    public static Curve AgainstSpeed(Sweep sweep, int probe, Func<Reading, double> part)
    {
        IEnumerable<SweepPoint> ascending = sweep.Points.OrderBy(point => point.Rpm);
        return new Curve("", [.. ascending.Select(point => (point.Rpm, part(point.Channels[probe].First)))]);
    }

    private static Chart Phases(Sweep sweep, int probe)
    {
        string name = sweep.Names[probe];
        Curve curve = AgainstSpeed(sweep, probe, reading => reading.Phase!.Value);
        return new Chart(Say($"Phase of {name}"), "rpm", Say($"lag in degrees"), [curve]) { Kind = ChartKind.Phase };
    }

    private static IEnumerable<Phrase> Findings(Sweep sweep, int probe)
    {
        if (sweep.Points.Count <= MostSpeedsTold)
        {
            return sweep.Points.Select(point => Finding(point, probe));
        }

        SweepPoint highest = sweep.Points.MaxBy(point => point.Channels[probe].First.Amplitude)!;
        return [Finding(highest, probe)];
    }

    private static Phrase Finding(SweepPoint point, int probe)
    {
        ChannelMeasurement channel = point.Channels[probe];
        Phrase amplitude = Figure(channel.First.Amplitude);
        Phrase lag = Degrees(channel.First.Phase!.Value);
        return Say($"{channel.Name} at {point.Rpm:0} rpm: {amplitude} um peak, lag {lag}");
    }

    private static JsonObject ToJson(Sweep sweep, int probe)
    {
        JsonArray readings = sweep.Points.ToJson(point => new JsonObject
        {
            ["rpm"] = point.Rpm,
            ["amplitude_um"] = point.Channels[probe].First.Amplitude,
            ["phase"] = point.Channels[probe].First.Phase,
        });
        return new JsonObject { ["name"] = sweep.Names[probe], ["readings"] = readings };
    }
}
