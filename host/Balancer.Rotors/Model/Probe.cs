namespace Balancer.Rotors;

/// <summary>Its direction is in degrees from x toward y.</summary>
public sealed record Probe(string Name, double At, double Direction);
