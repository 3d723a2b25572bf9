namespace Balancer.Signals;

/// <summary>Looks for another machine that runs at nearly the same speed.</summary>
public static class Neighbours
{
    /// <summary>Closer than this share of the speed, a tone may be the shaft's own wander.</summary>
    private const double Nearest = 0.01;

    private const double Farthest = 0.05;

    /// <summary>The speed of the strongest tone near this one that is over the given amplitude and clear of the noise, if any.</summary>
    public static double? Find(Recording recording, double rpm, double leastAmplitude)
    {
        foreach (Signal channel in recording.Channels)
        {
            var spectrum = new Periodogram(recording.Seconds, channel.Values);
            double step = spectrum.Resolution / 2;
            int first = (int)Math.Max(5, Nearest * rpm / 60 / step),
                last = (int)(Farthest * rpm / 60 / step);
            var lines = Enumerable
                .Range(-last, (2 * last) + 1)
                .Where(i => Math.Abs(i) >= first)
                .Select(i => (rpm / 60) + (i * step))
                .Select(hertz => (Hertz: hertz, Level: spectrum.At(hertz)))
                .OrderBy(line => line.Level)
                .ToArray();
            if (lines is [.., var top] && top.Level > leastAmplitude && top.Level > spectrum.AboveNoise)
            {
                return 60 * top.Hertz;
            }
        }

        return null;
    }
}
