using Balancer.Signals;

namespace Balancer.Bench;

/// <summary>A recording as a source of signals.</summary>
internal sealed class Player : ISignalSource
{
    private const double PeakVolts = 0.9;

    private readonly Recording _recording;
    private readonly List<double> _pulses;
    private readonly double[] _middles;
    private double? _began;
    private int _nextPulse;

    public Player(Recording recording, KeyEdge edge)
    {
        _recording = recording;
        _pulses = recording.Key is null ? [] : KeyPulses.Find(recording.Seconds, recording.Key.Values, edge);
        _middles = [.. recording.Channels.Select(channel => (channel.Values.Max() + channel.Values.Min()) / 2)];
        VoltsPerUnit =
        [
            .. recording.Channels.Select(
                (channel, i) => channel.Values.Max() - _middles[i] is > 1e-30 and var peak ? PeakVolts / peak : 1
            ),
        ];
    }

    public double[] VoltsPerUnit { get; }

    public double EndsAt => (_began ?? double.PositiveInfinity) + _recording.Duration;

    public void Rewind() => (_began, _nextPulse) = (null, 0);

    /// <summary>Does nothing if it is already playing.</summary>
    public void PlayFrom(double seconds) => _began ??= seconds;

    public double Signal(int channel, double seconds) =>
        channel < _middles.Length && _began is { } began
            ? (
                _recording.ValueAt(_recording.Channels[channel].Values, seconds - began + _recording.Seconds[0])
                - _middles[channel]
            ) * VoltsPerUnit[channel]
            : 0;

    public double SensorLevel(int channel, double seconds) => channel < _middles.Length ? AnalogCircuit.Supply / 2 : 0;

    public double? TakeKeyPulse(double now)
    {
        double? due = _nextPulse < _pulses.Count ? _began + _pulses[_nextPulse] - _recording.Seconds[0] : null;
        _nextPulse += due <= now ? 1 : 0;
        return due <= now ? due : null;
    }
}
