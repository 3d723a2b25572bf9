namespace Balancer.Signals;

/// <summary>Order tracking of a run-up or coast-down: one reading for each few turns.</summary>
public sealed class SweepAnalysis(KeyEdge edge)
{
    /// <summary>A reading takes turns until the speed has moved by this share.</summary>
    private const double SpeedStep = 0.01;

    private const int MostTurns = 64;

    /// <summary>The speed at a mark is the mean over this many turns on each side of it.</summary>
    private const int TurnsEachSide = 2;

    /// <summary>A sweep often begins or ends at rest, where there is no key, so this share is enough.</summary>
    private const double LeastCover = 0.5;

    private readonly PieceReader<List<SweepPoint>> _reader = new(edge, Track);

    public static Sweep Analyse(Recording recording, KeyEdge edge)
    {
        var analysis = new SweepAnalysis(edge);
        analysis.Add(recording);
        return analysis.Finish();
    }

    /// <summary>Takes in the next piece. One with no usable key is left out, which is an error if all are.</summary>
    public void Add(Recording piece) => _reader.Add(piece);

    public Sweep Finish()
    {
        List<Warning> warnings = _reader.Finish(LeastCover);
        SweepPoint[] points = [.. _reader.Results.SelectMany(ofPiece => ofPiece)];
        return new Sweep(points, InG: false, warnings);
    }

    private static TrackedPiece<List<SweepPoint>> Track(TrackedRecording piece)
    {
        List<Turns> chains = TurnSearch.ChainsOfSweep(piece.Pulses);
        if (chains.Count == 0)
        {
            // Where there is no chain, the choice for a steady speed names the cause.
            chains.Add(piece.Turns);
        }

        List<SweepPoint> points = [];
        foreach (Turns chain in chains)
        {
            IEnumerable<Turns> groups = Groups(chain, piece.Recording.Step);
            points.AddRange(groups.Select(group => PointOf(piece.Recording, group)));
        }

        return new TrackedPiece<List<SweepPoint>>(points, chains);
    }

    /// <summary>The turns of each reading.</summary>
    private static IEnumerable<Turns> Groups(Turns chain, double sampleSeconds)
    {
        int first = 0;
        for (int end = 1; end <= chain.Count; end++)
        {
            if (IsWholeGroup(chain, first, end, sampleSeconds))
            {
                yield return chain.Part(first, end);
                first = end;
            }
        }
    }

    private static bool IsWholeGroup(Turns chain, int first, int end, double sampleSeconds)
    {
        if (end - first >= MostTurns)
        {
            return true;
        }

        // Over fewer samples, an edge that is half a sample out would blur the speed.
        bool isSharp = sampleSeconds < SpeedStep * (chain.Marks[end] - chain.Marks[first]);
        if (end == chain.Count)
        {
            bool isWholeChain = first == 0;
            return isSharp || isWholeChain;
        }

        double before = RpmAtMark(chain, first);
        double after = RpmAtMark(chain, end);
        return isSharp && Math.Abs(after - before) > SpeedStep * before;
    }

    private static double RpmAtMark(Turns chain, int mark) =>
        chain.RpmBetween(Math.Max(0, mark - TurnsEachSide), Math.Min(chain.Count, mark + TurnsEachSide));

    private static SweepPoint PointOf(Recording recording, Turns turns)
    {
        double middle = (turns.Marks[0] + turns.Marks[^1]) / 2;
        ChannelMeasurement[] channels = [.. recording.Channels.Select(channel => Measure(recording, channel, turns))];
        return new SweepPoint(middle, turns.Rpm, turns.Count, channels);
    }

    /// <summary>So few turns have no scatter of their own, so what the fit leaves is taken for white noise.</summary>
    private static ChannelMeasurement Measure(Recording recording, Signal channel, Turns turns)
    {
        var fit = OrderFit.Of(recording, channel.Values, turns, mostBlocks: 1);
        int degreesOfFreedom = Math.Max(1, fit.Samples - NormalEquations.TermCount(fit.Orders.Length));
        double radius = Confidence.RadiusPerSigma * fit.Residual * Math.Sqrt(2.0 / degreesOfFreedom);
        Reading[] readings = [.. fit.Orders.Select(order => order.ToLagReading(radius))];
        return new ChannelMeasurement(channel.Name, fit.Rms, readings) { Mean = fit.Mean };
    }
}
