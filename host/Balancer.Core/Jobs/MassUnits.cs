namespace Balancer.Core;

/// <summary>
/// The mass units that can be turned into a force. A job may name any other, such as "washers", and still be solved.
/// </summary>
internal static class MassUnits
{
    private const double GramsPerMilligram = 1e-3;

    /// <summary>Grams in one of this unit. A job that names no unit is in grams.</summary>
    public static double? Grams(string? unit) =>
        unit?.Trim().ToLowerInvariant() switch
        {
            null or "g" or "gram" or "grams" => 1,
            "mg" => GramsPerMilligram,
            "kg" => Units.GramsPerKg,
            "oz" => Units.GramsPerOunce,
            "lb" or "lbs" => Units.GramsPerPound,
            _ => null,
        };
}
