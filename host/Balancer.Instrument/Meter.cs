using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>What to measure.</summary>
public sealed record MeasureRequest
{
    /// <summary>The speed that the operator expects. With no key it is needed.</summary>
    public double? Rpm { get; init; }

    public bool UseKey { get; init; } = true;

    /// <summary>How many channels must have a sensor. By default, those that have one are used.</summary>
    public int? Channels { get; init; }

    /// <summary>True to go on four times as long, for half the scatter.</summary>
    public bool AveragesLonger { get; init; }

    /// <summary>For a live display: take just this many bursts, settled or not, and look no further into them.</summary>
    public int? WatchedBursts { get; init; }

    public int MostBursts => WatchedBursts ?? (AveragesLonger ? 4 * Meter.MostBursts : Meter.MostBursts);
}

/// <param name="Burst">Which burst is being taken, from 1.</param>
/// <param name="Percent">Of that burst.</param>
/// <param name="SoFar">The average of the bursts before it.</param>
public sealed record MeasureProgress(int Burst, int Percent, Measurement? SoFar);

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

    /// <summary>What does not repeat with the key is worth a look from this share of the 1x up.</summary>
    private const double SuspectShare = 0.25;

    /// <summary>A measured speed within this share of the expected one is taken as right.</summary>
    private const double AsExpected = 0.15;

    private readonly SignalPath _path = new(device.Identity, calibration);
    private MeasureProgress _progress = new(1, 0, null);

    public Measurement Measure(MeasureRequest request)
    {
        Measurement measurement = request.UseKey ? WithKey(request) : WithoutKey(request);
        IEnumerable<Warning> strays = request is { UseKey: true, WatchedBursts: null }
            ? ExplainScatter(measurement, request)
            : [];

        // A recording has been through no cable of ours.
        return measurement with
        {
            Warnings = [.. measurement.Warnings, .. strays, .. _path.InG ? Standstill.OfSpeed(measurement.Rpm) : []],
        };
    }

    public RawBurst CaptureRaw(int? channels = null) => new(device.CaptureRaw(Report, cancel), _path, channels);

    /// <summary>Whether each channel has a sensor.</summary>
    public bool[] Sensors() =>
        [.. device.ReadLevels(cancel).Take(_path.Channels).Select(level => level >= Identity.LeastSensorLevel)];

    public Standstill AtStandstill(int? channels = null) => Standstill.Of(CaptureRaw(channels), _path);

    private static bool IsSettled(Measurement measurement) =>
        measurement.Channels.Max(channel => channel.First.Radius95)
        <= SettledShare * measurement.Channels.Max(channel => channel.First.Amplitude);

    private void Report(int percent) => progress?.Invoke(_progress with { Percent = percent });

    private Measurement WithKey(MeasureRequest request)
    {
        BurstAverage? average = null;
        BurstReading? refused = null;
        int taken = 0;
        foreach (BurstReading burst in device.Readings(Report, cancel))
        {
            // One bad burst may be the machine still running up. Two in a row are a fault.
            bool giveUp = ++taken >= request.MostBursts || (refused is not null && !burst.HasVibration);
            refused = burst.HasVibration ? null : burst;
            if (refused is null)
            {
                // First, because vibration beyond a sensor's range can also make it look unplugged.
                InputChecks.RefuseClipping(
                    _path,
                    request.Channels,
                    channel => burst.Channels[channel].ClippedSamples,
                    burst.Frames
                );
                int[] channels = InputChecks.ChannelsInUse(_path, request.Channels, channel =>
                    burst.Channels[channel].SensorPresent
                );
                average ??= new BurstAverage(_path, channels);
                average.Add(
                    average.Channels.Except(channels).ToArray() is { Length: > 0 } lost
                        ? throw InputChecks.Unplugged(_path, lost)
                        : burst
                );
            }

            _progress = new MeasureProgress(taken + 1, 0, average?.ToMeasurement(speedHeld: true));
            if (
                giveUp
                || (
                    refused is null
                    && request.WatchedBursts is null
                    && average!.Count >= FewestBursts
                    && IsSettled(_progress.SoFar!)
                )
            )
            {
                break;
            }
        }

        if (refused is not null)
        {
            throw InputChecks.KeyFault(refused, device.Identity, hadKey: average is not null);
        }

        Measurement measurement = average!.ToMeasurement(
            speedHeld: average.Count >= FewestBursts && IsSettled(_progress.SoFar!)
        );
        return measurement with
        {
            Warnings =
            [
                .. measurement.Warnings,
                .. InputChecks.OfUnusedChannels(_path, request.Channels, average.Channels),
            ],
        };
    }

    /// <summary>Where much of the vibration does not repeat with the key, a raw burst may show why.</summary>
    private IEnumerable<Warning> ExplainScatter(Measurement measurement, MeasureRequest request)
    {
        double strongest = measurement.Channels.Max(channel => channel.First.Amplitude);
        bool asExpected = Math.Abs(measurement.Rpm - (request.Rpm ?? 0)) < AsExpected * measurement.Rpm;
        if (
            measurement.Channels.All(channel =>
                channel.Scatter * Math.Sqrt(2) < (asExpected ? SuspectShare : Submultiples.LeastShare) * strongest
            )
        )
        {
            return [];
        }

        RawBurst burst = CaptureRaw(request.Channels);
        if (!asExpected && MarksSeen(burst, measurement.Rpm) is { } marks)
        {
            throw new NoSignalException(
                Say(
                    $"The key says {measurement.Rpm:0} rpm, but the machine shakes at {measurement.Rpm / marks:0}: the key probably sees {marks} evenly spaced marks, such as shiny bolts. Cover all but one. If {measurement.Rpm:0} rpm is right, give it as --expect-rpm, or as the job's service_rpm."
                )
            );
        }

        return
            measurement.Warnings.Any(warning => warning.Code is "beat" or "speed-unsteady")
            || Neighbours.Find(burst.Signals, measurement.Rpm, SuspectShare * strongest) is not { } rpm
            ? []
            :
            [
                new Warning(
                    "beat",
                    Say(
                        $"Something nearby runs at about {rpm:0} rpm. It has been averaged out of this reading, but it will still be there after balancing."
                    )
                ),
            ];
    }

    /// <summary>A second look at the key may itself find the slower turn, where the false marks come and go.</summary>
    private static int? MarksSeen(RawBurst burst, double rpm) =>
        Turns.TryChoose(burst.KeyPulses()) switch
        {
            null => null,
            var turns when rpm > 1.5 * turns.Rpm => (int)Math.Round(rpm / turns.Rpm),
            var turns => Submultiples.Find(burst.Signals, turns),
        };

    private Measurement WithoutKey(MeasureRequest request)
    {
        double rpm = request.Rpm
            ?? throw new BadInputException(Say($"With no keyphasor the speed must be given."), "rotor.service_rpm");
        if (rpm < device.Identity.MinRpm || rpm > device.Identity.MaxRpm)
        {
            throw new NoSignalException(
                Say(
                    $"{rpm:0.#} rpm is outside the instrument's rated range of {device.Identity.MinRpm} to {device.Identity.MaxRpm} rpm."
                )
            );
        }

        List<Measurement> bursts = [];
        while (true)
        {
            bursts.Add(AmplitudesOf(CaptureRaw(request.Channels), rpm));
            Measurement mean = AmplitudeAverage.Of(bursts);
            _progress = new MeasureProgress(bursts.Count + 1, 0, mean);
            if (
                bursts.Count >= request.MostBursts
                || device.InputEnded
                || (bursts.Count >= FewestBursts && IsSettled(mean))
            )
            {
                return mean;
            }
        }
    }

    private Measurement AmplitudesOf(RawBurst burst, double rpm)
    {
        Measurement found = ToneSearch.Near(burst.Signals, rpm);
        double gain = _path.Correction(found.Rpm / 60).Magnitude;
        return found with
        {
            InG = _path.InG,
            Channels =
            [
                .. found.Channels.Select(channel =>
                    channel with
                    {
                        Orders = [new Reading(gain * channel.First.Amplitude, null, gain * channel.First.Radius95)],
                    }
                ),
            ],
            Warnings = [.. found.Warnings, .. burst.Warnings],
        };
    }
}
