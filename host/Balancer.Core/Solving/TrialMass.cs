namespace Balancer.Core;

/// <summary>Judges a weight by the force that it makes. Each answer is null where the job lacks the rotor's mass, a speed or the radius.</summary>
internal static class TrialMass
{
    /// <summary>From this share of the rotor's weight, three times the top of the usual rule, a weight needs confirming.</summary>
    public const double DangerousShare = 0.3;

    /// <summary>The usual rule is a force of 5 to 10 % of the rotor's weight.</summary>
    private const double UsualShare = 0.07;

    /// <summary>At the plane's own radius, to two digits.</summary>
    public static double? Propose(Job job, Plane plane)
    {
        if (UsualShare / ShareOfRotorWeight(job, plane, 1) is not { } exact)
        {
            return null;
        }

        double step = Math.Pow(10, Math.Floor(Math.Log10(exact)) - 1);
        return Math.Round(exact / step) * step;
    }

    public static double? HeaviestSafe(Job job, Plane plane) => DangerousShare / ShareOfRotorWeight(job, plane, 1);

    /// <summary>The mass to put at the trials' radius for this one at the plane's: from the stock, if a safe piece is near enough.</summary>
    public static double AtHand(Job job, Plane plane, double wanted)
    {
        double scale = (plane.RadiusMm / plane.TrialRadiusMm) ?? 1;
        return plane
            .Stock.Where(item => item.Count != 0 && !(item.Mass / scale > HeaviestSafe(job, plane)))
            .Select(item => item.Mass)
            .Where(mass => mass / scale / wanted is > 0.6 and < 1.7)
            .OrderBy(mass => Math.Abs(Math.Log(mass / scale / wanted)))
            .FirstOrDefault(Rounded(wanted * scale));
    }

    /// <summary>The centrifugal force of a mass at the plane's radius, at the highest speed that the job knows of.</summary>
    public static double? Newtons(Job job, Plane plane, double mass)
    {
        double? omega = TopRpm(job) is { } rpm ? Angles.RadiansPerSecond(rpm) : null;
        return Math.Abs(mass) * MassUnits.Grams(job.MassUnit) * plane.RadiusMm * 1e-6 * omega * omega;
    }

    public static double? ShareOfRotorWeight(Job job, Plane plane, double mass) =>
        Newtons(job, plane, mass) / (job.Rotor.MassKg * Units.StandardGravity);

    public static double? TopRpm(Job job) =>
        job.Runs.Select(run => run.Rpm).Concat(job.Speeds.Cast<double?>()).Append(job.Rotor.ServiceRpm).Max();
}
