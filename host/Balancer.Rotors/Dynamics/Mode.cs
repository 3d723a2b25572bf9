using System.Runtime.CompilerServices;

namespace Balancer.Rotors;

/// <summary>A free motion: the real part of vector x exp(root x time), in a reduced rotor's coordinates. The vector's length is 1.</summary>
public sealed record Mode(Complex Root, Complex[] Vector)
{
    public double Omega => Root.Magnitude;

    public double Hertz => Omega / Math.Tau;

    public double DampingRatio => -Root.Real / Omega;

    /// <summary>The modal assurance criterion: 1 for the same shape, and 0 for one that has nothing of it.</summary>
    public double Likeness(Mode other) => Inner(Vector, other.Vector).SquaredMagnitude();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Complex Inner(Complex[] first, Complex[] second)
    {
        Complex sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += Complex.Conjugate(first[i]) * second[i];
        }

        return sum;
    }

    public static Mode Of(Complex root, Complex[] vector)
    {
        double length = Math.Sqrt(Inner(vector, vector).Real);
        return new Mode(root, Array.ConvertAll(vector, part => part / length));
    }
}
