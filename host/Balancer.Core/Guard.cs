using System.Runtime.CompilerServices;

namespace Balancer.Core;

/// <summary>Argument checks at the public edge. NaN fails them all.</summary>
internal static class Guard
{
    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "The value must be finite.");

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        Finite(value, name) > 0
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "The value must be above 0.");

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string? name = null) =>
        Finite(value, name) >= 0
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "The value must be 0 or more.");
}
