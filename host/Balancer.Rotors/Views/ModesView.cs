using System.Text.Json.Nodes;
using Balancer.Signals;

namespace Balancer.Rotors;

/// <summary>The lowest modes at one speed, with their shapes under the shaft's outline.</summary>
internal static class ModesView
{
    private const int ShapesDrawn = 6;

    public static View Of(ShaftModel model, double rpm, int count)
    {
        var structure = new Structure(model);
        ModeShape[] shapes = ModeShape.Lowest(structure, rpm, count);

        List<Chart> charts = [ShaftDrawing.Outline(model)];
        List<Phrase> findings = [];
        foreach (var (i, shape) in shapes.Index())
        {
            Phrase title = Title(shape, i + 1);
            Phrase damping = ModeWording.DampingPercent(shape.Mode.DampingRatio);
            findings.Add(Say($"{title}, damping {damping} %"));
            if (i < ShapesDrawn)
            {
                charts.Add(Drawn(structure, shape, title));
            }
        }

        return new View(charts, findings)
        {
            Figures =
            {
                ["nodes_mm"] = structure.Nodes.ToJson(at => ShaftDrawing.StatedMm(at)),
                ["modes"] = shapes.ToJson(ToJson),
            },
            Warnings = Stability.Warnings(shapes.Select(shape => (rpm, shape.Mode))),
        };
    }

    private static Phrase Title(ModeShape shape, int number)
    {
        Phrase whirl = ModeWording.Name(shape.Whirl);
        return Say($"Mode {number}: {shape.Mode.Hertz:0.0#} Hz, {whirl}");
    }

    private static Chart Drawn(Structure structure, ModeShape shape, Phrase title)
    {
        IEnumerable<double> nodesMm = structure.Nodes.Select(ShaftDrawing.Mm);
        var curve = new Curve("", [.. nodesMm.Zip(shape.Deflections)]);
        return new Chart(title, "mm", "", [curve]) { Marks = ShaftDrawing.Marks(structure.Model) };
    }

    private static JsonObject ToJson(ModeShape shape) =>
        new()
        {
            ["hz"] = shape.Mode.Hertz,
            ["damped_hz"] = shape.Mode.DampedHertz,
            ["damping_ratio"] = shape.Mode.DampingRatio,
            ["whirl"] = ModeWording.JsonName(shape.Whirl),
            ["shape"] = shape.Deflections.ToJson(deflection => deflection),
        };
}
