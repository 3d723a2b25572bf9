using Balancer.Instrument;
using Balancer.Signals;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The state of the key and of each sensor, in words.</summary>
internal static class HealthNotes
{
    public static Markup Of(Job job, IReadingSource source, LiveState state)
    {
        Measurement? latest = state.Trail.Count > 0 ? state.Trail[^1] : null;
        int known = Math.Min(job.Points.Count, state.Sensors.Count);
        Markup sensors = Each(Enumerable.Range(0, known), channel =>
            Sensor(source.ChannelNames[channel], job.Points[channel], state.Sensors[channel])
        );

        // The sensors have notes of their own.
        var warnings = latest?.Warnings.Where(warning => warning.Code != InstrumentWarnings.SensorUnplugged) ?? [];
        return H($"""<div class="health">{Forms.Lines(Key(job, state, latest), sensors, Warnings(warnings))}</div>""");
    }

    private static Markup Key(Job job, LiveState state, Measurement? latest)
    {
        if (state.Problem is { } problem)
        {
            return Note(Tone.Danger, problem);
        }

        if (latest is null)
        {
            return Note(Tone.Plain, Say($"Listening to the machine…"));
        }

        if (!job.Keyphasor)
        {
            return Note(Tone.Plain, Say($"No key is used: this job takes amplitudes alone."));
        }

        bool hasKeyWarning = latest.Warnings.Any(warning => warning.Code.StartsWith("key-", StringComparison.Ordinal));
        return If(!hasKeyWarning, Note(Tone.Good, Say($"The key gives one clean pulse a turn.")));
    }

    private static Markup Sensor(string channel, string point, bool isPluggedIn) =>
        isPluggedIn
            ? Note(Tone.Good, Say($"Sensor {channel} ({point}) is plugged in."))
            : Note(Tone.Danger, Say($"Sensor {channel} ({point}) is not plugged in."));
}
