using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>What one channel picks up while the machine stands. Amplitudes are zero-to-peak, in the sensor's unit.</summary>
public sealed record ChannelBackground(string Name, double Rms, Tone Mains, Tone Strongest);

/// <param name="Hertz">Its frequency.</param>
/// <param name="Amplitude">As a 1x at that frequency would be reported.</param>
/// <param name="StandsOut">False if it may be only noise.</param>
public sealed record Tone(double Hertz, double Amplitude, bool StandsOut);

/// <summary>A reading with the machine stopped. Whatever it shows is not this rotor's, and no weight will remove it.</summary>
public sealed record Standstill(bool InG, IReadOnlyList<ChannelBackground> Channels, IReadOnlyList<Warning> Warnings)
{
    /// <summary>The grid stays within 0.2 Hz of its frequency, and a burst cannot tell a 1x within 0.15 Hz from hum.</summary>
    private const double MainsBandHz = 0.35;

    private static readonly double[] MainsHz = [50, 60];

    public static IEnumerable<Warning> OfSpeed(double rpm) =>
        from mains in MainsHz
        where Math.Abs((rpm / 60) - mains) <= MainsBandHz
        select new Warning(
            "mains-hum",
            Say(
                $"At {rpm:0} rpm, hum from {mains} Hz mains would pass for 1x. Take a reading at standstill to see how much there is: balancer measure --standstill."
            )
        );

    public static Standstill Of(RawBurst burst, SignalPath path)
    {
        if (burst.KeyPulses().Count > 1)
        {
            throw new NoSignalException(
                Say($"The key says that the shaft is turning. Stop the machine, leave the sensors on, and try again.")
            );
        }

        ChannelBackground[] channels =
        [
            .. burst.Signals.Channels.Select(channel => Background(burst.Signals.Seconds, channel, path)),
        ];
        return new Standstill(path.InG, channels, [.. burst.Warnings, .. channels.SelectMany(WarningsOf)]);
    }

    private static ChannelBackground Background(double[] seconds, Signal channel, SignalPath path)
    {
        var spectrum = new Periodogram(seconds, channel.Values);
        double lowest = path.Identity.MinRpm / 60.0,
            step = spectrum.Resolution / 2;
        var lines = Enumerable
            .Range(0, (int)(((path.Identity.MaxRpm / 60.0) - lowest) / step))
            .Select(i => lowest + (i * step))
            .Select(hertz => (Hertz: hertz, Level: spectrum.At(hertz)))
            .ToArray();

        Tone Peak(Func<double, bool> among)
        {
            double near = lines
                .Where(line => among(line.Hertz))
                .DefaultIfEmpty((Hertz: MainsHz[0], Level: 0))
                .MaxBy(line => line.Level)
                .Hertz;
            double hertz = Enumerable.Range(-4, 9).Select(i => near + (i * step / 8)).MaxBy(spectrum.At);
            return new Tone(
                hertz,
                spectrum.At(hertz) * path.Correction(hertz).Magnitude,
                spectrum.At(hertz) > spectrum.AboveNoise
            );
        }

        static bool IsMains(double hertz, double band) => MainsHz.Any(mains => Math.Abs(hertz - mains) <= band);
        double mean = channel.Values.Average();
        return new ChannelBackground(
            channel.Name,
            Math.Sqrt(channel.Values.Average(value => (value - mean) * (value - mean))),
            Peak(hertz => IsMains(hertz, MainsBandHz)),
            Peak(hertz => !IsMains(hertz, MainsBandHz + (2 * spectrum.Resolution)))
        );
    }

    private static IEnumerable<Warning> WarningsOf(ChannelBackground channel)
    {
        if (channel.Mains.StandsOut)
        {
            yield return new(
                "mains-hum",
                Say(
                    $"Channel {channel.Name} picks up hum, which adds to any reading near {60 * channel.Mains.Hertz:0} rpm. Keep its cable from power cables, earth its screen at one end, or balance at another speed."
                )
            );
        }

        if (channel.Strongest.StandsOut)
        {
            yield return new(
                "background-vibration",
                Say(
                    $"Channel {channel.Name} vibrates at {60 * channel.Strongest.Hertz:0} a minute with the machine stopped. If that is near the running speed, stop the machine that causes it."
                )
            );
        }
    }
}
