namespace Balancer.Signals;

/// <summary>The spikes in a signal, as a running median leaves them.</summary>
/// <param name="Residual">The signal less its median, turned so that the spikes point up.</param>
/// <param name="Height">Of the spikes.</param>
/// <param name="Background">The size that three quarters of the residual stay within.</param>
internal sealed record Spikes(double[] Residual, double Height, double Background)
{
    /// <summary>Enough to find the median's width, and to tell a signal with spikes from a plain key.</summary>
    public const int EnoughSamples = 30_000;

    private const double BackgroundQuantile = 0.75;

    /// <summary>A sample over this share of the height belongs to a spike.</summary>
    private const double SpikeShare = 0.35;

    // A spike's skirts reach down to the greater of a multiple of the background and a share of the height.
    private const double SkirtPerBackground = 2;
    private const double SkirtPerHeight = 0.02;

    /// <summary>The cut goes past each skirt by one sample for every so many of the spike's width.</summary>
    private const int WidthPerMargin = 4;

    /// <summary>By a running median of an odd width.</summary>
    public static Spikes In(double[] values, int width)
    {
        double[] residual = LessRunningMedian(values, width);
        var levels = SignalLevels.Of(residual);
        double upward = levels.High;
        double downward = -levels.Low;

        int sampled = Math.Min(EnoughSamples, residual.Length);
        IEnumerable<double> sizes = residual.Take(sampled).Select(Math.Abs);
        double background = sizes.Order().ElementAt((int)(BackgroundQuantile * sampled));

        if (upward < downward)
        {
            residual = [.. residual.Select(value => -value)];
        }

        return new Spikes(residual, Math.Max(upward, downward), background);
    }

    public List<double> LeadingEdges(double[] seconds) =>
        KeyPulses.Crossings(seconds, Residual, sign: 1, new SignalLevels(0, Height));

    /// <summary>The signal in which each spike, with its skirts, has given way to a straight line.</summary>
    public double[] CutFrom(double[] seconds, double[] values)
    {
        double[] clean = [.. values];
        int next = 0;
        while (next < values.Length)
        {
            if (Residual[next] > SpikeShare * Height)
            {
                var (first, last) = CutAround(next);
                for (int i = first; i < last; i++)
                {
                    double share = (seconds[i] - seconds[first]) / (seconds[last] - seconds[first]);
                    clean[i] = double.Lerp(values[first], values[last], share);
                }

                next = last;
            }

            next++;
        }

        return clean;
    }

    /// <summary>Zero at the two ends, where the window does not fit.</summary>
    private static double[] LessRunningMedian(double[] values, int width)
    {
        double[] residual = new double[values.Length];
        List<double> sortedWindow = [.. values.Take(width).Order()];
        int half = width / 2;
        for (int i = half; i + half < values.Length; i++)
        {
            if (i > half)
            {
                double leaving = values[i - half - 1];
                sortedWindow.RemoveAt(sortedWindow.BinarySearch(leaving));

                double entering = values[i + half];
                int place = sortedWindow.BinarySearch(entering);
                sortedWindow.Insert(place < 0 ? ~place : place, entering);
            }

            residual[i] = values[i] - sortedWindow[half];
        }

        return residual;
    }

    /// <summary>The samples between which the straight line runs, for the spike that one sample is in.</summary>
    private (int First, int Last) CutAround(int sample)
    {
        double skirt = Math.Max(SkirtPerBackground * Background, SkirtPerHeight * Height);
        int before = Array.FindLastIndex(Residual, sample, value => value <= skirt);
        int after = Array.FindIndex(Residual, sample, value => value <= skirt);
        int margin = (after - before) / WidthPerMargin;
        return (Math.Max(0, before - margin), Math.Min(Residual.Length - 1, after + margin));
    }
}
