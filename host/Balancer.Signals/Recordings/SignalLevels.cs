using System.Runtime.CompilerServices;

namespace Balancer.Signals;

/// <summary>The lowest and the highest level of a signal.</summary>
internal readonly record struct SignalLevels(double Low, double High)
{
    /// <summary>The fewest samples at each extreme that are taken for stray ones, where any are.</summary>
    public const int FewestOutliers = 2;

    public double Swing => High - Low;

    public double Middle => (Low + High) / 2;

    /// <summary>With so many of the lowest samples, and so many of the highest, set aside.</summary>
    public static SignalLevels Of(double[] values, int outliers = FewestOutliers) =>
        new(-Highest(values, sign: -1, outliers), Highest(values, sign: 1, outliers));

    /// <summary>The levels of the signal times a sign of 1 or -1.</summary>
    public SignalLevels Times(int sign) => sign > 0 ? this : new SignalLevels(-High, -Low);

    /// <summary>The highest of sign times the values, once so many have been set aside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Highest(double[] values, int sign, int outliers)
    {
        int kept = outliers + 1;
        var firstValues = values.Take(kept).Select(value => (Element: sign * value, Priority: sign * value));
        var highest = new PriorityQueue<double, double>(firstValues);
        double leastKept = highest.Peek();
        for (int i = kept; i < values.Length; i++)
        {
            double value = sign * values[i];
            if (value > leastKept)
            {
                highest.DequeueEnqueue(value, value);
                leastKept = highest.Peek();
            }
        }

        return leastKept;
    }
}
