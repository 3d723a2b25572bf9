namespace Balancer.Core;

/// <summary>A twist drill with the usual 118 degree point, in a material.</summary>
/// <param name="DiameterMm">Of the bit.</param>
/// <param name="DensityGCm3">Of the material, in grams a cubic centimetre.</param>
public sealed record Drill(double DiameterMm, double DensityGCm3)
{
    private const double HalfPointDegrees = 59;
    private const double CubicMmPerCubicCm = 1e3;

    /// <summary>The deepest hole that the part can take.</summary>
    public double? MaxDepthMm { get; init; }

    /// <summary>The depth to the tip of a hole that takes out this many grams.</summary>
    public double DepthMm(double grams)
    {
        double volume = Guard.NotNegative(grams) / DensityGCm3 * CubicMmPerCubicCm;
        double radius = DiameterMm / 2;
        double area = Math.PI * radius * radius;

        // The point cuts a cone, and the rest of the bit a cylinder.
        double coneHeight = radius / double.TanPi(HalfPointDegrees / Angles.HalfTurn);
        double coneVolume = area * coneHeight / 3;
        if (volume < coneVolume)
        {
            return coneHeight * Math.Cbrt(volume / coneVolume);
        }

        return coneHeight + ((volume - coneVolume) / area);
    }
}
