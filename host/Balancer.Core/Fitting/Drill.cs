namespace Balancer.Core;

/// <summary>A twist drill with the usual 118 degree point, in a material.</summary>
/// <param name="DiameterMm">Of the bit.</param>
/// <param name="DensityGCm3">Of the material, in grams a cubic centimetre.</param>
public sealed record Drill(double DiameterMm, double DensityGCm3)
{
    private const double HalfPointDegrees = 59;

    /// <summary>The deepest hole that the part can take.</summary>
    public double? MaxDepthMm { get; init; }

    /// <summary>The depth to the tip of a hole that takes out this many grams.</summary>
    public double DepthMm(double grams)
    {
        double volume = Guard.NotNegative(grams) / DensityGCm3 * 1e3;
        double area = Math.PI * DiameterMm * DiameterMm / 4;
        double point = DiameterMm / 2 / double.TanPi(HalfPointDegrees / 180);
        double inPoint = area * point / 3;
        return volume < inPoint ? point * Math.Cbrt(volume / inPoint) : point + ((volume - inPoint) / area);
    }
}
