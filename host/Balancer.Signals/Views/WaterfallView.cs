namespace Balancer.Signals;

/// <summary>Short spectra at even steps of speed, along the leg of a sweep that has the most readings.</summary>
internal sealed class WaterfallView
{
    private const int StackedSpectra = 30;

    // Both at the leg's highest speed.
    private const int TurnsPerSpectrum = 12;
    private const int OrdersShown = 4;

    private readonly Recording[] _stretches;
    private readonly SweepPoint[] _shown;
    private readonly Conversion? _conversion;
    private readonly double _topHertz;

    /// <summary>A spectrum takes the samples within this many seconds of its reading.</summary>
    private readonly double _halfWindow;

    private WaterfallView(Recording recording, SweepPoint[] leg, ViewRequest request)
    {
        double slowest = leg.Min(point => point.Rpm);
        double fastest = leg.Max(point => point.Rpm);
        IEnumerable<double> speeds = Enumerable
            .Range(0, StackedSpectra)
            .Select(i => double.Lerp(slowest, fastest, i / (StackedSpectra - 1.0)));

        _stretches = [.. recording.Stretches()];
        _shown = [.. speeds.Select(rpm => Sweep.NearestIn(leg, rpm)).Distinct()];
        _conversion = request.Conversion;
        _topHertz = request.TopHertz ?? (OrdersShown * fastest / Units.SecondsPerMinute);
        _halfWindow = TurnsPerSpectrum * Units.SecondsPerMinute / fastest / 2;
    }

    /// <summary>Its findings are those of the sweep's response.</summary>
    public static View Of(Recording recording, Sweep sweep, ViewRequest request)
    {
        var waterfall = new WaterfallView(recording, sweep.LongestLeg(), request);
        View response = ResponseView.Of(sweep, request.ShownUnit, asPolar: false);

        Chart ChartOf(Signal signal, int channel) =>
            new(Say($"Waterfall of {signal.Name}"), "Hz", Say($"{request.ShownUnit} peak"), waterfall.Curves(channel))
            {
                Kind = ChartKind.Stack,
                Marks = [.. response.Resonances.Select(critical => (critical.Hertz, Say($"{critical.Hertz:0}")))],
            };

        return response with
        {
            Charts = [.. recording.Channels.Select(ChartOf)],
        };
    }

    private Curve[] Curves(int channel) => [.. _shown.Select(point => CurveAt(point, channel))];

    private Curve CurveAt(SweepPoint point, int channel)
    {
        Recording stretch = _stretches.First(each => each.Seconds[^1] >= point.Seconds);
        Recording window = stretch.Between(point.Seconds - _halfWindow, point.Seconds + _halfWindow).Evened();
        var spectrum = Spectrum.OfEven(window.Channels[channel].Values, window.Step, _topHertz);
        var points = Converted(spectrum.Lines()).Select(line => (line.Hertz, line.Level));
        return new Curve(Say($"{point.Rpm:0} rpm"), [.. points]) { Level = point.Rpm };
    }

    /// <summary>A conversion leaves off the lines that have no more than two cycles in the window.</summary>
    private IEnumerable<Tone> Converted(IEnumerable<Tone> lines)
    {
        if (_conversion is not { } conversion)
        {
            return lines;
        }

        IEnumerable<Tone> resolved = lines.Where(line => line.Hertz * _halfWindow > 1);
        return resolved.Select(line => line with { Level = line.Level * conversion.At(line.Hertz).Magnitude });
    }
}
