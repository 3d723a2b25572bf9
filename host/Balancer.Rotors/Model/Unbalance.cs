namespace Balancer.Rotors;

/// <summary>In kg m, toward an angle counted against rotation.</summary>
public sealed record Unbalance(double At, Complex Amount);
