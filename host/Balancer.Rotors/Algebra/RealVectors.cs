using System.Runtime.CompilerServices;

namespace Balancer.Rotors;

/// <summary>Arithmetic on plain arrays, such as mode shapes.</summary>
internal static class RealVectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double[] first, double[] second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }

    public static double Length(double[] vector) => Math.Sqrt(Dot(vector, vector));

    public static double[] Scaled(double[] vector, double factor)
    {
        double[] scaled = new double[vector.Length];
        AddTo(scaled, factor, vector);
        return scaled;
    }

    /// <summary>The sum of the vectors, each times its share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Combine(double[][] vectors, double[] shares)
    {
        double[] sum = new double[vectors[0].Length];
        for (int i = 0; i < vectors.Length; i++)
        {
            AddTo(sum, shares[i], vectors[i]);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(double[] sum, double share, double[] vector)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] += share * vector[i];
        }
    }
}
