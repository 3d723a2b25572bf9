using System.Runtime.CompilerServices;

namespace Balancer.Signals;

/// <summary>Finds the edges of a recorded key, digital or analog.</summary>
public static class KeyPulses
{
    /// <summary>A key must pass the threshold by this share of its swing, so a slow, noisy edge counts once.</summary>
    private const double Hysteresis = 0.15;

    /// <summary>Narrower levels must still span this share of the widest, or they are the noise on one level.</summary>
    private const double LeastSwing = 0.3;

    /// <summary>Narrower levels are taken only if they uncover over this many times the pulses.</summary>
    private const double LeastGain = 1.5;

    /// <summary>
    /// A key that spends this share of its time near half way rests there: a sound card has made spikes of its edges.
    /// </summary>
    private const double RestingShare = 0.3;

    /// <summary>Near half way is within this share of the swing.</summary>
    private const double RestingBand = 0.1;

    /// <summary>The extremes may be spikes, so one sample in each of these numbers is set aside in turn.</summary>
    private static readonly int[] SamplesPerOutlier = [1000, 200];

    /// <summary>
    /// Each edge lies where the line between two samples crosses the threshold, half way between the key's levels.
    /// </summary>
    public static List<double> Find(double[] seconds, double[] key, KeyEdge edge) =>
        Find(seconds, key, edge, SignalLevels.Of(key));

    /// <summary>The same, for a caller that has the key's levels already.</summary>
    internal static List<double> Find(double[] seconds, double[] key, KeyEdge edge, SignalLevels keyLevels)
    {
        int sign = edge == KeyEdge.Rising ? 1 : -1;
        List<double> edges = [];
        double widest = 0;
        foreach (SignalLevels levels in NarrowingLevels(key, keyLevels))
        {
            bool isNew = levels.Swing != widest;
            widest = Math.Max(widest, levels.Swing);
            bool isWideEnough = levels.Swing >= LeastSwing * widest;
            if (!isNew || !isWideEnough)
            {
                continue;
            }

            SignalLevels ofPulses = FromRest(key, sign, levels.Times(sign));
            List<double> found = Crossings(seconds, key, sign, ofPulses);
            if (found.Count > LeastGain * edges.Count)
            {
                edges = found;
            }
        }

        return edges;
    }

    /// <summary>The times at which sign times the key rises through the middle of the levels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static List<double> Crossings(double[] seconds, double[] key, int sign, SignalLevels levels)
    {
        List<double> edges = [];
        if (levels.High <= levels.Low)
        {
            return edges;
        }

        double threshold = levels.Middle;
        double margin = Hysteresis * levels.Swing;
        double armingLevel = threshold - margin;
        double firingLevel = threshold + margin;

        bool isArmed = false;
        double firstCrossing = double.NaN;
        double lastCrossing = 0;
        for (int i = 1; i < key.Length; i++)
        {
            double before = sign * key[i - 1];
            double now = sign * key[i];
            if (before < armingLevel)
            {
                isArmed = true;
                firstCrossing = double.NaN;
            }

            if (before < threshold && now >= threshold)
            {
                double share = (threshold - before) / (now - before);
                lastCrossing = double.Lerp(seconds[i - 1], seconds[i], share);
                firstCrossing = double.IsNaN(firstCrossing) ? lastCrossing : firstCrossing;
            }

            if (isArmed && now > firingLevel)
            {
                // Noise on a slow edge crosses early as often as late.
                edges.Add((firstCrossing + lastCrossing) / 2);
                isArmed = false;
            }
        }

        return edges;
    }

    /// <summary>The key's levels, and then those left as more and more of its extremes are set aside.</summary>
    private static IEnumerable<SignalLevels> NarrowingLevels(double[] key, SignalLevels keyLevels)
    {
        yield return keyLevels;

        int setAside = SignalLevels.FewestOutliers;
        foreach (int samples in SamplesPerOutlier)
        {
            int outliers = key.Length / samples;
            if (outliers > setAside)
            {
                setAside = outliers;
                yield return SignalLevels.Of(key, outliers);
            }
        }
    }

    /// <summary>If sign times the key rests half way between these levels, its pulses rise from there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SignalLevels FromRest(double[] key, int sign, SignalLevels levels)
    {
        double middle = sign * levels.Middle;
        double band = RestingBand * levels.Swing;
        double sum = 0;
        int resting = 0;
        foreach (double value in key)
        {
            if (Math.Abs(value - middle) < band)
            {
                sum += value;
                resting++;
            }
        }

        bool restsHalfWay = resting > RestingShare * key.Length;
        return restsHalfWay ? levels with { Low = sign * sum / resting } : levels;
    }
}
