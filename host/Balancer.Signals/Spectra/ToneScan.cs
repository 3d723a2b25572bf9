namespace Balancer.Signals;

/// <summary>The peaks around one frequency, with all the channels of a recording added in power.</summary>
internal sealed class ToneScan
{
    /// <summary>
    /// The share of the frequency that is scanned on each side. It is wider than a search accepts, or the skirt of a
    /// tone just outside would pass for a peak inside.
    /// </summary>
    private const double Surroundings = 0.25;

    private const double WidestSurroundings = 0.5;
    private const int StepsPerResolution = 3;

    private readonly Periodogram[] _channels;

    public ToneScan(Recording recording, double centreHertz)
    {
        _channels = [.. recording.Channels.Select(channel => new Periodogram(recording.Seconds, channel.Values))];
        double resolution = _channels[0].Resolution;
        Step = resolution / StepsPerResolution;

        double reach = Math.Max(Surroundings * centreHertz, Periodogram.ResolutionsPerPeak * resolution);
        reach = Math.Min(WidestSurroundings * centreHertz, reach);
        int stepsEachWay = (int)Math.Ceiling(reach / Step);
        double[] levels = new double[(2 * stepsEachWay) + 1];
        for (int i = 0; i < levels.Length; i++)
        {
            levels[i] = LevelAt(centreHertz + ((i - stepsEachWay) * Step));
        }

        List<Tone> peaks = [];
        foreach (int i in Spectrum.LocalMaxima(levels))
        {
            double stepsFromCentre = i - stepsEachWay + Vertex(levels[i - 1], levels[i], levels[i + 1]);
            peaks.Add(new Tone(centreHertz + (stepsFromCentre * Step), levels[i]));
        }

        Centre = new Tone(centreHertz, levels[stepsEachWay]);
        Peaks = [.. peaks.OrderByDescending(peak => peak.Level)];
    }

    /// <summary>The hertz between the frequencies that were scanned.</summary>
    public double Step { get; }

    public Tone Centre { get; }

    /// <summary>The highest first.</summary>
    public IReadOnlyList<Tone> Peaks { get; }

    public double LevelAt(double hertz) => Math.Sqrt(_channels.Sum(channel => Math.Pow(channel.At(hertz), 2)));

    /// <summary>True if any channel is clear of its noise at this frequency.</summary>
    public bool StandsOut(double hertz) => _channels.Any(channel => channel.At(hertz) > channel.AboveNoise);

    /// <summary>Of the parabola through three evenly spaced points, in steps from the middle one.</summary>
    private static double Vertex(double left, double middle, double right)
    {
        double secondDifference = left - (2 * middle) + right;
        return (left - right) / (2 * secondDifference);
    }
}
