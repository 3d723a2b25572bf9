namespace Balancer.Core;

/// <summary>
/// Judges a weight by the force that it makes. Each answer is null where the job lacks the rotor's mass, a speed or the
/// radius.
/// </summary>
internal static class TrialMass
{
    /// <summary>
    /// From this share of the rotor's weight, three times the top of the usual rule, a weight needs confirming.
    /// </summary>
    public const double DangerousShare = 0.3;

    /// <summary>The usual rule is a force of 5 to 10 % of the rotor's weight.</summary>
    private const double UsualShare = 0.07;

    // A piece of stock will do for a trial if it is between these shares of the mass that is wanted.
    private const double LightestStandIn = 0.6;
    private const double HeaviestStandIn = 1.7;

    /// <summary>At the plane's own radius, to two digits.</summary>
    public static double? Propose(Job job, Plane plane)
    {
        if (MassForShare(job, plane, UsualShare) is not { } exact)
        {
            return null;
        }

        double leadingPlace = Math.Floor(Math.Log10(exact));
        double secondDigit = Math.Pow(10, leadingPlace - 1);
        return Math.Round(exact / secondDigit) * secondDigit;
    }

    public static double? HeaviestSafe(Job job, Plane plane) => MassForShare(job, plane, DangerousShare);

    /// <summary>
    /// The mass to put at the trials' radius for this one at the plane's: from the stock, if a safe piece is near
    /// enough.
    /// </summary>
    public static double AtHand(Job job, Plane plane, double wanted)
    {
        double toTrialRadius = Plane.RadiusRatio(plane.RadiusMm, plane.TrialRadiusMm);
        double heaviestSafe = HeaviestSafe(job, plane) ?? double.PositiveInfinity;

        double best = Rounded(wanted * toTrialRadius);
        double bestMiss = double.PositiveInfinity;
        foreach (StockItem item in plane.StockAtHand())
        {
            double atPlaneRadius = item.Mass / toTrialRadius;
            double shareOfWanted = atPlaneRadius / wanted;
            double miss = Math.Abs(Math.Log(shareOfWanted));
            bool willDo = atPlaneRadius <= heaviestSafe && shareOfWanted is > LightestStandIn and < HeaviestStandIn;
            if (willDo && miss < bestMiss)
            {
                best = item.Mass;
                bestMiss = miss;
            }
        }

        return best;
    }

    /// <summary>
    /// The centrifugal force of a mass at the plane's radius, at the highest speed that the job knows of.
    /// </summary>
    public static double? Newtons(Job job, Plane plane, double mass)
    {
        if (TopRpm(job) is not { } rpm)
        {
            return null;
        }

        double omega = Angles.RadiansPerSecond(rpm);
        double? gramMm = Math.Abs(mass) * MassUnits.Grams(job.MassUnit) * plane.RadiusMm;
        return gramMm * Units.KgMetresPerGramMm * omega * omega;
    }

    public static double? ShareOfRotorWeight(Job job, Plane plane, double mass) =>
        Newtons(job, plane, mass) / (job.Rotor.MassKg * Units.StandardGravity);

    public static double? TopRpm(Job job)
    {
        var ofRuns = job.Runs.Select(run => run.Rpm);
        var listed = job.Speeds.Cast<double?>();
        return ofRuns.Concat(listed).Append(job.Rotor.ServiceRpm).Max();
    }

    private static double? MassForShare(Job job, Plane plane, double shareOfRotorWeight) =>
        shareOfRotorWeight / ShareOfRotorWeight(job, plane, mass: 1);
}
