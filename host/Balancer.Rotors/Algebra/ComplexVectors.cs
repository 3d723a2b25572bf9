using System.Runtime.CompilerServices;

namespace Balancer.Rotors;

/// <summary>Arithmetic on complex arrays, such as eigenvectors.</summary>
internal static class ComplexVectors
{
    /// <summary>The inner product, with the first conjugated.</summary>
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

    public static double SquaredLength(Complex[] vector) => Inner(vector, vector).Real;
}
