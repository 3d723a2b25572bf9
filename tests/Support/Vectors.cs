namespace Balancer.Tests;

/// <summary>For tests that work out their expected values in plain complex numbers.</summary>
internal static class Vectors
{
    public static Complex[] Values(this IEnumerable<WeightVector> weights) =>
        [.. weights.Select(weight => weight.Value)];

    public static Reading ToReading(this Conventions conventions, Complex lag) =>
        conventions.ToReading(new VibrationVector(lag));
}
