namespace Balancer.Signals;

/// <summary>
/// Evenly spaced marks, such as a ring of shiny bolts, look to a key like a faster shaft. The vibration gives them away:
/// its true 1x is then a steady wave at a whole fraction of the key's rate.
/// </summary>
public static class Submultiples
{
    /// <summary>A wave under this share of the 1x is let be.</summary>
    public const double LeastShare = 0.1;

    private const int MostMarks = 64;
    private const int FewestTurns = 8;
    private const int SamplesPerMark = 16;

    /// <summary>How many marks a turn the key seems to see, or null if nothing shakes steadily at a fraction of its rate.</summary>
    public static int? Find(Recording recording, Turns turns)
    {
        Reading[] Firsts(Turns of) =>
            [
                .. recording.Channels.Select(channel =>
                    OrderFit.Of(recording.Seconds, channel.Values, of, FewestTurns).ToReading(1)
                ),
            ];

        turns = turns with { Marks = [.. turns.Marks.Take((FewestTurns * MostMarks) + 1)] };
        recording = Thinned(
            recording.Slice(0, recording.FirstAtOrAfter(turns.Marks[^1]) + 1),
            (int)(60 / turns.Rpm / recording.Step / SamplesPerMark)
        );
        double least = LeastShare * Firsts(turns).Max(first => first.Amplitude);

        // From the slowest, since a harmonic of the true 1x can be a fraction of the key's rate too.
        return Enumerable
            .Range(2, MostMarks - 1)
            .Reverse()
            .Where(marks => turns.Count / marks >= FewestTurns)
            .Select(marks => (int?)marks)
            .FirstOrDefault(marks =>
                Firsts(turns.Every(marks!.Value))
                    .Any(first => first.Amplitude > least && first.Radius95 < 0.2 * first.Amplitude)
            );
    }

    /// <summary>The means of so many samples at a time, since the search fits the whole signal once for each number of marks.</summary>
    private static Recording Thinned(Recording recording, int samples)
    {
        double[] Means(double[] values) => [.. values.Chunk(samples).Select(chunk => chunk.Average())];

        return samples < 2
            ? recording
            : new Recording(
                Means(recording.Seconds),
                null,
                [.. recording.Channels.Select(channel => channel with { Values = Means(channel.Values) })]
            );
    }
}
