namespace Balancer.Primitives;

/// <summary>The vibration at one point that one unit of mass adds, at 0 degrees in one plane.</summary>
/// <param name="Value">For the inner loops of a fit.</param>
public readonly record struct InfluenceCoefficient(Complex Value)
{
    public double Magnitude => Value.Magnitude;

    /// <summary>The same vector as a vibration, which is how a job file and the output state it.</summary>
    public VibrationVector PerUnitMass => new(Value);

    public static VibrationVector operator *(InfluenceCoefficient coefficient, WeightVector weight) =>
        new(coefficient.Value * weight.Value);
}
