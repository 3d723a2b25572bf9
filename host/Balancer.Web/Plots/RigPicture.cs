using static Balancer.Web.Canvas;

namespace Balancer.Web;

/// <summary>A virtual rig from the side: its motor, bearings, sensors and discs.</summary>
internal static class RigPicture
{
    private const double Shaft = 78,
        Floor = 140;

    public static Markup Of(Job job, bool isRunning)
    {
        double[] bearings = job.Points.Count > 1 ? [135, 405] : [190],
            discs = job.Planes.Count > 1 ? [215, 325] : [300];
        return H(
            $"""
            <svg class="plot rig" viewBox="0 0 460 172" role="img" aria-label="{Say($"The rig from the side")}">
            {Line(new Complex(10, Floor), new Complex(450, Floor), "tick")}{Line(new Complex(70, Shaft), new Complex(Math.Max(bearings[^1], discs[^1]) + 20, Shaft), "rotation")}
            <rect class="disc" x="14" y="50" width="70" height="90" rx="8"/>{Text(new Complex(49, 95), Say($"motor"))}
            {Each(bearings.Zip(job.Points), each => H($"""
                <rect class="disc" x="{each.First - 15}" y="62" width="30" height="78" rx="4"/><rect class="bar" x="{each.First - 8}" y="46" width="16" height="16"/>
                {Text(new Complex(each.First, Floor + 17), each.Second)}
                """))}
            {Each(discs.Zip(job.Planes), each => H($"""
                <rect class="disc" x="{each.First - 9}" y="28" width="18" height="100" rx="3"/>{Text(new Complex(each.First, 12), each.Second.Name, "strong")}
                {Line(new Complex(each.First, 32), new Complex(each.First, 124), isRunning ? "bolts spinning" : "bolts")}
                """))}</svg>
            """
        );
    }
}
