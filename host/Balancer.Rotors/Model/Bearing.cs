namespace Balancer.Rotors;

/// <summary>Its tilt is the stiffness of a rotational spring, in N m a radian.</summary>
public sealed record Bearing(double At, TwoByTwo Stiffness, TwoByTwo Damping, double Tilt = 0);
