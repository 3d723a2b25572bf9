namespace Balancer.Signals;

/// <summary>A key inside a vibration signal: a wire or a keyway that gives one spike a turn, of either polarity.</summary>
public static class SpikeKey
{
    /// <summary>A running median must be over twice as wide as the spike and much narrower than a turn, and neither is known.</summary>
    private static readonly int[] Widths = [5, 11, 25, 61, 151, 401];

    /// <summary>A spike must stand this many times higher than three quarters of what the median leaves.</summary>
    private const double LeastContrast = 5;

    /// <summary>Enough to find the width, and to tell such a signal from a plain key.</summary>
    private const int Sampled = 30_000;

    /// <summary>The recording with the spikes' leading edges as a rising key, and cut out of the channel that they were in.</summary>
    public static Recording Extract(Recording recording)
    {
        Signal mixed = recording.Key!;
        Spikes spikes = BestWidth(recording.Slice(0, Sampled)) is { } width
            ? Separate(mixed.Values, width)
            : throw new NoSignalException(
                Say(
                    $"{Quoted(mixed.Name)} has no clear spike once a turn to serve as a key. Name the keyphasor's own column with --tach."
                )
            );
        double[] clean = Cut(recording.Seconds, mixed.Values, spikes);
        return new Recording(
            recording.Seconds,
            mixed with
            {
                Values = [.. spikes.Residual.Select(value => Math.Max(0, value))],
            },
            [
                .. recording.Channels.Select(channel =>
                    channel.Name == mixed.Name ? channel with { Values = clean } : channel
                ),
            ]
        );
    }

    /// <summary>True if the key is a wave with a spike on it, whose threshold would fall on the wave.</summary>
    public static bool IsInKey(Recording recording)
    {
        Recording start = recording.Slice(0, Sampled);
        if (start.Key!.Values.Distinct().Take(3).Count() < 3 || BestWidth(start) is not { } width)
        {
            return false;
        }

        Spikes spikes = Separate(start.Key.Values, width);
        var rest = OrderFit.Of(start.Seconds, Cut(start.Seconds, start.Key.Values, spikes), Chain(start, spikes)!, 1);
        return rest.Orders[0].Magnitude / spikes.Height is > 0.1 and < 5
            && rest.Orders[0].SquaredMagnitude() / 2 > 0.75 * rest.Rms * rest.Rms;
    }

    /// <summary>The narrowest median that leaves the spike nearly its whole height.</summary>
    private static int? BestWidth(Recording start)
    {
        var fitting = (
            from width in Widths
            let spikes = Separate(start.Key!.Values, width)
            where spikes.Height > LeastContrast * spikes.Rest
            let turns = Chain(start, spikes)
            where turns is not null && turns.Extra < turns.Count / 4 && 60 / turns.Rpm > 3 * width * start.Step

            // The crest of a wave stands out from a median too, but more and more as the median widens.
            where Separate(start.Key!.Values, (2 * width) + 1).Height < 1.2 * spikes.Height
            select (Width: width, spikes.Height)
        ).ToArray();
        return fitting.Length == 0
            ? null
            : fitting.First(each => each.Height > 0.9 * fitting.Max(other => other.Height)).Width;
    }

    private static Turns? Chain(Recording recording, Spikes spikes) =>
        Turns.TryChoose(KeyPulses.Crossings(recording.Seconds, spikes.Residual, 1, 0, spikes.Height));

    private static Spikes Separate(double[] values, int width)
    {
        double[] residual = new double[values.Length];
        List<double> window = [.. values.Take(width).Order()];
        for (int i = 0, half = width / 2; i < values.Length; i++)
        {
            if (i > half && i + half < values.Length)
            {
                window.RemoveAt(window.BinarySearch(values[i - half - 1]));
                window.Insert(window.BinarySearch(values[i + half]) is var at && at < 0 ? ~at : at, values[i + half]);
            }

            residual[i] = i < half || i + half >= values.Length ? 0 : values[i] - window[window.Count / 2];
        }

        double up = KeyPulses.Level(residual, 1, 2),
            down = KeyPulses.Level(residual, -1, 2);
        double rest = residual
            .Take(Sampled)
            .Select(Math.Abs)
            .Order()
            .ElementAt(3 * Math.Min(Sampled, values.Length) / 4);
        return new Spikes(up >= down ? residual : [.. residual.Select(value => -value)], Math.Max(up, down), rest);
    }

    /// <summary>Each spike, with its skirts, gives way to a straight line.</summary>
    private static double[] Cut(double[] seconds, double[] values, Spikes spikes)
    {
        double[] clean = [.. values];
        double skirt = Math.Max(2 * spikes.Rest, 0.02 * spikes.Height);
        for (int i = 0; i < values.Length; i++)
        {
            if (spikes.Residual[i] > 0.35 * spikes.Height)
            {
                int first = Array.FindLastIndex(spikes.Residual, i, value => value <= skirt),
                    last = Array.FindIndex(spikes.Residual, i, value => value <= skirt);
                int margin = (last - first) / 4;
                (first, last) = (Math.Max(0, first - margin), Math.Min(values.Length - 1, last + margin));
                for (i = first; i < last; i++)
                {
                    clean[i] = double.Lerp(
                        values[first],
                        values[last],
                        (seconds[i] - seconds[first]) / (seconds[last] - seconds[first])
                    );
                }
            }
        }

        return clean;
    }

    /// <summary>What the median leaves, turned so that the spikes point up; their height; and the size of the rest.</summary>
    private sealed record Spikes(double[] Residual, double Height, double Rest);
}
