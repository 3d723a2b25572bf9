namespace Balancer.Signals;

/// <summary>The 1x against speed, as a Bode plot or a polar one, with the critical speeds.</summary>
internal sealed class ResponseView
{
    private readonly Sweep _sweep;
    private readonly string _unit;
    private readonly List<SweepPoint[]> _legs;
    private readonly List<Resonance> _criticalSpeeds;

    private ResponseView(Sweep sweep, string unit)
    {
        _sweep = sweep;
        _unit = unit;
        _legs = sweep.Legs();
        _criticalSpeeds = CriticalSpeeds.Of(sweep);
    }

    private Phrase AmplitudeAxis => Say($"{_unit} peak");

    private static Phrase PhaseAxis => Say($"lag in degrees");

    public static View Of(Sweep sweep, string unit, bool asPolar) => new ResponseView(sweep, unit).Show(asPolar);

    private static Phrase Describe(Resonance critical) =>
        Say(
            $"""
            Critical speed at {critical.Rpm:0} rpm, with {critical.DampingPercent():0.0} % of critical damping, clearest
            on {critical.Channel}.
            """
        );

    private View Show(bool asPolar)
    {
        List<Chart> charts = [];
        foreach (var (channel, name) in _sweep.Names.Index())
        {
            if (asPolar)
            {
                charts.Add(PolarChart(name, channel));
            }
            else
            {
                charts.Add(AmplitudeChart(name, channel));
                charts.Add(PhaseChart(name, channel));
            }
        }

        return new View(charts, Findings())
        {
            Figures = { ["critical_speeds"] = _criticalSpeeds.ToJson(ResonanceOutput.ToJson) },
            Warnings = [.. _sweep.Warnings, .. CriticalSpeeds.OfHaste(_sweep, _criticalSpeeds)],
            Resonances = _criticalSpeeds,
        };
    }

    private List<Phrase> Findings()
    {
        Phrase range = Say($"{_sweep.Points.Count} readings from {_sweep.LowestRpm:0} to {_sweep.HighestRpm:0} rpm.");
        if (_criticalSpeeds.Count == 0)
        {
            return [range, Say($"No critical speed shows in this range.")];
        }

        return [range, .. _criticalSpeeds.Select(Describe)];
    }

    private Chart AmplitudeChart(string name, int channel)
    {
        Curve[] curves = Curves(leg => leg.Select(point => (point.Rpm, point.Channels[channel].First.Amplitude)));
        return new Chart(Say($"1x of {name}"), "rpm", AmplitudeAxis, curves) { Marks = Marks() };
    }

    /// <summary>Without the readings that are lost in the noise.</summary>
    private Chart PhaseChart(string name, int channel)
    {
        bool IsClear(SweepPoint point) => !SignalWarnings.IsWeak(point.Channels[channel]);

        (double X, double Y) PlaceOf(SweepPoint point) => (point.Rpm, point.Channels[channel].First.Phase!.Value);

        Curve[] curves = Curves(leg => leg.Where(IsClear).Select(PlaceOf));
        return new Chart(Say($"Phase of {name}"), "rpm", PhaseAxis, curves) { Kind = ChartKind.Phase, Marks = Marks() };
    }

    private Chart PolarChart(string name, int channel)
    {
        (double X, double Y) PlaceOf(SweepPoint point)
        {
            Reading first = point.Channels[channel].First;
            return (first.Phase!.Value, first.Amplitude);
        }

        (double X, double Y, Phrase Label) DotOf(Resonance critical)
        {
            var (lag, amplitude) = PlaceOf(Sweep.NearestIn(_sweep.LongestLeg(), critical.Rpm));
            return (lag, amplitude, Say($"{critical.Rpm:0} rpm"));
        }

        return new Chart(Say($"1x of {name}"), PhaseAxis, AmplitudeAxis, Curves(leg => leg.Select(PlaceOf)))
        {
            Kind = ChartKind.Polar,
            Dots = [.. _criticalSpeeds.Select(DotOf)],
        };
    }

    private (double X, Phrase Label)[] Marks() =>
        [.. _criticalSpeeds.Select(critical => critical.MarkAt(critical.Rpm))];

    /// <summary>One for each leg.</summary>
    private Curve[] Curves(Func<SweepPoint[], IEnumerable<(double X, double Y)>> pointsOf) =>
        [.. _legs.Select(leg => new Curve(NameOf(leg), [.. pointsOf(leg)]))];

    private Phrase NameOf(SweepPoint[] leg)
    {
        if (_legs.Count == 1)
        {
            return "";
        }

        return Sweep.IsRunUp(leg) ? Say($"run-up") : Say($"coast-down");
    }
}
