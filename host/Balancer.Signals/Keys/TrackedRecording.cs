namespace Balancer.Signals;

/// <summary>A recording with what its key shows. Each part is found once, when it is first asked for.</summary>
internal sealed class TrackedRecording(Recording recording, KeyEdge edge)
{
    private SignalLevels? _keyLevels;
    private List<double>? _pulses;
    private Turns? _turns;

    public Recording Recording => recording;

    public KeyEdge Edge => edge;

    public SignalLevels KeyLevels => _keyLevels ??= SignalLevels.Of(Key.Values);

    public IReadOnlyList<double> Pulses => _pulses ??= KeyPulses.Find(recording.Seconds, Key.Values, edge, KeyLevels);

    /// <summary>At one speed. Throws <see cref="NoSignalException"/> if the pulses are not one a turn.</summary>
    public Turns Turns => _turns ??= TurnSearch.Choose(Pulses, Key.Name);

    /// <summary>Null for a recording with no key, of which the other parts cannot be asked.</summary>
    public Turns? TurnsIfKeyed => recording.Key is null ? null : Turns;

    private Signal Key => recording.Key!;

    /// <summary>In the unit that the request asks for.</summary>
    public TrackedRecording Converted(ViewRequest request)
    {
        if (request.Conversion is not { } conversion)
        {
            return this;
        }

        Recording converted = conversion.Apply(recording, TurnsIfKeyed?.Rpm ?? request.Rpm);
        if (conversion.ChangesQuantity)
        {
            // The ends are left off, so this is a shorter key, with levels and turns of its own.
            return new TrackedRecording(converted, edge);
        }

        return new TrackedRecording(converted, edge)
        {
            _keyLevels = _keyLevels,
            _pulses = _pulses,
            _turns = _turns,
        };
    }
}
