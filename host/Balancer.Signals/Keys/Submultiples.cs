namespace Balancer.Signals;

/// <summary>
/// Evenly spaced marks, such as a ring of shiny bolts, look to a key like a faster shaft. The vibration gives them
/// away: its true 1x is then a steady wave at a whole fraction of the key's rate.
/// </summary>
public static class Submultiples
{
    /// <summary>A wave under this share of the 1x is let be.</summary>
    public const double LeastShare = 0.1;

    /// <summary>A wave is steady if its radius is under this share of its amplitude.</summary>
    private const double SteadyShare = 0.2;

    private const int MostMarks = 64;
    private const int FewestTurns = 8;
    private const int SamplesPerMark = 16;

    /// <summary>
    /// How many marks a turn the key seems to see, or null if nothing shakes steadily at a fraction of its rate.
    /// </summary>
    public static int? Find(Recording recording, Turns turns)
    {
        Turns searched = turns.Take(FewestTurns * MostMarks);
        Recording signals = Thinned(recording, searched);
        double leastAmplitude = LeastShare * FirstOrders(signals, searched).Max(first => first.Amplitude);

        // From the slowest, since a harmonic of the true 1x can be a fraction of the key's rate too.
        for (int marks = searched.Count / FewestTurns; marks >= 2; marks--)
        {
            Reading[] waves = FirstOrders(signals, searched.Every(marks));
            if (waves.Any(wave => wave.Amplitude > leastAmplitude && IsSteady(wave)))
            {
                return marks;
            }
        }

        return null;
    }

    private static bool IsSteady(Reading wave) => wave.Radius95 < SteadyShare * wave.Amplitude;

    private static Reading[] FirstOrders(Recording recording, Turns turns)
    {
        OrderFit[] fits = OrderFit.OfChannels(recording, turns, mostBlocks: FewestTurns);
        return [.. fits.Select(fit => fit.ToReading(order: 1))];
    }

    /// <summary>
    /// The recording up to the last mark, as the means of several samples at a time, since the search fits the whole
    /// signal once for each number of marks.
    /// </summary>
    private static Recording Thinned(Recording recording, Turns turns)
    {
        int samplesPerMean = (int)(turns.MeanPeriod / recording.Step / SamplesPerMark);
        Recording part = recording.Slice(0, recording.FirstAtOrAfter(turns.Marks[^1]) + 1);
        if (samplesPerMean < 2)
        {
            return part;
        }

        double[] Means(double[] values) => [.. values.Chunk(samplesPerMean).Select(chunk => chunk.Average())];

        return new Recording(Means(part.Seconds), Key: null, part.MapChannels(Means));
    }
}
