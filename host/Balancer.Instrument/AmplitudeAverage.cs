using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>Combines measurements that have no phase.</summary>
internal static class AmplitudeAverage
{
    public static Measurement Of(IReadOnlyList<Measurement> bursts)
    {
        if (
            bursts.Any(burst =>
                !burst
                    .Channels.Select(channel => channel.Name)
                    .SequenceEqual(bursts[0].Channels.Select(channel => channel.Name))
            )
        )
        {
            throw new NoSignalException(
                Say($"A sensor came or went during the measurement. Check its plug and its cable.")
            );
        }

        ChannelMeasurement[] channels =
        [
            .. bursts[0].Channels.Select((_, i) => Combine([.. bursts.Select(burst => burst.Channels[i])])),
        ];
        Warning[] weak = [.. SignalWarnings.OfStrength(channels)];

        // With the 1x lost in the noise, the speeds that were found mean nothing.
        IEnumerable<Warning> speed =
            weak.Length == channels.Length
                ? []
                : SignalWarnings.OfSpeed(bursts.Min(burst => burst.Rpm), bursts.Max(burst => burst.Rpm));
        return bursts[0] with
        {
            Rpm = bursts.Average(burst => burst.Rpm),
            Revolutions = bursts.Sum(burst => burst.Revolutions),
            Channels = channels,
            Warnings =
            [
                .. bursts.SelectMany(burst => burst.Warnings).DistinctBy(warning => warning.Code),
                .. speed,
                .. weak,
            ],
        };
    }

    private static ChannelMeasurement Combine(ChannelMeasurement[] bursts)
    {
        double mean = bursts.Average(burst => burst.First.Amplitude);
        double own = Math.Sqrt(bursts.Average(burst => Math.Pow(burst.First.Radius95!.Value, 2)));
        double between =
            Confidence.RadiusPerSigma
            * Math.Sqrt(
                bursts.Sum(burst => Math.Pow(burst.First.Amplitude - mean, 2)) / Math.Max(1, bursts.Length - 1)
            );

        // Noise adds to an amplitude and never takes from it, so near the noise more bursts do not narrow the answer.
        double radius = Math.Max(own, between) / (mean > 3 * own ? Math.Sqrt(bursts.Length) : 1);
        return bursts[0] with
        {
            Rms = Math.Sqrt(bursts.Average(burst => burst.Rms * burst.Rms)),
            Orders = [new Reading(mean, null, radius)],
        };
    }
}
