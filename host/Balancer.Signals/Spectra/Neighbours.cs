namespace Balancer.Signals;

/// <summary>Looks for another machine that runs at nearly the same speed.</summary>
public static class Neighbours
{
    /// <summary>Closer than this share of the speed, a tone may be the shaft's own wander.</summary>
    private const double Nearest = 0.01;

    private const double Farthest = 0.05;
    private const int StepsPerResolution = 2;

    /// <summary>The first step that lies outside the peak of the shaft's own 1x.</summary>
    private const int FirstClearStep = (StepsPerResolution * Periodogram.ResolutionsPerPeak / 2) + 1;

    /// <summary>The speed of the strongest tone near this one, if it is over an amplitude and the noise.</summary>
    public static double? Find(Recording recording, double rpm, double leastAmplitude)
    {
        foreach (Signal channel in recording.Channels)
        {
            var periodogram = new Periodogram(recording.Seconds, channel.Values);
            double least = Math.Max(leastAmplitude, periodogram.AboveNoise);
            if (StrongestNear(periodogram, rpm) is { } tone && tone.Level > least)
            {
                return tone.Rpm;
            }
        }

        return null;
    }

    /// <summary>Null if the recording is too short to tell any neighbour from the shaft.</summary>
    private static Tone? StrongestNear(Periodogram periodogram, double rpm)
    {
        double shaftHertz = rpm / Units.SecondsPerMinute;
        double step = periodogram.Resolution / StepsPerResolution;
        int nearest = (int)Math.Max(FirstClearStep, Nearest * rpm / Units.SecondsPerMinute / step);
        int farthest = (int)(Farthest * rpm / Units.SecondsPerMinute / step);

        Tone? strongest = null;
        for (int i = -farthest; i <= farthest; i++)
        {
            if (Math.Abs(i) < nearest)
            {
                continue;
            }

            double hertz = shaftHertz + (i * step);
            double level = periodogram.At(hertz);
            if (strongest is null || level >= strongest.Value.Level)
            {
                strongest = new Tone(hertz, level);
            }
        }

        return strongest;
    }
}
