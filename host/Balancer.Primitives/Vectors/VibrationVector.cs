namespace Balancer.Primitives;

/// <summary>One order of a vibration: its amplitude, at its phase as a lag behind the key.</summary>
/// <param name="Value">For the inner loops of a fit.</param>
public readonly record struct VibrationVector(Complex Value)
{
    public static VibrationVector Zero => default;

    public double Magnitude => Value.Magnitude;

    public double SquaredMagnitude => Value.SquaredMagnitude();

    /// <summary>Degrees in [0, 360).</summary>
    public double Lag => Angles.Of(Value);

    public static VibrationVector FromLag(double amplitude, double degrees) => new(Angles.Polar(amplitude, degrees));

    public static VibrationVector operator +(VibrationVector left, VibrationVector right) =>
        new(left.Value + right.Value);

    public static VibrationVector operator -(VibrationVector left, VibrationVector right) =>
        new(left.Value - right.Value);

    public static VibrationVector operator -(VibrationVector vector) => new(-vector.Value);

    public static VibrationVector operator *(double factor, VibrationVector vector) => new(factor * vector.Value);

    /// <summary>Through a gain that also turns the phase, such as a filter's.</summary>
    public static VibrationVector operator *(VibrationVector vector, Complex gain) => new(vector.Value * gain);

    public static VibrationVector operator /(VibrationVector vector, double divisor) => new(vector.Value / divisor);

    public static InfluenceCoefficient operator /(VibrationVector effect, WeightVector weight) =>
        new(effect.Value / weight.Value);

    public static WeightVector operator /(VibrationVector effect, InfluenceCoefficient coefficient) =>
        new(effect.Value / coefficient.Value);
}
