namespace Balancer.Core;

/// <summary>A rotor's tolerance, shared among the planes that are in use.</summary>
internal sealed class RotorAllowance(Rotor rotor, double massKg, double rpm, int planes)
{
    /// <summary>What grade G1 allows the whole rotor. Other grades are in proportion.</summary>
    private readonly double _gradeOneGramMm = Tolerance.IsoGramMm(grade: 1, massKg, rpm);

    /// <summary>Null if the job lacks the rotor's mass or a speed.</summary>
    public static RotorAllowance? Of(Job job, int planes)
    {
        double? speed = job.Rotor.ServiceRpm ?? TrialMass.TopRpm(job);
        if (job.Rotor.MassKg is not { } massKg || speed is not { } rpm)
        {
            return null;
        }

        return new RotorAllowance(job.Rotor, massKg, rpm, planes);
    }

    /// <summary>By the stricter of the standards that the job names. Null if it names none.</summary>
    public double? PermissibleGramMm(int plane)
    {
        double? iso = rotor.Grade * _gradeOneGramMm * Share(plane, Tolerance.FirstShare);
        if (!rotor.Api)
        {
            return iso;
        }

        double journalKg = massKg * Share(plane, Tolerance.FirstLoad);
        double api = Tolerance.ApiGramMm(journalKg, rpm);
        return Math.Min(iso ?? api, api);
    }

    /// <summary>The ISO grade that would just allow this unbalance in a plane.</summary>
    public double GradeReached(int plane, double gramMm) =>
        gramMm / (_gradeOneGramMm * Share(plane, Tolerance.FirstShare));

    /// <summary>
    /// Two planes share by their distance from the centre of mass, if that is known. Any other number share alike.
    /// </summary>
    private double Share(int plane, Func<double, double, double> shareOfFirst)
    {
        if (planes != 2 || rotor.CentreMm is not { } centre)
        {
            return 1.0 / planes;
        }

        double first = shareOfFirst(centre.First, centre.Second);
        return plane == 0 ? first : 1 - first;
    }
}
