using static Balancer.Web.Canvas;

namespace Balancer.Web;

/// <summary>Amplitudes side by side, for runs that have no phase to plot.</summary>
internal static class BarPlot
{
    public static Markup Of(string name, IReadOnlyList<(Phrase Label, double Size)> bars)
    {
        const double Left = -170,
            Floor = 150,
            Height = 300;
        double pitch = -2 * Left / bars.Count,
            largest = bars.Max(bar => bar.Size),
            scale = largest > 0 ? Height / largest : 0;
        return Centred(
            195,
            Say($"The amplitude of each run: {name}"),
            H(
                $"""
            {Each(bars.Index(), bar => H($"""
                <rect class="bar" x="{Left + (pitch * (bar.Index + 0.2))}" y="{Floor - (scale * bar.Item.Size)}" width="{0.6 * pitch}" height="{scale * bar.Item.Size}"/>
                {If(bars.Count <= 8, Text(new Complex(Left + (pitch * (bar.Index + 0.5)), Floor - 13 - (scale * bar.Item.Size)), Figure(bar.Item.Size)))}
                {Text(new Complex(Left + (pitch * (bar.Index + 0.5)), Floor + 18), bar.Item.Label, "strong")}
                """))}{Line(new Complex(Left, Floor), new Complex(-Left, Floor), "tick")}
            """
            )
        );
    }
}
