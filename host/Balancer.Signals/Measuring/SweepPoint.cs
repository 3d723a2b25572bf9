namespace Balancer.Signals;

/// <summary>A few turns of a run-up or coast-down.</summary>
public sealed record SweepPoint(double Seconds, double Rpm, int Revolutions, IReadOnlyList<ChannelMeasurement> Channels)
{
    /// <summary>The 1x, as a lag.</summary>
    public VibrationVector First(int channel) => Channels[channel].First.ToVector();

    internal double HertzOf(int order) => order * Rpm / Units.SecondsPerMinute;

    /// <summary>With each order through a gain for its frequency in hertz.</summary>
    internal SweepPoint Scaled(Func<double, Complex> gainAt)
    {
        Reading Scale(Reading reading, int order)
        {
            Complex gain = gainAt(HertzOf(order));
            VibrationVector scaled = reading.ToVector() * gain;
            return scaled.ToLagReading(reading.Radius95 * gain.Magnitude);
        }

        return this with
        {
            Channels = [.. Channels.Select(channel => WithOrders(channel, Scale))],
        };
    }

    /// <summary>With a vector for each channel taken from its 1x.</summary>
    internal SweepPoint LessRunout(IReadOnlyList<VibrationVector> runout) =>
        this with
        {
            Channels = [.. Channels.Zip(runout, LessRunout)],
        };

    private static ChannelMeasurement LessRunout(ChannelMeasurement channel, VibrationVector runout)
    {
        Reading Subtract(Reading reading, int order)
        {
            VibrationVector vector = order == 1 ? reading.ToVector() - runout : reading.ToVector();
            return vector.ToLagReading(reading.Radius95);
        }

        return WithOrders(channel, Subtract);
    }

    /// <summary>The change is given each reading and its order, from 1.</summary>
    private static ChannelMeasurement WithOrders(ChannelMeasurement channel, Func<Reading, int, Reading> change)
    {
        Reading[] orders = [.. channel.Orders.Select((reading, i) => change(reading, i + 1))];
        return channel with { Orders = orders };
    }
}
