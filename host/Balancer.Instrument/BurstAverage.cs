using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>Combines the readings of successive bursts into one measurement, in the sensor's units.</summary>
internal sealed class BurstAverage(SignalPath path, int[] channels)
{
    /// <summary>A burst this far in speed from the first shows that the machine had not finished running up.</summary>
    private const double SameSpeed = 0.01;

    /// <summary>A variance this many times what noise explains has another cause.</summary>
    private const double BeyondNoise = 6;

    /// <summary>Pulses lost or gained on fewer turns than this are an edge that fell in a gap of the sampling.</summary>
    private const double NotableShareOfTurns = 0.01;

    /// <summary>The key's levels and the skew are measured, and their error is the same in every block, so no block shows it.</summary>
    private const double CommonTimingSeconds = 0.6e-6;

    private readonly List<BurstReading> _bursts = [];
    private double _slowest = double.MaxValue;
    private double _fastest;

    public int Count => _bursts.Count;

    public int[] Channels => channels;

    private int Frames => _bursts.Sum(burst => burst.Frames);

    private int Turns => _bursts.Sum(burst => burst.Revolutions);

    private double Jitter => Mean(burst => burst.KeyJitter);

    /// <summary>The front end times a clean key to 0.4 % of a turn at 12,000 rpm. A recording's 0/1 key is coarser, but not biased.</summary>
    private double NotableJitter => path.InG ? 0.008 : 0.02;

    public void Add(BurstReading burst)
    {
        if (Count > 0 && Math.Abs(burst.Rpm - _bursts[0].Rpm) > SameSpeed * burst.Rpm)
        {
            _bursts.Clear();
        }

        _bursts.Add(burst);
        (_slowest, _fastest) = (Math.Min(_slowest, burst.SlowestRpm), Math.Max(_fastest, burst.FastestRpm));
    }

    /// <param name="speedHeld">False to judge the speed over all the bursts that were seen, not just those that are averaged.</param>
    public Measurement ToMeasurement(bool speedHeld)
    {
        ChannelMeasurement[] measured = [.. channels.Select(Combine)];
        Warning[] speed = speedHeld
            ?
            [
                .. SignalWarnings.OfSpeed(
                    _bursts.Min(burst => burst.SlowestRpm),
                    _bursts.Max(burst => burst.FastestRpm)
                ),
            ]
            : [.. SignalWarnings.OfSpeed(_slowest, _fastest)];
        Warning[] warnings =
        [
            .. KeyWarnings(),
            .. speed,
            .. channels.SelectMany(channel =>
                InputChecks.OfClipping(
                    path.NameOf(channel),
                    _bursts.Sum(burst => burst.Channels[channel].ClippedSamples),
                    Frames
                )
            ),
            .. speed.Length > 0 ? [] : BeatWarnings(measured),
            .. SignalWarnings.OfStrength(measured),
        ];
        return new Measurement(Mean(burst => burst.Rpm), Turns, path.InG, measured, warnings);
    }

    private double Mean(Func<BurstReading, double> figure) =>
        _bursts.Sum(burst => burst.Frames * figure(burst)) / Frames;

    private double RootMeanSquare(int channel, Func<ChannelReading, double> counts) =>
        Math.Sqrt(
            Mean(burst => Math.Pow(counts(burst.Channels[channel]) * path.UnitsPerCount(channel, burst.Range), 2))
        );

    private Complex Scale(BurstReading burst, int channel, int order) =>
        path.UnitsPerCount(channel, burst.Range) * path.Correction(order * burst.Rpm / 60);

    private VibrationVector Vector(BurstReading burst, int channel, int order) =>
        VibrationVector.FromLag(burst.Channels[channel].Amplitude[order - 1], burst.Channels[channel].Phase[order - 1])
        * Scale(burst, channel, order);

    /// <summary>The standard error of an order's mean, if the scatter between revolutions were white noise.</summary>
    private double NoiseSigma(int channel, int order) =>
        RootMeanSquare(channel, reading => reading.Scatter)
        * Math.Sqrt(2.0 / Frames)
        * path.Correction(order * _bursts[0].Rpm / 60).Magnitude;

    private double BlockSigma(int channel) =>
        Math.Sqrt(
            _bursts.Sum(burst =>
                Math.Pow(burst.Frames * burst.Channels[channel].StandardError * Scale(burst, channel, 1).Magnitude, 2)
            )
        ) / Frames;

    private ChannelMeasurement Combine(int channel) =>
        new(
            path.NameOf(channel),
            RootMeanSquare(channel, reading => reading.Rms),
            [.. Enumerable.Range(1, ChannelReading.Orders).Select(order => Order(channel, order))]
        )
        {
            Scatter = RootMeanSquare(channel, reading => reading.Scatter),
            Revolution =
            [
                .. Enumerable
                    .Range(0, ChannelReading.RevolutionPoints)
                    .Select(point =>
                        Mean(burst =>
                            burst.Channels[channel].Revolution[point]
                            * path.UnitsPerCount(channel, burst.Range)
                            / ChannelReading.RevolutionStepsPerCount
                        )
                    ),
            ],
        };

    private Reading Order(int channel, int order)
    {
        VibrationVector[] vectors = [.. _bursts.Select(burst => Vector(burst, channel, order))];
        VibrationVector mean = vectors.Zip(_bursts, (vector, burst) => burst.Frames * vector).Total() / Frames;
        double timing = order * Angles.RadiansPerSecond(_bursts[0].Rpm) * CommonTimingSeconds * mean.Magnitude;
        double sigma = double.Hypot(
            order == 1 ? BlockSigma(channel) : NoiseSigma(channel, order),
            timing / Math.Sqrt(2)
        );
        double radius =
            order == 1
                ? Confidence.Radius95(sigma, _bursts.Sum(burst => 2 * (burst.Blocks - 1)))
                : Confidence.RadiusPerSigma * sigma;

        // A change too slow to show within a burst shows between them.
        if (
            Count > 1
            && vectors.Sum(vector => (vector - mean).SquaredMagnitude) / (2 * (Count - 1) * Count)
                > BeyondNoise * sigma * sigma
        )
        {
            radius = Math.Max(radius, Confidence.RadiusOfMean(vectors));
        }

        // Unsteady edges may be early more often than late, and that does not average out.
        double fromKey = Jitter > NotableJitter ? order * 2 * Math.PI * Jitter * mean.Magnitude : 0;
        return default(Conventions).ToReading(mean, double.Hypot(radius, fromKey));
    }

    private List<Warning> KeyWarnings()
    {
        int Notable(int count) => count > NotableShareOfTurns * Turns ? count : 0;

        List<Warning> warnings =
        [
            .. SignalWarnings.OfKey(
                Notable(_bursts.Sum(burst => burst.ExtraPulses)),
                Notable(_bursts.Sum(burst => burst.MissedPulses)),
                Turns
            ),
        ];
        if (_bursts.Any(burst => burst.Key == KeyStatus.Interrupted))
        {
            warnings.Add(
                new(
                    "key-interrupted",
                    Say(
                        $"The key was absent for part of the measurement; only the rest was used. Check its cable and its aim."
                    )
                )
            );
        }

        if (Jitter > NotableJitter)
        {
            warnings.Add(
                new(
                    "key-jitter",
                    Say(
                        $"The key's edge moves by {360 * Jitter:0}° from turn to turn, so the phase is that unsure. Steady the key sensor, and cover anything shiny near the tape."
                    )
                )
            );
        }

        return warnings;
    }

    private IEnumerable<Warning> BeatWarnings(ChannelMeasurement[] measured) =>
        from each in channels.Zip(measured)
        let first = each.Second.First
        where
            first.Radius95 > 0.01 * first.Amplitude
            && Math.Pow(BlockSigma(each.First) / NoiseSigma(each.First, 1), 2) > BeyondNoise
        select new Warning(
            "beat",
            Say(
                $"The 1x on {each.Second.Name} swells and fades. A machine nearby may run at nearly the same speed: stop it if you can. Otherwise this one is unsteady."
            )
        );
}
