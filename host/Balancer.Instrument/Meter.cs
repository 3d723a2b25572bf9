using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>Takes bursts from a device and averages them until the reading has settled.</summary>
public sealed class Meter(
    Device device,
    IReadOnlyDictionary<string, double>? calibration = null,
    Action<MeasureProgress>? progress = null,
    CancellationToken cancel = default
)
{
    public const int MostBursts = 6;

    /// <summary>Two, so that the speed is seen to hold.</summary>
    private const int FewestBursts = 2;

    /// <summary>Settled: each channel's 95 % radius is under this share of the largest 1x.</summary>
    private const double SettledShare = 0.02;

    private readonly SignalPath _path = new(device.Identity, calibration);
    private MeasureProgress _progress = new(Burst: 1, Percent: 0, SoFar: null);

    public Measurement Measure(MeasureRequest request)
    {
        Measurement measurement = request.UseKey ? WithKey(request) : WithoutKey(request);
        List<Warning> warnings = [.. measurement.Warnings];
        if (request.UseKey && request.WatchedBursts is null)
        {
            warnings.AddRange(
                NonSynchronousVibration.Explain(measurement, request.Rpm, () => CaptureRaw(request.Channels))
            );
        }

        // A recording has been through no cable of ours.
        if (_path.InG)
        {
            warnings.AddRange(Mains.WarningsAt(measurement.Rpm));
        }

        return measurement with
        {
            Warnings = warnings,
        };
    }

    public RawBurst CaptureRaw(int? channels = null) => new(device.CaptureRaw(Report, cancel), _path, channels);

    /// <summary>Whether each channel has a sensor.</summary>
    public bool[] Sensors()
    {
        IEnumerable<double> levels = device.ReadLevels(cancel).Take(_path.Channels);
        return [.. levels.Select(level => level >= Identity.LeastSensorLevel)];
    }

    public Standstill AtStandstill(int? channels = null) => Standstill.Of(CaptureRaw(channels), _path, cancel);

    private static bool HasSettled(Measurement mean, int bursts)
    {
        double? widestRadius = mean.Channels.Max(channel => channel.First.Radius95);
        double strongest = mean.Channels.Max(channel => channel.First.Amplitude);
        return bursts >= FewestBursts && widestRadius <= SettledShare * strongest;
    }

    private void Report(int percent) => progress?.Invoke(_progress with { Percent = percent });

    private Measurement WithKey(MeasureRequest request)
    {
        BurstAverage? average = null;
        BurstReading? refused = null;
        bool hasSettled = false;
        int taken = 0;
        foreach (BurstReading burst in device.Readings(Report, cancel))
        {
            taken++;

            // One bad burst may be the machine still running up. Two in a row are a fault.
            bool isFault = refused is not null && !burst.HasVibration;
            refused = burst.HasVibration ? null : burst;
            if (burst.HasVibration)
            {
                average = AddChecked(average, burst, request.Channels);
            }

            Measurement? soFar = average?.ToMeasurement(speedHeld: true);
            hasSettled = burst.HasVibration && HasSettled(soFar!, average!.Count);
            _progress = new MeasureProgress(taken + 1, 0, soFar);
            bool isDone = hasSettled && request.WatchedBursts is null;
            if (isFault || isDone || taken >= request.MostBursts)
            {
                break;
            }
        }

        if (refused is not null)
        {
            throw InputChecks.KeyFault(refused, device.Identity, hadKey: average is not null);
        }

        Measurement measurement = average!.ToMeasurement(speedHeld: hasSettled);
        IEnumerable<Warning> unused = InputChecks.OfUnusedChannels(_path, request.Channels, average.Channels);
        return measurement with { Warnings = [.. measurement.Warnings, .. unused] };
    }

    /// <summary>
    /// Adds a burst whose sensors are all in order. The first begins the average, and settles its channels.
    /// </summary>
    private BurstAverage AddChecked(BurstAverage? average, BurstReading burst, int? wanted)
    {
        // First, because vibration beyond a sensor's range can also make it look unplugged.
        InputChecks.RefuseClipping(_path, wanted, channel => burst.Channels[channel].ClippedSamples, burst.Frames);
        int[] present = InputChecks.ChannelsInUse(_path, wanted, channel => burst.Channels[channel].SensorPresent);

        average ??= new BurstAverage(_path, present);
        int[] lost = [.. average.Channels.Except(present)];
        if (lost.Length > 0)
        {
            throw InputChecks.Unplugged(_path, lost);
        }

        average.Add(burst);
        return average;
    }

    private Measurement WithoutKey(MeasureRequest request)
    {
        double rpm = CheckedSpeed(request);
        List<Measurement> bursts = [];
        while (true)
        {
            RawBurst burst = CaptureRaw(request.Channels);
            bursts.Add(AmplitudesOf(burst, rpm));
            Measurement mean = AmplitudeAverage.Of(bursts);
            _progress = new MeasureProgress(bursts.Count + 1, 0, mean);
            if (bursts.Count >= request.MostBursts || device.InputEnded || HasSettled(mean, bursts.Count))
            {
                return mean;
            }
        }
    }

    private double CheckedSpeed(MeasureRequest request)
    {
        if (request.Rpm is not double rpm)
        {
            throw new BadInputException(Say($"With no keyphasor the speed must be given."), "rotor.service_rpm");
        }

        Identity identity = device.Identity;
        if (rpm < identity.MinRpm || rpm > identity.MaxRpm)
        {
            throw new NoSignalException(
                Say(
                    $"""
                    {rpm:0.#} rpm is outside the instrument's rated range of {identity.MinRpm} to {identity.MaxRpm}
                    rpm.
                    """
                )
            );
        }

        return rpm;
    }

    /// <summary>The 1x near this speed, freed of the filters.</summary>
    private Measurement AmplitudesOf(RawBurst burst, double rpm)
    {
        Measurement found = ToneSearch.Near(burst.Signals, rpm);
        double gain = _path.CorrectionAtRpm(found.Rpm).Magnitude;

        ChannelMeasurement Corrected(ChannelMeasurement channel)
        {
            var first = new Reading(gain * channel.First.Amplitude, null, gain * channel.First.Radius95);
            return channel with { Orders = [first] };
        }

        return found with
        {
            InG = _path.InG,
            Channels = [.. found.Channels.Select(Corrected)],
            Warnings = [.. found.Warnings, .. burst.Warnings],
        };
    }
}
