using Balancer.Bench;
using Balancer.Instrument;
using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Workflow;

/// <summary>Where readings come from: an instrument on a serial port, the virtual bench, or recordings played through the firmware.</summary>
public sealed class Station : IDisposable
{
    private readonly Func<string, ILink>? _play;
    private Connection _connection;

    private Station(Func<ILink> open, Func<string, ILink>? play = null)
    {
        (_connection, _play) = (new Connection(open), play);
        (Identity, Port) = _connection.Use(device => (device.Identity, device.Port));
    }

    public Identity Identity { get; }

    public string Port { get; }

    public bool IsVirtual => Identity.Firmware.EndsWith(Identity.VirtualMark, StringComparison.Ordinal);

    /// <summary>Counts for one g, by channel name, where they have been measured.</summary>
    public IReadOnlyDictionary<string, double> Calibration { get; set; } = new Dictionary<string, double>();

    public SignalPath Path => new(Identity, Calibration);

    public string RecordingComment =>
        Path.InG ? "Acceleration in g at the sensor." : "In the units of the replayed recording.";

    public VirtualBench? Bench { get; private init; }

    /// <summary>The recording that is played, if readings come from one.</summary>
    public string? Recording { get; private set; }

    /// <summary>The port is asked for again after a loss, since an adapter that is plugged back in may get another name.</summary>
    public static Station OnSerialPort(Func<string> port) => new(() => SerialLink.Open(port()));

    public static Station On(VirtualBench bench) => new(() => bench.Instrument) { Bench = bench };

    public static Station Replaying(string path, Func<string, ILink> play) =>
        new(() => play(path), play) { Recording = path };

    public void Play(string path)
    {
        ILink link = _play!(path);
        _connection.Dispose();
        (_connection, Recording) = (new Connection(() => link), path);
    }

    public T Use<T>(Func<Device, T> work, CancellationToken cancel) => _connection.Use(work, cancel);

    public T Use<T>(Func<Meter, T> work, Action<MeasureProgress>? progress, CancellationToken cancel) =>
        Use(device => work(new Meter(device, Calibration, progress, cancel)), cancel);

    public Standstill AtStandstill(int? channels, Action<MeasureProgress>? progress, CancellationToken cancel)
    {
        Bench?.Machine.Stop();
        return Use(meter => meter.AtStandstill(channels), progress, cancel);
    }

    /// <summary>Refuses a job that this station cannot measure, before anyone has stopped a machine for it.</summary>
    public Job Suit(Job job)
    {
        Bench?.CheckSuits(job);
        JobRules.Require(
            job.Bench is null || IsVirtual,
            "bench",
            $"This job belongs to the virtual bench, so it cannot go on with a real instrument."
        );
        job = job with { Bench = Bench?.Name ?? job.Bench };
        int channels = Identity.ChannelNames.Length;
        JobRules.Require(
            job.Points.Count <= channels,
            "points",
            $"The job has {job.Points.Count} points, but the instrument has {channels} channel(s). Type the readings instead, with --typed."
        );
        JobRules.Require(
            job.Keyphasor || job.Rotor.ServiceRpm is not null,
            "keyphasor",
            $"With no keyphasor the speed is needed. Add service_rpm under [rotor]."
        );
        if (Recording is not null)
        {
            return job;
        }

        JobRules.Require(
            job.VibrationUnit is not null || job.Runs.Count == 0,
            "points",
            $"The job's readings have no unit, so the instrument's might not match them. Add vibration_unit = \"mm/s rms\", or whatever they are in."
        );
        VibrationUnit.Parse(job.VibrationUnit ?? Units.MmPerSecondRms);
        return job with { VibrationUnit = job.VibrationUnit ?? Units.MmPerSecondRms };
    }

    /// <summary>Measures the job's next run. On the bench, its hands first fit the weights that the job says are on.</summary>
    public Run TakeRun(Job job, MeasureStep step, Action<MeasureProgress>? progress, CancellationToken cancel)
    {
        Bench?.Prepare(job, step.Rpm);
        return ToRun(Use(meter => meter.Measure(RequestFor(job, step.Rpm)), progress, cancel), job);
    }

    public MeasureRequest RequestFor(Job job, double? rpm) =>
        new()
        {
            Rpm = rpm,
            UseKey = job.Keyphasor,
            Channels = Recording is null ? job.Points.Count : null,
            AveragesLonger = job.LongAveraging,
        };

    /// <summary>Recordings may have their columns in any order, so this goes by the points' names, or else by the first recording's.</summary>
    public Run ToRun(Measurement measured, Job job) =>
        MeasuredRun.Of(
            measured,
            job,
            MeasuredRun.NamesAmong(job, measured.Channels.Select(channel => channel.Name))
                ?? [.. Identity.ChannelNames.Take(job.Points.Count)]
        );

    /// <summary>Follows the machine down until it is too slow to read. On the bench, its hands switch the machine off.</summary>
    public Recording RecordCoastDown(
        Action<MeasureProgress>? progress,
        CancellationToken cancel,
        int? channels = null,
        List<Warning>? warnings = null
    )
    {
        Bench?.Machine.SwitchOff();
        return Use(device => new CoastDown(device, Path, progress, cancel).Follow(channels, warnings ?? []), cancel);
    }

    public Sweep CoastDown(int? channels, Action<MeasureProgress>? progress, CancellationToken cancel)
    {
        List<Warning> warnings = [];
        Sweep sweep = SweepAnalysis.Analyse(RecordCoastDown(progress, cancel, channels, warnings), KeyEdge.Rising);
        return sweep with { InG = Path.InG, Warnings = [.. warnings, .. sweep.Warnings] };
    }

    public void Dispose() => _connection.Dispose();
}
