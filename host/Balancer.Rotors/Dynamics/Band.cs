using System.Runtime.CompilerServices;

namespace Balancer.Rotors;

/// <summary>A matrix of one bending plane, in which a node has a deflection and a slope and touches only its neighbours.</summary>
public sealed class Band(int size)
{
    public const int Reach = 3;

    private readonly double[] _cells = new double[size * ((2 * Reach) + 1)];

    public ref double this[int row, int column] => ref _cells[(row * 2 * Reach) + column + Reach];

    /// <summary>Adds a symmetric element, given as its upper triangle row by row.</summary>
    public void Add(int first, double scale, params ReadOnlySpan<double> upper)
    {
        for (int row = 0, next = 0; row < 4; row++)
        {
            for (int column = row; column < 4; column++, next++)
            {
                this[first + row, first + column] += scale * upper[next];
                this[first + column, first + row] += column > row ? scale * upper[next] : 0;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Times(double[] vector)
    {
        double[] product = new double[size];
        for (int row = 0; row < size; row++)
        {
            for (int column = Math.Max(0, row - Reach); column <= Math.Min(size - 1, row + Reach); column++)
            {
                product[row] += this[row, column] * vector[column];
            }
        }

        return product;
    }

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
}
