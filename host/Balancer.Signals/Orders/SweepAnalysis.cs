namespace Balancer.Signals;

/// <summary>Order tracking of a run-up or coast-down: one reading for each few turns.</summary>
public sealed class SweepAnalysis(KeyEdge edge) : PieceReader
{
    /// <summary>A reading takes turns until the speed has moved by this share.</summary>
    private const double SpeedStep = 0.01;

    private const int MostTurns = 64;

    private readonly List<SweepPoint> _points = [];

    public static Sweep Analyse(Recording recording, KeyEdge edge)
    {
        var analysis = new SweepAnalysis(edge);
        analysis.Add(recording);
        return analysis.Finish();
    }

    /// <summary>A sweep often begins or ends at rest, where there is no key.</summary>
    public Sweep Finish() => new(_points, InG: false, KeyAndClipping(leastCover: 0.5));

    protected override void Forget() => _points.Clear();

    protected override IReadOnlyList<Turns> Track(Recording piece)
    {
        List<double> pulses = KeyPulses.Find(piece.Seconds, piece.Key!.Values, edge);

        // Where there is no chain, the choice for a steady speed names the cause.
        Turns[] chains = Turns.ChainsOfSweep(pulses).ToArray() is { Length: > 0 } found
            ? found
            : [Turns.Choose(pulses, piece.Key.Name)];
        _points.AddRange([
            .. chains
                .SelectMany(chain => Groups(chain, piece.Step))
                .Select(turns => new SweepPoint(
                    (turns.Marks[0] + turns.Marks[^1]) / 2,
                    turns.Rpm,
                    turns.Count,
                    [.. piece.Channels.Select(channel => Measure(piece.Seconds, channel, turns))]
                )),
        ]);
        return chains;
    }

    private static IEnumerable<Turns> Groups(Turns chain, double sample)
    {
        for (int first = 0, end = 1; end <= chain.Count; end++)
        {
            // Over fewer samples, an edge that is half a sample out would blur the speed.
            bool isSharp = sample < SpeedStep * (chain.Marks[end] - chain.Marks[first]);
            double before = chain.RpmBetween(Math.Max(0, first - 2), Math.Min(chain.Count, first + 2)),
                after = chain.RpmBetween(Math.Max(0, end - 2), Math.Min(chain.Count, end + 2));
            if (
                end - first >= MostTurns
                || ((isSharp || first == 0) && end == chain.Count)
                || (isSharp && Math.Abs(after - before) > SpeedStep * before)
            )
            {
                yield return chain.Part(first, end);
                first = end;
            }
        }
    }

    /// <summary>So few turns have no spread of their own, so what the fit leaves is taken for white noise.</summary>
    private static ChannelMeasurement Measure(double[] seconds, Signal channel, Turns turns)
    {
        var fit = OrderFit.Of(seconds, channel.Values, turns, 1);
        double radius =
            Confidence.RadiusPerSigma
            * fit.Residual
            * Math.Sqrt(2.0 / Math.Max(1, fit.Samples - 1 - (2 * fit.Orders.Length)));
        return new ChannelMeasurement(
            channel.Name,
            fit.Rms,
            [.. fit.Orders.Select(order => default(Conventions).ToReading(new VibrationVector(order), radius))]
        )
        {
            Mean = fit.Mean,
        };
    }
}
