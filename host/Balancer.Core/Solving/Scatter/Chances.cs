using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Balancer.Core;

/// <summary>Arithmetic of probabilities. Likelihoods are kept as logarithms, since they can be very small.</summary>
internal static class Chances
{
    // A misfit beyond this, plus so much for each degree of freedom, is given no chance at all.
    private const double HopelessMisfit = 200;
    private const double HopelessPerFreedom = 10;

    /// <summary>From this argument, the Bessel function is taken in its asymptotic form.</summary>
    private const double AsymptoticFrom = 50;

    private const int Bisections = 40;

    /// <summary>How likely a chi-squared this large is, if the scatter that it was reckoned with is right.</summary>
    public static double OfMisfit(double misfit, int degreesOfFreedom)
    {
        if (degreesOfFreedom <= 0)
        {
            return 1;
        }

        if (misfit > HopelessMisfit + (HopelessPerFreedom * degreesOfFreedom))
        {
            return 0;
        }

        return 1 - ChiSquared.CDF(degreesOfFreedom, misfit);
    }

    /// <summary>The logarithm of a sum, from the logarithms of its terms.</summary>
    public static double LogSum(params ReadOnlySpan<double> logs)
    {
        double largest = double.NegativeInfinity;
        foreach (double log in logs)
        {
            largest = Math.Max(largest, log);
        }

        if (double.IsInfinity(largest))
        {
            return largest;
        }

        double sum = 0;
        foreach (double log in logs)
        {
            sum += Math.Exp(log - largest);
        }

        return largest + Math.Log(sum);
    }

    /// <summary>Chances that add up to 1, in proportion to the numbers whose logarithms these are.</summary>
    public static double[] Normalised(double[] logs)
    {
        double logTotal = LogSum(logs);
        return [.. logs.Select(log => Math.Exp(log - logTotal))];
    }

    /// <summary>The logarithm of a round normal scatter's density. The variance is that of each component.</summary>
    public static double LogDensity(Complex miss, double variance) =>
        (-miss.SquaredMagnitude() / (2 * variance)) - Math.Log(Math.Tau * variance);

    /// <summary>I0(x) exp(-x), which Rice's law for the amplitude of a noisy vector needs.</summary>
    public static double ScaledBesselI0(double x) =>
        x < AsymptoticFrom ? SpecialFunctions.BesselI0(x) * Math.Exp(-x) : 1 / Math.Sqrt(Math.Tau * x);

    /// <summary>
    /// The variance of the one round normal scatter that has the same 95 % radius as a mixture of several.
    /// </summary>
    public static double EquivalentVariance(IReadOnlyList<double> chances, IReadOnlyList<double> variances)
    {
        double squaredRadiusPerVariance = Confidence.RadiusPerSigma * Confidence.RadiusPerSigma;
        double ChanceOutside(double variance)
        {
            double squaredRadius = squaredRadiusPerVariance * variance;
            return chances.Zip(variances, (chance, own) => chance * Math.Exp(-squaredRadius / (2 * own))).Sum();
        }

        double low = variances.Min();
        double high = variances.Max();
        for (int bisection = 0; bisection < Bisections && low > 0; bisection++)
        {
            double middle = Math.Sqrt(low) * Math.Sqrt(high);
            if (ChanceOutside(middle) > Confidence.MissChance)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return high;
    }
}
