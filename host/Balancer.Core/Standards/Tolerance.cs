namespace Balancer.Core;

/// <summary>How much unbalance a rigid rotor may keep. The formulas were read second-hand, and no conformity is claimed.</summary>
public static class Tolerance
{
    /// <summary>ISO 21940-11: the permissible unbalance of the whole rotor, in g mm, for a grade in mm/s.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A value is not above 0.</exception>
    public static double IsoGramMm(double grade, double massKg, double rpm) =>
        1e3 * Guard.Positive(grade) * Guard.Positive(massKg) / Angles.RadiansPerSecond(Guard.Positive(rpm));

    /// <summary>API's 4W/N, in g mm, for one plane whose journal carries this mass.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A value is not above 0.</exception>
    public static double ApiGramMm(double journalKg, double rpm) =>
        4 * Guard.Positive(journalKg) / Units.KgPerPound / Guard.Positive(rpm) * Units.GramMmPerOunceInch;

    /// <summary>The first plane's share of the ISO tolerance: the lever rule, held between 0.3 and 0.7.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A distance from the centre of mass to a bearing is not above 0.</exception>
    public static double FirstShare(double toFirstMm, double toSecondMm) =>
        Math.Clamp(FirstLoad(toFirstMm, toSecondMm), 0.3, 0.7);

    /// <summary>The share of the rotor's weight on the first bearing.</summary>
    internal static double FirstLoad(double toFirstMm, double toSecondMm) =>
        Guard.Positive(toSecondMm) / (Guard.Positive(toFirstMm) + toSecondMm);
}
