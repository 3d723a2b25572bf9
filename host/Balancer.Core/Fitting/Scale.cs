namespace Balancer.Core;

/// <summary>How finely one plane's weights are worth weighing.</summary>
/// <param name="Crumb">A piece under this mass does nothing that matters.</param>
/// <param name="Step">Masses are rounded to whole steps of this, a power of ten.</param>
internal readonly record struct Scale(double Crumb, double Step)
{
    /// <summary>A mass that makes under this share of the vibration as found is lost in a machine's scatter.</summary>
    private const double ShareOfVibration = 0.01;

    /// <summary>So is one under this grade, a tenth of ISO 21940-11's finest.</summary>
    private const double FinestGrade = 0.04;

    /// <summary>Unless it is over this share of what the job's tolerance allows.</summary>
    private const double ShareOfTolerance = 0.15;

    /// <summary>No workshop's scale reads finer.</summary>
    private const double FinestGrams = 1e-3;

    /// <summary>A step may be this many crumbs, since rounding moves a piece by half a step at most.</summary>
    private const double StepInCrumbs = 2;

    public static Scale Of(RotorModel model, int planeIndex)
    {
        Job job = model.Job;
        Plane plane = job.Planes[planeIndex];
        double strongest = model.Models.Max(row => row.Coefficient(planeIndex).Magnitude);
        double crumb = ShareOfVibration * model.LargestAsFound / Math.Max(Divisors.Least, strongest);

        int[] used = job.UsedPlaneIndices();
        int place = Math.Max(0, Array.IndexOf(used, planeIndex));
        double? gramsPerUnit = MassUnits.Grams(job.MassUnit);
        if (RotorAllowance.Of(job, used.Length) is { } allowance && gramsPerUnit * plane.RadiusMm is { } gramMmPerUnit)
        {
            crumb = Math.Max(crumb, FinestGrade / allowance.GradeReached(place, gramMmPerUnit));
            double? permissible = allowance.PermissibleGramMm(place) / gramMmPerUnit;
            crumb = Math.Min(crumb, (ShareOfTolerance * permissible) ?? crumb);
        }

        // Where its limit lets a plane do little, that little still counts.
        crumb = Math.Min(crumb, (ShareOfVibration * plane.MaxMass) ?? crumb);
        crumb = Math.Max(crumb, (FinestGrams / StepInCrumbs / gramsPerUnit) ?? Divisors.Least);
        return new Scale(crumb, Math.Pow(10, Math.Floor(Math.Log10(StepInCrumbs * crumb))));
    }

    /// <summary>
    /// The pieces that one weight was split into, less any crumb. The other piece takes on as much of a crumb as lies
    /// along it.
    /// </summary>
    public Weight[] WithoutCrumbs(IReadOnlyList<Weight> pieces)
    {
        double crumb = Crumb;
        Weight[] kept = [.. pieces.Where(piece => Math.Abs(piece.Mass) >= crumb)];
        if (kept is not [var only] || pieces.Count == 1)
        {
            return kept;
        }

        double mass = pieces.Sum(piece => Angles.Polar(piece.Mass, piece.Angle - only.Angle).Real);
        return [new Weight(only.Plane, mass, only.Angle)];
    }

    /// <summary>The operator weighs out what is shown, so it has no more digits than that.</summary>
    public double Round(double mass) => Rounded(Math.Round(mass / Step) * Step);
}
