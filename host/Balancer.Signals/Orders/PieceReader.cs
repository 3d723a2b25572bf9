namespace Balancer.Signals;

/// <summary>Follows the key through a recording that comes in pieces, so that memory does not grow with its length.</summary>
public abstract class PieceReader
{
    /// <summary>A key that swings by less than this share of its usual swing is hum on a machine that stands.</summary>
    private const double LeastSwing = 0.2;

    /// <summary>A piece with too few pulses is joined to the next, up to this many rows.</summary>
    private const int MostRowsCarried = 700_000;

    private readonly List<Warning> _clipped = [];
    private Recording? _tail;
    private NoSignalException? _refusal;
    private double _duration,
        _swing;
    private int _extra,
        _missed;

    protected int TurnCount { get; private set; }

    protected double TurningSeconds { get; private set; }

    /// <summary>A piece with no usable key is left out; that is an error only if all are.</summary>
    public void Add(Recording next)
    {
        _duration -= _tail?.Duration ?? 0;
        foreach (Recording stretch in (_tail is null ? next : Recording.Join([_tail, next])).Stretches())
        {
            AddStretch(stretch);
        }
    }

    private void AddStretch(Recording piece)
    {
        (_duration, _tail) = (_duration + piece.Duration, piece.Seconds.Length < MostRowsCarried ? piece : null);
        double high = KeyPulses.Level(piece.Key!.Values, 1, 2),
            low = -KeyPulses.Level(piece.Key.Values, -1, 2);
        if (high - low < LeastSwing * _swing)
        {
            return;
        }

        if (
            LeastSwing * (high - low) > _swing
            && TurnCount > 0
            && KeyPulses.Crossings(piece.Seconds, piece.Key.Values, 1, low, high).Count > Turns.Fewest
        )
        {
            (_extra, _missed, TurnCount, TurningSeconds) = (0, 0, 0, 0);
            Forget();
        }

        try
        {
            foreach (Turns turns in Track(piece))
            {
                (_extra, _missed, TurnCount) = (_extra + turns.Extra, _missed + turns.Missed, TurnCount + turns.Count);
                _swing = TurnCount == turns.Count ? high - low : _swing;
                TurningSeconds += turns.Marks[^1] - turns.Marks[0];

                // The turn that the end of this piece cuts goes on in the next.
                double period = turns.Marks[^1] - turns.Marks[^2];
                _tail =
                    piece.Seconds[^1] - turns.Marks[^1] < 3 * period
                        ? piece.Slice(piece.FirstAtOrAfter(turns.Marks[^1] - (0.8 * period)), int.MaxValue)
                        : null;
            }

            _clipped.AddRange(OfClipping(piece).Except(_clipped));
        }
        catch (NoSignalException refusal)
        {
            _refusal ??= refusal;
        }
    }

    protected static IEnumerable<Warning> OfClipping(Recording recording) =>
        recording
            .Channels.Where(channel => Clipping.IsIn(channel.Values))
            .Select(channel => SignalWarnings.Clipping(channel.Name));

    /// <summary>Drops all that was taken in, which has proved to be hum from before the machine started.</summary>
    protected abstract void Forget();

    /// <summary>Takes in one piece, and returns the turns that it used.</summary>
    protected abstract IReadOnlyList<Turns> Track(Recording piece);

    /// <param name="leastCover">A key that covers less of the recording than this was absent for a while.</param>
    protected Warning[] KeyAndClipping(double leastCover)
    {
        if (TurnCount == 0)
        {
            throw _refusal!;
        }

        Warning[] ofCover =
            TurningSeconds * (TurnCount + 2) / TurnCount < leastCover * _duration
                ?
                [
                    new(
                        "key-missed-pulses",
                        Say(
                            $"The key is usable for only {Figure(TurningSeconds)} of {Figure(_duration)} s, so the rest was left out."
                        )
                    ),
                ]
                : [];
        return [.. SignalWarnings.OfKey(_extra, _missed, TurnCount), .. ofCover, .. _clipped];
    }
}
