using System.Text.Json.Nodes;

namespace Balancer.Signals;

/// <summary>The first turns of each channel, and the levels of the whole recording about its mean.</summary>
internal static class WaveformView
{
    private const int TurnsShown = 8;

    /// <summary>For a recording with no key.</summary>
    private const int MostSamplesShown = 100_000;

    public static View Of(TrackedRecording tracked, string unit)
    {
        Recording recording = tracked.Recording;
        IReadOnlyList<double> marks = tracked.TurnsIfKeyed?.Take(TurnsShown).Marks ?? [];
        Recording shown =
            marks.Count == 0 ? recording.Slice(0, MostSamplesShown) : recording.Between(marks[0], marks[^1]);
        Levels[] levels = [.. recording.Channels.Select(LevelsOf)];

        double Milliseconds(double time) => Units.MillisecondsPerSecond * (time - shown.Seconds[0]);

        Chart ChartOf(Signal channel, Levels level)
        {
            var points = shown.Seconds.Zip(channel.Values, (time, value) => (Milliseconds(time), value - level.Mean));
            return new Chart(Say($"Waveform of {channel.Name}"), "ms", unit, [Curve.Unnamed(points)])
            {
                Marks = [.. marks.Select(mark => (Milliseconds(mark), ""))],
            };
        }

        Chart[] charts = [.. shown.Channels.Zip(levels, ChartOf)];
        Phrase[] findings = [.. levels.Select(level => Describe(level, unit))];
        return new View(charts, findings) { Figures = { ["levels"] = levels.ToJson(ToJson) } };
    }

    private static Levels LevelsOf(Signal channel)
    {
        double[] values = channel.Values;
        double mean = values.Average();
        double rms = Math.Sqrt(values.Average(value => Math.Pow(value - mean, 2)));
        double peak = values.Max(value => Math.Abs(value - mean));
        return new Levels(channel.Name, mean, rms, peak, values.Max() - values.Min());
    }

    private static Phrase Describe(Levels levels, string unit)
    {
        Phrase rms = Figure(levels.Rms, unit);
        Phrase peak = Figure(levels.Peak, unit);
        Phrase peakToPeak = Figure(levels.PeakToPeak, unit);
        return Say($"{levels.Name}: {rms} RMS, {peak} peak, {peakToPeak} peak-to-peak.");
    }

    private static JsonObject ToJson(Levels levels) =>
        new()
        {
            ["name"] = levels.Name,
            ["rms"] = levels.Rms,
            ["peak"] = levels.Peak,
            ["peak_to_peak"] = levels.PeakToPeak,
        };

    private sealed record Levels(string Name, double Mean, double Rms, double Peak, double PeakToPeak);
}
