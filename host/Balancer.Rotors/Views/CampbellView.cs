using System.Text.Json.Nodes;
using Balancer.Signals;

namespace Balancer.Rotors;

/// <summary>A Campbell diagram, and its critical speeds.</summary>
internal static class CampbellView
{
    public static View Of(ShaftModel model, double topRpm, int speeds)
    {
        var campbell = Campbell.Of(new Structure(model), topRpm, speeds);
        List<Phrase> findings = [.. campbell.Criticals.Select(Finding)];
        if (findings.Count == 0)
        {
            findings.Add(Say($"No critical speed shows in this range."));
        }

        return new View([Diagram(campbell, topRpm)], findings)
        {
            Figures =
            {
                ["critical_rpm"] = campbell.Criticals.ToJson(critical => critical.Rpm),
                ["critical_whirl"] = campbell.Criticals.ToJson(critical => ModeWording.JsonName(critical.Whirl)),
                ["rpm"] = campbell.Rpm.ToJson(rpm => rpm),
                ["branches"] = campbell.Branches.ToJson(ToJson),
            },
            Warnings = campbell.Warnings,
        };
    }

    private static Chart Diagram(Campbell campbell, double topRpm)
    {
        List<Curve> curves = [];
        foreach (Branch branch in campbell.Branches)
        {
            IEnumerable<double> hertz = branch.Modes.Select(mode => mode.Hertz);
            curves.Add(new Curve(ModeWording.Name(branch.Whirl), [.. campbell.Rpm.Zip(hertz)]));
        }

        curves.Add(new Curve("1x", [(0, 0), (topRpm, Hertz(topRpm))]));
        return new Chart(Say($"Campbell diagram"), "rpm", "Hz", curves)
        {
            Kind = ChartKind.Tall,
            Dots = [.. campbell.Criticals.Select(critical => (critical.Rpm, Hertz(critical.Rpm), ""))],
        };
    }

    private static double Hertz(double rpm) => rpm / Units.SecondsPerMinute;

    private static Phrase Finding(CriticalSpeed critical)
    {
        Phrase whirl = ModeWording.Name(critical.Whirl);
        Phrase damping = ModeWording.DampingPercent(critical.DampingRatio);
        return Say($"Critical speed at {critical.Rpm:0} rpm, {whirl}, damping {damping} %");
    }

    private static JsonObject ToJson(Branch branch) =>
        new()
        {
            ["whirl"] = ModeWording.JsonName(branch.Whirl),
            ["hz"] = branch.Modes.ToJson(mode => mode.Hertz),
            ["damping_ratio"] = branch.Modes.ToJson(mode => mode.DampingRatio),
        };
}
