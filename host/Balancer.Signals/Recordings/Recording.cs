namespace Balancer.Signals;

/// <summary>Sampled signals on one time base.</summary>
/// <param name="Seconds">Rising, but not always evenly.</param>
/// <param name="Key">The keyphasor, if one was recorded.</param>
/// <param name="Channels">The vibration signals.</param>
public sealed record Recording(double[] Seconds, Signal? Key, IReadOnlyList<Signal> Channels)
{
    public double Duration => Seconds[^1] - Seconds[0];

    /// <summary>The mean time between samples.</summary>
    public double Step => Duration / (Seconds.Length - 1);

    public int FirstAtOrAfter(double time) => Array.BinarySearch(Seconds, time) is var at && at >= 0 ? at : ~at;

    /// <summary>The samples from the first up to the end, or as many of those as there are.</summary>
    public Recording Slice(int first, int end) =>
        Map((values, _) => values[Math.Min(first, values.Length)..Math.Min(end, values.Length)]);

    /// <summary>The stretches between pauses of over a tenth of a second and a hundred samples.</summary>
    public IEnumerable<Recording> Stretches()
    {
        int start = 0;
        for (int i = 2; i < Seconds.Length; i++)
        {
            if (Seconds[i] - Seconds[i - 1] > Math.Max(0.1, 100 * (Seconds[i - 1] - Seconds[i - 2])))
            {
                yield return Slice(start, i);
                start = i;
            }
        }

        yield return start == 0 ? this : Slice(start, Seconds.Length);
    }

    /// <summary>Pieces with the same columns, one after another.</summary>
    public static Recording Join(IReadOnlyList<Recording> pieces) =>
        pieces is [var only]
            ? only
            : pieces[0]
                .Map(
                    (_, pick) =>
                    {
                        double[] joined = new double[pieces.Sum(piece => piece.Seconds.Length)];
                        int filled = 0;
                        foreach (double[] values in pieces.Select(pick))
                        {
                            values.CopyTo(joined, filled);
                            filled += values.Length;
                        }

                        return joined;
                    }
                );

    /// <summary>The same signals at even steps, as an FFT needs them.</summary>
    public Recording Evened()
    {
        double step = Step;
        double[] even = [.. Seconds.Select((_, i) => Seconds[0] + (i * step))];
        return even.Zip(Seconds).All(pair => Math.Abs(pair.First - pair.Second) < 0.01 * step)
            ? this
            : Map((values, _) => values == Seconds ? even : [.. even.Select(time => ValueAt(values, time))]);
    }

    /// <summary>A cubic through four samples: straight lines would take 1 % off a signal of 20 samples a turn.</summary>
    public double ValueAt(double[] values, double time)
    {
        double[] times = Seconds;
        time = Math.Clamp(time, times[0], times[^1]);
        int found = Array.BinarySearch(times, time);
        int first = Math.Clamp((found < 0 ? ~found : found) - 2, 0, times.Length - 4);
        double sum = 0;
        for (int i = first; i < first + 4; i++)
        {
            double weight = 1;
            for (int j = first; j < first + 4; j++)
            {
                weight *= i == j ? 1 : (time - times[j]) / (times[i] - times[j]);
            }

            sum += weight * values[i];
        }

        return sum;
    }

    private Recording Map(Func<double[], Func<Recording, double[]>, double[]> change) =>
        new(
            change(Seconds, other => other.Seconds),
            Key is null ? null : Key with { Values = change(Key.Values, other => other.Key!.Values) },
            [
                .. Channels.Select(
                    (channel, i) => channel with { Values = change(channel.Values, other => other.Channels[i].Values) }
                ),
            ]
        );
}

public sealed record Signal(string Name, double[] Values);

/// <summary>Which edge of the key's pulse is shaft angle 0.</summary>
public enum KeyEdge
{
    Rising,
    Falling,
}
