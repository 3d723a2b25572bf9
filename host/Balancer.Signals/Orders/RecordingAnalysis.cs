namespace Balancer.Signals;

/// <summary>Order tracking of a recording at one speed. A long one comes in pieces, of which only sums are kept.</summary>
public sealed class RecordingAnalysis(KeyEdge edge) : PieceReader
{
    private const int Blocks = 12;

    private readonly List<OrderFit[]> _fits = [];
    private readonly List<double> _speeds = [];
    private readonly List<Warning> _suspicions = [];
    private string[] _names = [];
    private double _unsureAngle = double.PositiveInfinity;

    public static Measurement Analyse(Recording recording, KeyEdge edge)
    {
        var analysis = new RecordingAnalysis(edge);
        analysis.Add(recording);
        return analysis.Finish();
    }

    /// <summary>Amplitudes alone, at the strongest tone near a speed that the user gives.</summary>
    public static Measurement AnalyseNear(Recording recording, double rpm)
    {
        Measurement found = ToneSearch.Near(recording, rpm);
        return found with
        {
            Warnings = [.. found.Warnings, .. OfClipping(recording), .. SignalWarnings.OfStrength(found.Channels)],
        };
    }

    public Measurement Finish()
    {
        Warning[] ofKey = KeyAndClipping(leastCover: 0.8);
        ChannelMeasurement[] channels =
        [
            .. _names.Select((name, i) => Measure(name, OrderFit.Merge([.. _fits.Select(piece => piece[i])], Blocks))),
        ];
        return new Measurement(
            60 * TurnCount / TurningSeconds,
            TurnCount,
            InG: false,
            channels,
            [
                .. ofKey,
                .. _suspicions,
                .. SignalWarnings.OfSpeed(_speeds.Min(), _speeds.Max()),
                .. SignalWarnings.OfStrength(channels),
            ]
        );
    }

    protected override void Forget()
    {
        _fits.Clear();
        _speeds.Clear();
        _suspicions.Clear();
    }

    protected override IReadOnlyList<Turns> Track(Recording piece)
    {
        Turns turns = Turns.Choose(KeyPulses.Find(piece.Seconds, piece.Key!.Values, edge), piece.Key.Name);
        OrderFit[] fits =
        [
            .. piece.Channels.Select(channel => OrderFit.Of(piece.Seconds, channel.Values, turns, Blocks)),
        ];
        if (_fits.Count == 0)
        {
            _names = [.. piece.Channels.Select(channel => channel.Name)];
            _suspicions.AddRange(OfEvenMarks(piece, turns, fits));
        }

        _fits.Add(fits);
        _unsureAngle = _unsureAngle == 0 ? 0 : Math.Min(_unsureAngle, LockedKeyError(piece, turns));

        // A few turns at a time, or the sampling of the edges would pass for a change of speed.
        int stride = Math.Max(Turns.Fewest, turns.Count / Blocks);
        _speeds.AddRange(
            Enumerable
                .Range(0, turns.Count / stride)
                .Select(block => turns.RpmBetween(block * stride, (block + 1) * stride))
        );
        return [turns];
    }

    /// <summary>
    /// A 0/1 key's edge is unsure by half a sample. That averages out, unless every turn is the same whole number of samples.
    /// The result is in radians.
    /// </summary>
    private static double LockedKeyError(Recording recording, Turns turns)
    {
        double sample = recording.Step,
            turn = 60 / turns.Rpm;
        int slips = turns
            .Marks.Zip(turns.Marks.Skip(1))
            .Count(pair => Math.Abs(pair.Second - pair.First - turn) > sample / 2);
        double[] key = recording.Key!.Values;
        return slips < 2 && key.AsSpan().IndexOfAnyExcept(key[0], key[key.AsSpan().IndexOfAnyExcept(key[0])]) < 0
            ? Math.PI * sample / turn
            : 0;
    }

    private static IEnumerable<Warning> OfEvenMarks(Recording recording, Turns turns, OrderFit[] fits)
    {
        bool isSuspect =
            fits.Max(fit => fit.Residual) * Math.Sqrt(2)
            > Submultiples.LeastShare * fits.Max(fit => fit.Orders[0].Magnitude);
        if (isSuspect && Submultiples.Find(recording, turns) is { } marks)
        {
            yield return new(
                "sub-synchronous",
                Say(
                    $"The machine shakes steadily at {turns.Rpm / marks:0} rpm. If that is its speed, the key sees {marks} marks a turn and all these figures are wrong: cover all but one. Otherwise look for a rub or looseness."
                )
            );
        }
    }

    private ChannelMeasurement Measure(string name, OrderFit fit) =>
        new(
            name,
            fit.Rms,
            [
                .. Enumerable
                    .Range(1, fit.Orders.Length)
                    .Select(fit.ToReading)
                    .Select(
                        (order, i) =>
                            new Reading(
                                order.Amplitude,
                                order.Phase,
                                double.Hypot(order.Radius95!.Value, (i + 1) * _unsureAngle * order.Amplitude)
                            )
                    ),
            ]
        );
}
