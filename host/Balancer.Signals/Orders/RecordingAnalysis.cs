namespace Balancer.Signals;

/// <summary>Order tracking of a recording at one speed. A long one comes in pieces, and only sums are kept.</summary>
public sealed class RecordingAnalysis
{
    /// <summary>The turns are parted into this many blocks, whose scatter gives a reading's radius.</summary>
    private const int Blocks = 12;

    /// <summary>A key that is usable for less than this share of the recording earns a warning.</summary>
    private const double LeastCover = 0.8;

    private readonly PieceReader<PieceSummary> _reader;

    /// <summary>In radians: the least that any piece has shown.</summary>
    private double _keyAngleError = double.PositiveInfinity;

    public RecordingAnalysis(KeyEdge edge) => _reader = new PieceReader<PieceSummary>(edge, Track);

    public static Measurement Analyse(Recording recording, KeyEdge edge)
    {
        var analysis = new RecordingAnalysis(edge);
        analysis.Add(recording);
        return analysis.Finish();
    }

    /// <summary>In the unit that is asked for; by the key, or near the request's speed if it gives one.</summary>
    public static Measurement Analyse(Recording recording, ViewRequest request)
    {
        Recording converted = Views.Converted(recording, request);
        return request.Rpm is { } rpm ? AnalyseNear(converted, rpm) : Analyse(converted, request.Edge);
    }

    /// <summary>Amplitudes alone, at the strongest tone near a speed that the user gives.</summary>
    public static Measurement AnalyseNear(Recording recording, double rpm)
    {
        Measurement found = ToneSearch.Near(recording, rpm);
        Warning[] warnings =
        [
            .. found.Warnings,
            .. Clipping.WarningsFor(recording),
            .. SignalWarnings.OfStrength(found.Channels),
        ];
        return found with { Warnings = warnings };
    }

    /// <summary>Takes in the next piece. One with no usable key is left out, which is an error if all are.</summary>
    public void Add(Recording piece) => _reader.Add(piece);

    public Measurement Finish()
    {
        List<Warning> warnings = _reader.Finish(LeastCover);
        IReadOnlyList<PieceSummary> pieces = _reader.Results;
        ChannelMeasurement[] channels = [.. pieces[0].Names.Select(Measure)];

        if (pieces[0].EvenMarks is { } evenMarks)
        {
            warnings.Add(evenMarks);
        }

        double[] speeds = [.. pieces.SelectMany(piece => piece.Speeds)];
        warnings.AddRange(SignalWarnings.OfSpeed(speeds.Min(), speeds.Max()));
        warnings.AddRange(SignalWarnings.OfStrength(channels));
        return new Measurement(_reader.MeanRpm, _reader.TurnCount, InG: false, channels, warnings);
    }

    /// <summary>For a recording with no pause in it, whose turns the caller needs too.</summary>
    internal static Measurement AnalyseStretch(TrackedRecording stretch)
    {
        var analysis = new RecordingAnalysis(stretch.Edge);
        analysis._reader.AddStretch(stretch);
        return analysis.Finish();
    }

    /// <summary>A few turns at a time, or the sampling of the edges would pass for a change of speed.</summary>
    private static double[] SpeedsOf(Turns turns)
    {
        int stride = Math.Max(Turns.Fewest, turns.Count / Blocks);
        double[] speeds = new double[turns.Count / stride];
        for (int block = 0; block < speeds.Length; block++)
        {
            speeds[block] = turns.RpmBetween(block * stride, (block + 1) * stride);
        }

        return speeds;
    }

    private static Warning? WarningOfEvenMarks(Recording recording, Turns turns, OrderFit[] fits)
    {
        // The search is slow, and can find nothing unless the orders leave room for a wave of some size.
        double largestWaveLeft = fits.Max(fit => fit.Residual) * Sine.PeakPerRms;
        double strongest = fits.Max(fit => fit.First.Magnitude);
        bool isSuspect = largestWaveLeft > Submultiples.LeastShare * strongest;
        if (!isSuspect || Submultiples.Find(recording, turns) is not { } marks)
        {
            return null;
        }

        double slowerRpm = turns.Rpm / marks;
        return new Warning(
            "sub-synchronous",
            Say(
                $"""
                The machine shakes steadily at {slowerRpm:0} rpm. If that is its speed, the key sees {marks} marks a
                turn and all these figures are wrong: cover all but one. Otherwise look for a rub or looseness.
                """
            )
        );
    }

    private TrackedPiece<PieceSummary> Track(TrackedRecording piece)
    {
        Recording recording = piece.Recording;
        Turns turns = piece.Turns;
        OrderFit[] fits = OrderFit.OfChannels(recording, turns, Blocks);

        bool isFirst = _reader.Results.Count == 0;
        Warning? evenMarks = isFirst ? WarningOfEvenMarks(recording, turns, fits) : null;
        if (_keyAngleError > 0)
        {
            _keyAngleError = Math.Min(_keyAngleError, LockedKey.AngleError(recording, turns));
        }

        var summary = new PieceSummary(recording.ChannelNames(), fits, SpeedsOf(turns), evenMarks);
        return new TrackedPiece<PieceSummary>(summary, [turns]);
    }

    private ChannelMeasurement Measure(string name, int channel)
    {
        OrderFit[] fits = [.. _reader.Results.Select(piece => piece.Fits[channel])];
        OrderFit merged = OrderFit.Merge(fits, Blocks);

        List<Reading> readings = [];
        for (int order = 1; order <= merged.Orders.Length; order++)
        {
            Reading reading = merged.ToReading(order);
            double keyError = order * _keyAngleError * reading.Amplitude;
            double radius = double.Hypot(reading.Radius95!.Value, keyError);
            readings.Add(new Reading(reading.Amplitude, reading.Phase, radius));
        }

        return new ChannelMeasurement(name, merged.Rms, readings);
    }

    /// <param name="Names">The channels' names.</param>
    /// <param name="Fits">One for each channel.</param>
    /// <param name="Speeds">The rpm of each few turns.</param>
    /// <param name="EvenMarks">Looked for only in the first piece.</param>
    private sealed record PieceSummary(string[] Names, OrderFit[] Fits, double[] Speeds, Warning? EvenMarks);
}
