using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>Combines the readings of successive bursts into one measurement, in the sensor's units.</summary>
/// <param name="path">What the bursts came through.</param>
/// <param name="channels">Those that have a sensor.</param>
internal sealed class BurstAverage(SignalPath path, int[] channels)
{
    /// <summary>A burst this far in speed from the first shows that the machine had not finished running up.</summary>
    private const double SameSpeed = 0.01;

    /// <summary>A variance this many times what noise explains has another cause.</summary>
    private const double BeyondNoise = 6;

    /// <summary>A 1x whose radius is under this share of it is steady enough, whatever moves it.</summary>
    private const double NotableBeat = 0.01;

    /// <summary>
    /// Pulses lost or gained on fewer turns than this are an edge that fell in a gap of the sampling.
    /// </summary>
    private const double NotableShareOfTurns = 0.01;

    /// <summary>As a share of a turn. The front end times a clean key to 0.4 % of a turn at 12,000 rpm.</summary>
    private const double NotableJitterOfFrontEnd = 0.008;

    /// <summary>A recording's 0/1 key is coarser, but not biased.</summary>
    private const double NotableJitterOfRecording = 0.02;

    /// <summary>
    /// The key's levels and the skew are measured, and their error is the same in every block, so no block shows it.
    /// </summary>
    private const double CommonTimingSeconds = 0.6e-6;

    /// <summary>Each vector has two, and so adds two degrees of freedom.</summary>
    private const int Components = 2;

    private readonly List<BurstReading> _bursts = [];
    private double _slowestRpmSeen = double.MaxValue;
    private double _fastestRpmSeen;

    /// <summary>Of the bursts that are averaged.</summary>
    public int Count => _bursts.Count;

    public int[] Channels => channels;

    private int Frames => _bursts.Sum(burst => burst.Frames);

    private int Revolutions => _bursts.Sum(burst => burst.Revolutions);

    private double FirstRpm => _bursts[0].Rpm;

    /// <summary>Of the key's edge, as a share of a turn.</summary>
    private double Jitter => Mean(burst => burst.KeyJitter);

    private bool HasNotableJitter => Jitter > (path.InG ? NotableJitterOfFrontEnd : NotableJitterOfRecording);

    /// <summary>A burst at another speed starts the average afresh.</summary>
    public void Add(BurstReading burst)
    {
        if (Count > 0 && Math.Abs(burst.Rpm - FirstRpm) > SameSpeed * burst.Rpm)
        {
            _bursts.Clear();
        }

        _bursts.Add(burst);
        _slowestRpmSeen = Math.Min(_slowestRpmSeen, burst.SlowestRpm);
        _fastestRpmSeen = Math.Max(_fastestRpmSeen, burst.FastestRpm);
    }

    /// <param name="speedHeld">False to judge the speed over all the bursts seen, not just those averaged.</param>
    public Measurement ToMeasurement(bool speedHeld)
    {
        ChannelMeasurement[] measured = [.. channels.Select(Combine)];
        Warning[] unsteadySpeed = [.. SpeedWarnings(speedHeld)];

        List<Warning> warnings = [.. KeyWarnings(), .. unsteadySpeed, .. channels.SelectMany(ClippingWarnings)];
        if (unsteadySpeed.Length == 0)
        {
            warnings.AddRange(BeatWarnings(measured));
        }

        warnings.AddRange(SignalWarnings.OfStrength(measured));
        return new Measurement(Mean(burst => burst.Rpm), Revolutions, path.InG, measured, warnings);
    }

    private static double VarianceOfMean(VibrationVector[] vectors, VibrationVector mean)
    {
        double squaredDeviations = vectors.Sum(vector => (vector - mean).SquaredMagnitude);
        int degreesOfFreedom = Components * (vectors.Length - 1);
        return squaredDeviations / (degreesOfFreedom * vectors.Length);
    }

    /// <summary>Each burst weighs as much as it has frames.</summary>
    private double Mean(Func<BurstReading, double> figure) =>
        _bursts.Sum(burst => burst.Frames * figure(burst)) / Frames;

    /// <summary>Of a figure that the device gives in counts; in the sensor's units.</summary>
    private double RootMeanSquare(int channel, Func<ChannelReading, double> counts)
    {
        double InUnits(BurstReading burst) =>
            counts(burst.Channels[channel]) * path.UnitsPerCount(channel, burst.Range);

        return Math.Sqrt(Mean(burst => Math.Pow(InUnits(burst), 2)));
    }

    /// <summary>From counts at the converter to units at the sensor.</summary>
    private Complex Gain(BurstReading burst, int channel, int order) =>
        path.UnitsPerCount(channel, burst.Range) * path.CorrectionAtRpm(order * burst.Rpm);

    private VibrationVector Vibration(BurstReading burst, int channel, int order)
    {
        ChannelReading reading = burst.Channels[channel];
        var inCounts = VibrationVector.FromLag(reading.Amplitude[order - 1], reading.Phase[order - 1]);
        return inCounts * Gain(burst, channel, order);
    }

    /// <summary>Of an order's mean, if the scatter between revolutions were white noise.</summary>
    private double StandardErrorFromNoise(int channel, int order)
    {
        double scatter = RootMeanSquare(channel, reading => reading.Scatter);
        return scatter * Math.Sqrt(2.0 / Frames) * path.CorrectionAtRpm(order * FirstRpm).Magnitude;
    }

    /// <summary>Of the mean 1x, from how the blocks of turns within each burst disagree.</summary>
    private double StandardErrorFromBlocks(int channel)
    {
        double Weighted(BurstReading burst) =>
            burst.Frames * burst.Channels[channel].StandardError * Gain(burst, channel, order: 1).Magnitude;

        return Math.Sqrt(_bursts.Sum(burst => Math.Pow(Weighted(burst), 2))) / Frames;
    }

    private ChannelMeasurement Combine(int channel)
    {
        double rms = RootMeanSquare(channel, reading => reading.Rms);
        Reading[] orders = [.. Enumerable.Range(1, ChannelReading.Orders).Select(order => Order(channel, order))];
        return new ChannelMeasurement(path.NameOf(channel), rms, orders)
        {
            Scatter = RootMeanSquare(channel, reading => reading.Scatter),
            Revolution =
            [
                .. Enumerable.Range(0, ChannelReading.RevolutionPoints).Select(point => RevolutionAt(channel, point)),
            ],
        };
    }

    /// <summary>One point of the averaged revolution.</summary>
    private double RevolutionAt(int channel, int point) =>
        Mean(burst =>
        {
            double steps = burst.Channels[channel].Revolution[point];
            return steps * path.UnitsPerCount(channel, burst.Range) / ChannelReading.RevolutionStepsPerCount;
        });

    private Reading Order(int channel, int order)
    {
        VibrationVector[] vectors = [.. _bursts.Select(burst => Vibration(burst, channel, order))];
        VibrationVector mean = vectors.Zip(_bursts, (vector, burst) => burst.Frames * vector).Total() / Frames;

        double standardError = StandardError(channel, order, mean);
        double radius = Radius95(order, standardError);

        // A change too slow to show within a burst shows between them.
        if (Count > 1 && VarianceOfMean(vectors, mean) > BeyondNoise * standardError * standardError)
        {
            radius = Math.Max(radius, Confidence.RadiusOfMean(vectors));
        }

        // Unsteady edges may be early more often than late, and that does not average out.
        double radiusFromKey = HasNotableJitter ? order * 2 * Math.PI * Jitter * mean.Magnitude : 0;
        return mean.ToLagReading(double.Hypot(radius, radiusFromKey));
    }

    /// <summary>Of each component of an order's mean. The device judges only the 1x by blocks.</summary>
    private double StandardError(int channel, int order, VibrationVector mean)
    {
        double fromScatter = order == 1 ? StandardErrorFromBlocks(channel) : StandardErrorFromNoise(channel, order);
        double fromTiming = order * Angles.RadiansPerSecond(FirstRpm) * CommonTimingSeconds * mean.Magnitude;
        return double.Hypot(fromScatter, fromTiming / Math.Sqrt(Components));
    }

    private double Radius95(int order, double standardError)
    {
        if (order != 1)
        {
            return Confidence.RadiusPerSigma * standardError;
        }

        int degreesOfFreedom = _bursts.Sum(burst => Components * (burst.Blocks - 1));
        return Confidence.Radius95(standardError, degreesOfFreedom);
    }

    private IEnumerable<Warning> SpeedWarnings(bool speedHeld)
    {
        if (!speedHeld)
        {
            return SignalWarnings.OfSpeed(_slowestRpmSeen, _fastestRpmSeen);
        }

        return SignalWarnings.OfSpeed(_bursts.Min(burst => burst.SlowestRpm), _bursts.Max(burst => burst.FastestRpm));
    }

    private IEnumerable<Warning> ClippingWarnings(int channel)
    {
        int clipped = _bursts.Sum(burst => burst.Channels[channel].ClippedSamples);
        return InputChecks.OfClipping(path.NameOf(channel), clipped, Frames);
    }

    private List<Warning> KeyWarnings()
    {
        int extraPulses = IfNotable(_bursts.Sum(burst => burst.ExtraPulses));
        int missedPulses = IfNotable(_bursts.Sum(burst => burst.MissedPulses));
        List<Warning> warnings = [.. SignalWarnings.OfKey(extraPulses, missedPulses, Revolutions)];
        if (_bursts.Any(burst => burst.Key == KeyStatus.Interrupted))
        {
            warnings.Add(
                new Warning(
                    "key-interrupted",
                    Say(
                        $"""
                        The key was absent for part of the measurement; only the rest was used. Check its cable and
                        its aim.
                        """
                    )
                )
            );
        }

        if (HasNotableJitter)
        {
            double degrees = Angles.FullTurn * Jitter;
            warnings.Add(
                new Warning(
                    "key-jitter",
                    Say(
                        $"""
                        The key's edge moves by {degrees:0}° from turn to turn, so the phase is that unsure. Steady
                        the key sensor, and cover anything shiny near the tape.
                        """
                    )
                )
            );
        }

        return warnings;
    }

    private int IfNotable(int pulses) => pulses > NotableShareOfTurns * Revolutions ? pulses : 0;

    private IEnumerable<Warning> BeatWarnings(ChannelMeasurement[] measured)
    {
        foreach ((int channel, ChannelMeasurement measurement) in channels.Zip(measured))
        {
            if (Beats(channel, measurement.First))
            {
                yield return new Warning(
                    "beat",
                    Say(
                        $"""
                        The 1x on {measurement.Name} swells and fades. A machine nearby may run at nearly the same
                        speed: stop it if you can. Otherwise this one is unsteady.
                        """
                    )
                );
            }
        }
    }

    /// <summary>True if the blocks disagree about the 1x by more than noise explains.</summary>
    private bool Beats(int channel, Reading firstOrder)
    {
        bool isUnsure = firstOrder.Radius95 > NotableBeat * firstOrder.Amplitude;
        double varianceRatio = Math.Pow(
            StandardErrorFromBlocks(channel) / StandardErrorFromNoise(channel, order: 1),
            2
        );
        return isUnsure && varianceRatio > BeyondNoise;
    }
}
