namespace Balancer.Rotors;

/// <summary>A free motion: the real part of vector x exp(root x time).</summary>
/// <param name="Root">The eigenvalue, in radians a second.</param>
/// <param name="Vector">In a reduced rotor's coordinates, and of length 1.</param>
public sealed record Mode(Complex Root, Complex[] Vector)
{
    /// <summary>The undamped natural frequency, in radians a second.</summary>
    public double Omega => Root.Magnitude;

    public double Hertz => Omega / Math.Tau;

    public double DampedHertz => Root.Imaginary / Math.Tau;

    public double DampingRatio => -Root.Real / Omega;

    /// <summary>From an eigenvector of any length.</summary>
    internal static Mode Normalised(Complex root, Complex[] vector)
    {
        double length = Math.Sqrt(ComplexVectors.SquaredLength(vector));
        return new Mode(root, Array.ConvertAll(vector, part => part / length));
    }

    /// <summary>The modal assurance criterion: 1 for the same shape, and 0 for one that has nothing of it.</summary>
    internal double Assurance(Mode other) => ComplexVectors.Inner(Vector, other.Vector).SquaredMagnitude();
}
