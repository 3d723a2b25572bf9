namespace Balancer.Web;

/// <summary>The spacing of ticks and rings.</summary>
internal static class RoundSteps
{
    private const double Decade = 10;

    private static readonly double[] Multiples = [1, 2, 5];

    /// <summary>The step of 1, 2 or 5 times a power of ten that divides a span into at most this many parts.</summary>
    public static double Dividing(double span, int mostParts)
    {
        double leastStep = (span > 0 ? span : 1) / mostParts;
        double power = Math.Pow(Decade, Math.Floor(Math.Log10(leastStep)));
        foreach (double multiple in Multiples)
        {
            if (leastStep / power <= multiple)
            {
                return multiple * power;
            }
        }

        return Decade * power;
    }
}
