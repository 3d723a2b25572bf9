using Balancer.Signals;

namespace Balancer.Bench;

/// <summary>A recording as a source of signals.</summary>
internal sealed class Player : ISignalSource
{
    private const double PeakVolts = 0.9;

    /// <summary>A channel whose peak is no more than this is flat, and cannot be scaled.</summary>
    private const double FlatPeak = 1e-30;

    private readonly Recording _recording;
    private readonly List<double> _pulses;

    /// <summary>For each channel, the value that is played as 0 V: halfway between its extremes.</summary>
    private readonly double[] _middles;

    /// <summary>On the board's clock. Null until it plays.</summary>
    private double? _began;
    private int _nextPulse;

    public Player(Recording recording, KeyEdge edge)
    {
        _recording = recording;
        _pulses = recording.Key is null ? [] : KeyPulses.Find(recording.Seconds, recording.Key.Values, edge);
        _middles = new double[recording.Channels.Count];
        VoltsPerUnit = new double[recording.Channels.Count];
        for (int channel = 0; channel < recording.Channels.Count; channel++)
        {
            double highest = recording.Channels[channel].Values.Max();
            double lowest = recording.Channels[channel].Values.Min();
            _middles[channel] = (highest + lowest) / 2;

            double peak = highest - _middles[channel];
            VoltsPerUnit[channel] = peak > FlatPeak ? PeakVolts / peak : 1;
        }
    }

    public double[] VoltsPerUnit { get; }

    /// <summary>On the board's clock.</summary>
    public double EndsAt => (_began ?? double.PositiveInfinity) + _recording.Duration;

    public void Rewind()
    {
        _began = null;
        _nextPulse = 0;
    }

    /// <summary>Does nothing if it is already playing.</summary>
    public void PlayFrom(double seconds) => _began ??= seconds;

    public double Signal(int channel, double seconds)
    {
        if (!HasChannel(channel) || _began is not { } began)
        {
            return 0;
        }

        double timeInRecording = seconds - began + _recording.Seconds[0];
        double value = _recording.ValueAt(_recording.Channels[channel].Values, timeInRecording);
        return (value - _middles[channel]) * VoltsPerUnit[channel];
    }

    public double SensorLevel(int channel, double seconds) => HasChannel(channel) ? AnalogCircuit.SensorRestVolts : 0;

    public double? TakeKeyPulse(double now)
    {
        if (_nextPulse >= _pulses.Count || _began is not { } began)
        {
            return null;
        }

        double due = began + _pulses[_nextPulse] - _recording.Seconds[0];
        if (due <= now)
        {
            _nextPulse++;
            return due;
        }

        return null;
    }

    private bool HasChannel(int channel) => channel < _middles.Length;
}
