namespace Balancer.Rotors;

/// <summary>A correction plane, and where it is.</summary>
public sealed record PlacedPlane(double At, Plane Plane)
{
    /// <summary>The unbalance of one gram at its radius.</summary>
    public double KgMPerGram => Units.KgMetresPerGramMm * Plane.RadiusMm!.Value;
}
