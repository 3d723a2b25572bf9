using Balancer.Firmware;
using Balancer.Protocol;

namespace Balancer.Bench;

/// <summary>
/// A board whose clock moves only as the firmware uses it, so four seconds of capture take milliseconds.
/// </summary>
public sealed class VirtualBoard(ISignalSource source, BoardFaults faults, int seed) : IBoard
{
    // The ESP32's converter at 11 dB, as Espressif's nominal calibration gives it.
    public const double VoltsPerCount = 0.8057e-3;
    private const double ZeroVolts = 0.142;
    private const double LinearUpToVolts = 2.45;
    private const int FullScale = 4095;

    /// <summary>Above its linear range it reads high, by this many volts for each squared volt of the excess.</summary>
    private const double BendPerVolt = 0.6;

    // A conversion takes its nominal time, give or take 2 %.
    private const double ShortestConversionShare = 0.98;
    private const double ConversionJitterShare = 0.04;

    // The scheduler pauses the thread after each slice, wherever it is, and now and then for two frames.
    private const double SliceSeconds = 0.02;
    private const double ShortestPauseSeconds = 50e-6;
    private const double LongestUsualPauseSeconds = 400e-6;
    private const double LongPauseSeconds = 2e-3;
    private const double LongPauseChance = 0.02;

    private const double IdleSeconds = 0.01;

    /// <summary>The first count of microseconds that is negative in the firmware's 32 bits.</summary>
    private const long TimerWrapCount = int.MaxValue + 1L;

    private const int SerialBufferBytes = 256;
    private const double SerialBitsPerByte = 10;

    /// <summary>For the interpreter to have built a frame that it sends.</summary>
    private const double FrameBuildingSeconds = 1e-3;

    private readonly Random _random = RandomDraws.For(seed, RandomPurpose.Board);
    private readonly KeyCircuit _key = new(source);
    private readonly Queue<byte> _toDevice = new();
    private double _nextPause = SliceSeconds;
    private double _gain = 1;

    public double Seconds { get; private set; }

    public Queue<byte> ToHost { get; } = new();

    public bool LedLit { get; private set; }

    public ReadTimer Timer => ReadMicroseconds;

    public ReadInput KeyInput => ReadKey;

    public ReadInput FirstInput => () => ReadChannel(0);

    public ReadInput SecondInput => () => ReadChannel(1);

    /// <summary>Bytes from the host. What the device's buffer cannot hold is lost, as on the real one.</summary>
    public void Deliver(ReadOnlySpan<byte> bytes)
    {
        int room = SerialBufferBytes - _toDevice.Count;
        int kept = Math.Min(bytes.Length, room);
        foreach (byte value in bytes[..kept])
        {
            _toDevice.Enqueue(value);
        }
    }

    public int ReadSensorLevel(int channel)
    {
        SpendOneConversion();
        return Quantise(source.SensorLevel(channel, Seconds));
    }

    public void SelectRange(int range) => _gain = AnalogCircuit.Gains[range];

    public void SetLed(bool lit) => LedLit = lit;

    public void Idle() => Spend(IdleSeconds);

    public int Receive(byte[] buffer)
    {
        int count = 0;
        while (count < buffer.Length && _toDevice.TryDequeue(out byte value))
        {
            buffer[count] = value;
            count++;
        }

        return count;
    }

    public void Send(byte[] buffer, int count)
    {
        for (int i = 0; i < count; i++)
        {
            ToHost.Enqueue(buffer[i]);
        }

        double secondsOnTheWire = count * SerialBitsPerByte / Frame.BaudRate;
        Spend(FrameBuildingSeconds + secondsOnTheWire);
    }

    private ulong ReadMicroseconds()
    {
        Spend(faults.TimerSeconds);
        double secondsSinceWrap = Seconds - faults.TimerWrapsAtSeconds;
        long microsecondsSinceWrap = (long)Math.Floor(secondsSinceWrap * Units.MicrosecondsPerSecond);
        return unchecked((ulong)(microsecondsSinceWrap + TimerWrapCount));
    }

    private int ReadKey()
    {
        SpendOneConversion();
        return Quantise(_key.Volts(Seconds));
    }

    private int ReadChannel(int channel)
    {
        SpendOneConversion();
        double amplified = _gain * source.Signal(channel, Seconds);
        return Quantise(AnalogCircuit.Bias + amplified);
    }

    private int Quantise(double volts)
    {
        double clipped = Math.Clamp(volts, 0, AnalogCircuit.Supply);
        double excess = Math.Max(0, clipped - LinearUpToVolts);
        double bent = clipped + (BendPerVolt * Math.Pow(excess, 2));
        double counts = (bent - ZeroVolts) / VoltsPerCount * (1 + faults.GainError);
        double noise = faults.NoiseCounts * _random.NextGaussian();
        return (int)Math.Clamp(Math.Round(counts + noise), 0, FullScale);
    }

    /// <summary>The sample is taken at its end.</summary>
    private void SpendOneConversion()
    {
        double share = ShortestConversionShare + (ConversionJitterShare * _random.NextDouble());
        Spend(faults.ConversionSeconds * share);
    }

    private void Spend(double seconds)
    {
        Seconds += seconds;
        if (Seconds >= _nextPause)
        {
            Seconds += DrawPauseSeconds();
            _nextPause = Seconds + SliceSeconds;
        }
    }

    private double DrawPauseSeconds()
    {
        if (_random.NextDouble() < LongPauseChance)
        {
            return LongPauseSeconds;
        }

        return double.Lerp(ShortestPauseSeconds, LongestUsualPauseSeconds, _random.NextDouble());
    }
}
