using System.Text.Json.Nodes;

namespace Balancer.Signals;

/// <summary>Each channel's spectrum at one speed, in hertz or in orders.</summary>
internal sealed class SpectrumView
{
    private const int OrdersShown = 10;
    private const int OrdersMarked = 3;
    private const int PeaksNamed = 5;

    /// <summary>A peak is named only over this share of the highest, which is above the window's side lobes.</summary>
    private const double LeastPeakShare = 0.04;

    /// <summary>In sampling by angle, no turn counts as longer than this many mean ones.</summary>
    private const int LongestTurn = 4;

    private readonly string _unit;
    private readonly bool _inOrders;

    /// <summary>Null if there is neither a key nor a given speed.</summary>
    private readonly double? _shaftHertz;

    private SpectrumView(string unit, bool inOrders, double? shaftHertz)
    {
        _unit = unit;
        _inOrders = inOrders;
        _shaftHertz = shaftHertz;
    }

    private double AxisPerHertz => _inOrders ? 1 / _shaftHertz!.Value : 1;

    /// <summary>
    /// In orders, and with a key, the signal is first sampled by shaft angle, so that a wandering speed does not smear
    /// it.
    /// </summary>
    public static View Of(TrackedRecording tracked, ViewRequest request)
    {
        bool inOrders = request.Name == Views.Orders;
        Turns? turns = tracked.TurnsIfKeyed;
        double? shaftHertz = (turns?.Rpm ?? request.Rpm) / Units.SecondsPerMinute;
        double topHertz = request.TopHertz ?? (OrdersShown * shaftHertz) ?? double.MaxValue;

        Recording recording = tracked.Recording;
        Recording even = inOrders && turns is not null ? ByAngle(recording, turns) : recording.Evened();
        return new SpectrumView(request.ShownUnit, inOrders, shaftHertz).Show(even, topHertz);
    }

    /// <summary>
    /// Even steps of angle, labelled with the times that they would have at the mean speed. The slowest turn sets the
    /// step, so nothing folds over.
    /// </summary>
    private static Recording ByAngle(Recording recording, Turns turns)
    {
        double meanPeriod = turns.MeanPeriod;
        double longestPeriod = Math.Min(LongestTurn * meanPeriod, turns.Periods().Max());
        int stepsPerTurn = (int)Math.Ceiling(longestPeriod / recording.Step);

        double[] trueSeconds = new double[turns.Count * stepsPerTurn];
        double[] evenSeconds = new double[trueSeconds.Length];
        for (int i = 0; i < trueSeconds.Length; i++)
        {
            var (turn, step) = Math.DivRem(i, stepsPerTurn);
            trueSeconds[i] = turns.TimeAt(turn, (double)step / stepsPerTurn);
            evenSeconds[i] = meanPeriod * i / stepsPerTurn;
        }

        Signal[] channels = recording.MapChannels(values => recording.ValuesAt(values, trueSeconds));
        return new Recording(evenSeconds, Key: null, channels);
    }

    private static Tone[] HighestPeaks(Spectrum spectrum)
    {
        double leastLevel = LeastPeakShare * spectrum.Amplitudes.Max();
        return
        [
            .. Spectrum
                .LocalMaxima(spectrum.Amplitudes)
                .Select(line => new Tone(spectrum.Hertz[line], spectrum.Amplitudes[line]))
                .Where(peak => peak.Level > leastLevel)
                .OrderByDescending(peak => peak.Level)
                .Take(PeaksNamed),
        ];
    }

    private View Show(Recording even, double topHertz)
    {
        List<Chart> charts = [];
        List<Phrase> findings = [];
        List<JsonObject> figures = [];
        foreach (Signal channel in even.Channels)
        {
            var spectrum = Spectrum.OfEven(channel.Values, even.Step, topHertz);
            charts.Add(ChartOf(channel.Name, spectrum));

            Tone[] peaks = HighestPeaks(spectrum);
            Phrase list = Joined("; ", peaks.Select(Describe));
            findings.Add(Say($"{channel.Name}, highest peaks: {list}."));
            figures.AddRange(peaks.Select(peak => ToJson(channel.Name, peak)));
        }

        return new View(charts, findings) { Figures = { ["peaks"] = new JsonArray([.. figures]) } };
    }

    private Chart ChartOf(string channel, Spectrum spectrum)
    {
        var curve = Curve.Unnamed(spectrum.Lines().Select(line => (line.Hertz * AxisPerHertz, line.Level)));
        Phrase axis = _inOrders ? Say($"orders") : "Hz";
        return new Chart(Say($"Spectrum of {channel}"), axis, Say($"{_unit} peak"), [curve]) { Marks = OrderMarks() };
    }

    private (double X, Phrase Label)[] OrderMarks()
    {
        if (_shaftHertz is not { } shaftHertz)
        {
            return [];
        }

        IEnumerable<int> orders = Enumerable.Range(1, OrdersMarked);
        return [.. orders.Select(order => (order * shaftHertz * AxisPerHertz, Say($"{order}x")))];
    }

    private Phrase Describe(Tone peak)
    {
        Phrase place = Figure(peak.Hertz, "Hz");
        if (_shaftHertz is { } shaftHertz)
        {
            double order = peak.Hertz / shaftHertz;
            place = Say($"{place} ({order:0.00}x)");
        }

        return Say($"{Figure(peak.Level, _unit)} at {place}");
    }

    private JsonObject ToJson(string channel, Tone peak) =>
        new()
        {
            ["name"] = channel,
            ["hz"] = peak.Hertz,
            ["order"] = peak.Hertz / _shaftHertz,
            ["amplitude"] = peak.Level,
        };
}
