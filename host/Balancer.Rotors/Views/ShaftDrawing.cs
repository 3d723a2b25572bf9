using Balancer.Signals;

namespace Balancer.Rotors;

/// <summary>The shaft from the side, in millimetres.</summary>
internal static class ShaftDrawing
{
    private const int StatedDecimals = 6;

    /// <summary>A size for the JSON, without the last digits that arithmetic leaves.</summary>
    public static double StatedMm(double metres) => Math.Round(Mm(metres), StatedDecimals);

    public static double Mm(double metres) => Units.MmPerMetre * metres;

    public static Chart Outline(ShaftModel model)
    {
        List<(double X, double Y)> top = [];
        double along = 0;
        foreach (Section section in model.Sections)
        {
            double radius = Mm(section.Diameter) / 2;
            top.Add((along, radius));
            along += Mm(section.Length);
            top.Add((along, radius));
        }

        var bottom = top.Select(point => (point.X, -point.Y)).Reverse();
        var outline = new Curve("", [.. top, .. bottom, top[0]]);
        return new Chart(Say($"The shaft; ▲ is a bearing, ● a disc"), "mm", "mm", [outline]) { Marks = Marks(model) };
    }

    /// <summary>Where the bearings and the discs are.</summary>
    public static (double X, Phrase Label)[] Marks(ShaftModel model) =>
        [.. model.Bearings.Select(bearing => (Mm(bearing.At), "▲")), .. model.Discs.Select(disc => (Mm(disc.At), "●"))];
}
