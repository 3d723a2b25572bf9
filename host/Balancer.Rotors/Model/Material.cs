namespace Balancer.Rotors;

/// <summary>In pascals and kg/m³, with Poisson's ratio.</summary>
public sealed record Material(double YoungsModulus, double Density, double Poisson);
