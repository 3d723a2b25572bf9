namespace Balancer.Primitives;

public static class Rounding
{
    /// <summary>The most that <see cref="Math.Round(double, int)"/> takes.</summary>
    private const int MostDecimals = 15;

    /// <summary>Whole units are never rounded away, and the result is never a negative zero.</summary>
    public static double ToSignificant(double value, int digits)
    {
        if (value == 0)
        {
            return 0;
        }

        int leadingPlace = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        int decimals = Math.Clamp(digits - 1 - leadingPlace, 0, MostDecimals);
        return Math.Round(value, decimals) + 0.0;
    }
}
