namespace Balancer.Signals;

/// <summary>What an analysis keeps of one piece, and the chains of turns that it used, in time order.</summary>
internal sealed record TrackedPiece<TResult>(TResult Result, IReadOnlyList<Turns> Chains);

/// <summary>
/// Follows the key through a recording that comes in pieces, so that memory does not grow with its length.
/// </summary>
/// <param name="edge">The key's edge that is shaft angle 0.</param>
/// <param name="track">Analyses one piece, or throws <see cref="NoSignalException"/> if its key is of no use.</param>
internal sealed class PieceReader<TResult>(KeyEdge edge, Func<TrackedRecording, TrackedPiece<TResult>> track)
{
    /// <summary>A key that swings by less than this share of its usual swing is hum on a machine that stands.</summary>
    private const double LeastSwing = 0.2;

    /// <summary>A piece with too few pulses is joined to the next, up to this many rows.</summary>
    private const int MostRowsCarried = 700_000;

    /// <summary>A chain that ends within this many turns of its piece's end goes on in the next piece.</summary>
    private const int MostTurnsCarried = 3;

    /// <summary>The next piece begins this share of a turn before the last mark, and so finds that mark too.</summary>
    private const double LeadIn = 0.8;

    private readonly List<Warning> _clipping = [];
    private Tally _tally = new();
    private Recording? _carried;
    private NoSignalException? _firstRefusal;
    private double _duration;
    private double _usualSwing;

    /// <summary>One for each piece that counts, in time order.</summary>
    public IReadOnlyList<TResult> Results => _tally.Results;

    public int TurnCount => _tally.TurnCount;

    public double MeanRpm => Units.SecondsPerMinute * _tally.TurnCount / _tally.TurningSeconds;

    /// <summary>A piece with no usable key is left out; that is an error only if all are.</summary>
    public void Add(Recording piece)
    {
        if (_carried is not null)
        {
            _duration -= _carried.Duration;
            piece = Recording.Join([_carried, piece]);
        }

        foreach (Recording stretch in piece.Stretches())
        {
            AddStretch(new TrackedRecording(stretch, edge));
        }
    }

    /// <summary>For samples with no pause among them.</summary>
    public void AddStretch(TrackedRecording stretch)
    {
        Recording samples = stretch.Recording;
        _duration += samples.Duration;
        _carried = samples.Seconds.Length < MostRowsCarried ? samples : null;

        bool isHum = stretch.KeyLevels.Swing < LeastSwing * _usualSwing;
        if (isHum)
        {
            return;
        }

        // A stream cannot be read ahead, so hum at its start is known as such only once the real key appears.
        if (ProvesEarlierPiecesHum(stretch))
        {
            _tally = new Tally();
        }

        try
        {
            Keep(track(stretch), stretch);
        }
        catch (NoSignalException refusal)
        {
            _firstRefusal ??= refusal;
        }
    }

    /// <summary>The warnings about the key and clipping. If no piece was of use, it throws the first refusal.</summary>
    /// <param name="leastCover">A key that covers less of the recording than this was absent for a while.</param>
    public List<Warning> Finish(double leastCover)
    {
        if (TurnCount == 0)
        {
            throw _firstRefusal!;
        }

        List<Warning> warnings = [.. SignalWarnings.OfKey(_tally.Extra, _tally.Missed, TurnCount)];

        // Each end of the recording may cut a turn.
        double covered = _tally.TurningSeconds * (TurnCount + 2) / TurnCount;
        if (covered < leastCover * _duration)
        {
            warnings.Add(SignalWarnings.KeyAbsent(_tally.TurningSeconds, _duration));
        }

        warnings.AddRange(_clipping);
        return warnings;
    }

    /// <summary>The turn that the end of a piece cuts goes on in the next.</summary>
    private static Recording? UnfinishedTurn(Recording piece, Turns lastChain)
    {
        double lastMark = lastChain.Marks[^1];
        double period = lastMark - lastChain.Marks[^2];
        bool reachesTheEnd = piece.Seconds[^1] - lastMark < MostTurnsCarried * period;
        if (!reachesTheEnd)
        {
            return null;
        }

        int first = piece.FirstAtOrAfter(lastMark - (LeadIn * period));
        return piece.Slice(first, piece.Seconds.Length);
    }

    private bool ProvesEarlierPiecesHum(TrackedRecording stretch)
    {
        bool dwarfsThem = TurnCount > 0 && LeastSwing * stretch.KeyLevels.Swing > _usualSwing;
        if (!dwarfsThem)
        {
            return false;
        }

        Recording samples = stretch.Recording;
        List<double> pulses = KeyPulses.Crossings(samples.Seconds, samples.Key!.Values, sign: 1, stretch.KeyLevels);
        return pulses.Count > Turns.Fewest;
    }

    private void Keep(TrackedPiece<TResult> tracked, TrackedRecording stretch)
    {
        if (TurnCount == 0)
        {
            _usualSwing = stretch.KeyLevels.Swing;
        }

        _tally.Add(tracked);
        _carried = UnfinishedTurn(stretch.Recording, tracked.Chains[^1]);

        Warning[] newlyClipped = [.. Clipping.WarningsFor(stretch.Recording).Except(_clipping)];
        _clipping.AddRange(newlyClipped);
    }

    /// <summary>All that rests on the key being real.</summary>
    private sealed class Tally
    {
        public List<TResult> Results { get; } = [];

        public int TurnCount { get; private set; }

        public int Extra { get; private set; }

        public int Missed { get; private set; }

        public double TurningSeconds { get; private set; }

        public void Add(TrackedPiece<TResult> tracked)
        {
            Results.Add(tracked.Result);
            foreach (Turns chain in tracked.Chains)
            {
                TurnCount += chain.Count;
                Extra += chain.Extra;
                Missed += chain.Missed;
                TurningSeconds += chain.Duration;
            }
        }
    }
}
