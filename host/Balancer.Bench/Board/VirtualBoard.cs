using Balancer.Firmware;
using Balancer.Protocol;

namespace Balancer.Bench;

/// <summary>A board whose clock moves only as the firmware uses it, so four seconds of capture take milliseconds.</summary>
public sealed class VirtualBoard(ISignalSource source, BoardVices vices, int seed) : IBoard
{
    // The ESP32's converter at 11 dB, as Espressif's nominal calibration gives it.
    public const double VoltsPerCount = 0.8057e-3;
    private const double ZeroVolts = 0.142;
    private const double LinearUpToVolts = 2.45;
    private const int FullScale = 4095;

    private const double SliceSeconds = 0.02;
    private const double LongPauseShare = 0.02;
    private const int SerialBufferBytes = 256;

    private readonly Random _random = RandomDraws.For(seed, purpose: 1);
    private readonly KeyCircuit _key = new(source);
    private readonly Queue<byte> _toDevice = new();
    private double _nextPause = SliceSeconds;
    private double _gain = 1;

    public double Seconds { get; private set; }

    public Queue<byte> ToHost { get; } = new();

    public bool LedLit { get; private set; }

    public ReadTimer Timer => ReadMicroseconds;

    public ReadInput KeyInput => () => Quantise(_key.Volts(Convert()));

    public ReadInput FirstInput => () => ReadChannel(0);

    public ReadInput SecondInput => () => ReadChannel(1);

    /// <summary>Bytes from the host. What the device's buffer cannot hold is lost, as on the real one.</summary>
    public void Deliver(ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes[..Math.Min(bytes.Length, SerialBufferBytes - _toDevice.Count)])
        {
            _toDevice.Enqueue(value);
        }
    }

    public int ReadSensorLevel(int channel) => Quantise(source.SensorLevel(channel, Convert()));

    public void SelectRange(int range) => _gain = AnalogCircuit.Gains[range];

    public void SetLed(bool lit) => LedLit = lit;

    public void Idle() => Spend(0.01);

    public int Receive(byte[] buffer)
    {
        int count = 0;
        while (count < buffer.Length && _toDevice.TryDequeue(out byte value))
        {
            buffer[count++] = value;
        }

        return count;
    }

    public void Send(byte[] buffer, int count)
    {
        for (int i = 0; i < count; i++)
        {
            ToHost.Enqueue(buffer[i]);
        }

        // Ten bits a byte, and a millisecond for the interpreter to have built the frame.
        Spend(1e-3 + (count * 10.0 / Frame.BaudRate));
    }

    private ulong ReadMicroseconds()
    {
        Spend(vices.TimerSeconds);
        return unchecked((ulong)((long)Math.Floor((Seconds - vices.TimerWrapsAtSeconds) * 1e6) + int.MaxValue + 1));
    }

    private int ReadChannel(int channel) => Quantise(AnalogCircuit.Bias + (_gain * source.Signal(channel, Convert())));

    /// <summary>Takes one conversion's time, and returns the moment of its sample.</summary>
    private double Convert()
    {
        Spend(vices.ConversionSeconds * (0.98 + (0.04 * _random.NextDouble())));
        return Seconds;
    }

    private int Quantise(double volts)
    {
        double pinned = Math.Clamp(volts, 0, AnalogCircuit.Supply);
        double bent = pinned + (0.6 * Math.Pow(Math.Max(0, pinned - LinearUpToVolts), 2));
        double counts =
            ((bent - ZeroVolts) / VoltsPerCount * (1 + vices.GainError)) + (vices.NoiseCounts * _random.NextGaussian());
        return (int)Math.Clamp(Math.Round(counts), 0, FullScale);
    }

    /// <summary>The scheduler pauses the thread every 20 ms, wherever it is, and now and then for two frames.</summary>
    private void Spend(double seconds)
    {
        Seconds += seconds;
        if (Seconds >= _nextPause)
        {
            Seconds += _random.NextDouble() < LongPauseShare ? 2e-3 : double.Lerp(50e-6, 400e-6, _random.NextDouble());
            _nextPause = Seconds + SliceSeconds;
        }
    }
}
