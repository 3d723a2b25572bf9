using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>Combines measurements that have no phase.</summary>
internal static class AmplitudeAverage
{
    /// <summary>An amplitude of more than this many of its own radii is clear of the noise.</summary>
    private const double ClearOfNoise = 3;

    public static Measurement Of(IReadOnlyList<Measurement> bursts)
    {
        Measurement first = bursts[0];
        if (!bursts.All(burst => ChannelNames(burst).SequenceEqual(ChannelNames(first))))
        {
            throw new NoSignalException(
                Say($"A sensor came or went during the measurement. Check its plug and its cable.")
            );
        }

        var channels = new ChannelMeasurement[first.Channels.Count];
        for (int channel = 0; channel < channels.Length; channel++)
        {
            channels[channel] = Combine([.. bursts.Select(burst => burst.Channels[channel])]);
        }

        return first with
        {
            Rpm = bursts.Average(burst => burst.Rpm),
            Revolutions = bursts.Sum(burst => burst.Revolutions),
            Channels = channels,
            Warnings = WarningsOf(bursts, channels),
        };
    }

    private static IEnumerable<string> ChannelNames(Measurement burst) =>
        burst.Channels.Select(channel => channel.Name);

    private static List<Warning> WarningsOf(IReadOnlyList<Measurement> bursts, ChannelMeasurement[] channels)
    {
        List<Warning> warnings = [.. bursts.SelectMany(burst => burst.Warnings).DistinctBy(warning => warning.Code)];
        Warning[] weakChannels = [.. SignalWarnings.OfStrength(channels)];

        // With the 1x lost in the noise, the speeds that were found mean nothing.
        if (weakChannels.Length != channels.Length)
        {
            double slowest = bursts.Min(burst => burst.Rpm);
            double fastest = bursts.Max(burst => burst.Rpm);
            warnings.AddRange(SignalWarnings.OfSpeed(slowest, fastest));
        }

        warnings.AddRange(weakChannels);
        return warnings;
    }

    /// <param name="bursts">One channel, as each burst measured it.</param>
    private static ChannelMeasurement Combine(ChannelMeasurement[] bursts)
    {
        double amplitude = bursts.Average(burst => burst.First.Amplitude);
        double radiusWithinBursts = Math.Sqrt(bursts.Average(burst => Math.Pow(burst.First.Radius95!.Value, 2)));

        double squaredDeviations = bursts.Sum(burst => Math.Pow(burst.First.Amplitude - amplitude, 2));
        int degreesOfFreedom = Math.Max(1, bursts.Length - 1);
        double radiusBetweenBursts = Confidence.RadiusPerSigma * Math.Sqrt(squaredDeviations / degreesOfFreedom);
        double radius = Math.Max(radiusWithinBursts, radiusBetweenBursts);

        // Noise adds to an amplitude and never takes from it, so near the noise more bursts do not narrow the answer.
        if (amplitude > ClearOfNoise * radiusWithinBursts)
        {
            radius /= Math.Sqrt(bursts.Length);
        }

        double rms = Math.Sqrt(bursts.Average(burst => burst.Rms * burst.Rms));
        return bursts[0] with { Rms = rms, Orders = [new Reading(amplitude, null, radius)] };
    }
}
