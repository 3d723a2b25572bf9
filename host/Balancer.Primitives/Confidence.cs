namespace Balancer.Primitives;

/// <summary>From standard deviations to the 95 % figures that the product states.</summary>
public static class Confidence
{
    /// <summary>How often the truth lies outside a stated radius or range.</summary>
    public const double MissChance = 0.05;

    /// <summary>A normal scatter along a line lies within this many standard deviations 95 times in 100.</summary>
    public const double SigmasOnALine = 1.96;

    /// <summary>The radius that holds 95 % of a round normal scatter whose components have a deviation of 1.</summary>
    public static readonly double RadiusPerSigma = Math.Sqrt(-2 * Math.Log(MissChance));

    /// <summary>
    /// The same where the deviation is itself estimated: the closed form of F with 2 and this many degrees of freedom.
    /// </summary>
    public static double Radius95(double sigma, double degreesOfFreedom) =>
        sigma * Math.Sqrt(degreesOfFreedom * (Math.Pow(MissChance, -2 / degreesOfFreedom) - 1));

    /// <summary>The 95 % radius of the mean of some vectors, from their own scatter. Needs two or more.</summary>
    public static double RadiusOfMean(IReadOnlyCollection<VibrationVector> vectors)
    {
        VibrationVector mean = vectors.Total() / vectors.Count;
        int degreesOfFreedom = 2 * (vectors.Count - 1);
        double variance = vectors.Sum(vector => (vector - mean).SquaredMagnitude) / degreesOfFreedom;
        return Radius95(Math.Sqrt(variance / vectors.Count), degreesOfFreedom);
    }
}
