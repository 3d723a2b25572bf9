using System.Runtime.CompilerServices;

namespace Balancer.Signals;

/// <summary>Finds the edges of a recorded key, digital or analog.</summary>
public static class KeyPulses
{
    /// <summary>The signal must go this share of its swing past the threshold, so that noise on a slow edge counts once.</summary>
    private const double Hysteresis = 0.15;

    /// <summary>A narrower pair of levels must still span this share of the widest, or it is the noise on one level.</summary>
    private const double LeastSwing = 0.3;

    /// <summary>A key that spends this share of its time near half way rests there: a sound card has made spikes of its edges.</summary>
    private const double RestingShare = 0.3;

    /// <summary>Each edge lies where the line between two samples crosses the threshold, half way between the key's levels.</summary>
    public static List<double> Find(double[] seconds, double[] key, KeyEdge edge)
    {
        // The extremes may be spikes, so try setting more and more of them aside, for as long as that uncovers many more pulses.
        int sign = edge == KeyEdge.Rising ? 1 : -1;
        List<double> edges = [];
        double widest = 0;
        foreach (int spikes in new[] { 2, Math.Max(2, key.Length / 1000), Math.Max(2, key.Length / 200) }.Distinct())
        {
            double high = Level(key, sign, spikes),
                low = -Level(key, -sign, spikes);
            if (high - low == widest)
            {
                continue;
            }

            widest = Math.Max(widest, high - low);
            List<double> found =
                high - low >= LeastSwing * widest
                    ? Crossings(seconds, key, sign, RestingLevel(key, sign, low, high) ?? low, high)
                    : [];
            edges = found.Count > 1.5 * edges.Count ? found : edges;
        }

        return edges;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<double> Crossings(double[] seconds, double[] key, int sign, double low, double high)
    {
        double threshold = (low + high) / 2,
            margin = Hysteresis * (high - low);
        List<double> edges = [];
        double first = double.NaN,
            last = 0;
        bool armed = false;
        for (int i = 1; i < key.Length && high > low; i++)
        {
            double before = sign * key[i - 1],
                now = sign * key[i];
            (armed, first) = before < threshold - margin ? (true, double.NaN) : (armed, first);
            if (before < threshold && now >= threshold)
            {
                last = double.Lerp(seconds[i - 1], seconds[i], (threshold - before) / (now - before));
                first = double.IsNaN(first) ? last : first;
            }

            if (armed && now > threshold + margin)
            {
                // Noise on a slow edge crosses early as often as late.
                edges.Add((first + last) / 2);
                armed = false;
            }
        }

        return edges;
    }

    /// <summary>The highest of sign times the values, once this many have been set aside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Level(double[] key, int sign, int spikes)
    {
        var highest = new PriorityQueue<double, double>(
            key.Take(spikes + 1).Select(value => (sign * value, sign * value))
        );
        double least = highest.Peek();
        for (int i = spikes + 1; i < key.Length; i++)
        {
            if (sign * key[i] > least)
            {
                highest.DequeueEnqueue(sign * key[i], sign * key[i]);
                least = highest.Peek();
            }
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double? RestingLevel(double[] key, int sign, double low, double high)
    {
        double middle = sign * (low + high) / 2,
            band = 0.1 * (high - low),
            sum = 0;
        int resting = 0;
        foreach (double value in key)
        {
            if (Math.Abs(value - middle) < band)
            {
                (sum, resting) = (sum + value, resting + 1);
            }
        }

        return resting > RestingShare * key.Length ? sign * sum / resting : null;
    }
}
