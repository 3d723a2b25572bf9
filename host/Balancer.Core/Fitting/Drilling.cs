namespace Balancer.Core;

/// <summary>
/// The holes that a job's removed material leaves. A second removal in the same place deepens its hole.
/// </summary>
internal static class Drilling
{
    /// <summary>The mass is in the job's unit, which a job with a drill can always turn into grams.</summary>
    public static double DepthMm(Job job, Drill drill, double removedMass) =>
        drill.DepthMm(removedMass * MassUnits.Grams(job.MassUnit)!.Value);

    /// <summary>
    /// How deep its hole is once this material is out, with whatever was drilled there before. Null unless it is
    /// drilled.
    /// </summary>
    public static double? DepthMm(Job job, Weight weight)
    {
        if (weight.Mass >= 0 || job.PlaneNamed(weight.Plane).Drill is not { } drill)
        {
            return null;
        }

        double stillToRemove = job.OnRotor.Contains(weight) ? 0 : -weight.Mass;
        return DepthMm(job, drill, RemovedAt(job, weight) + stillToRemove);
    }

    /// <summary>The mass that is already out, in the place of this weight.</summary>
    public static double RemovedAt(Job job, Weight place)
    {
        var removals = job.OnRotor.Where(weight => weight.Plane == place.Plane && weight.Mass < 0);
        var inThisHole = removals.Where(weight => Angles.Between(weight.Angle, place.Angle) < Plane.SameHoleDegrees);
        return inThisHole.Sum(weight => -weight.Mass);
    }
}
