using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Rotors;

/// <summary>
/// A matrix of one bending plane, in which a node has a deflection and a slope and touches only its neighbours.
/// </summary>
internal sealed class Band(int size)
{
    /// <summary>How far the band reaches on either side of the diagonal.</summary>
    public const int Reach = ElementSize - 1;

    /// <summary>The deflection and the slope at each of an element's two ends.</summary>
    private const int ElementSize = 4;

    private const int Width = (2 * Reach) + 1;

    private readonly double[] _cells = new double[size * Width];

    /// <summary>Only for a cell within the band.</summary>
    public ref double this[int row, int column] => ref _cells[(row * (Width - 1)) + column + Reach];

    /// <summary>Adds a symmetric element, given as its upper triangle row by row, from its first freedom on.</summary>
    public void Add(int first, double scale, ReadOnlySpan<double> upperTriangle)
    {
        int next = 0;
        for (int row = first; row < first + ElementSize; row++)
        {
            for (int column = row; column < first + ElementSize; column++)
            {
                double term = scale * upperTriangle[next];
                next++;
                this[row, column] += term;
                if (column != row)
                {
                    this[column, row] += term;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Times(double[] vector)
    {
        double[] product = new double[size];
        for (int row = 0; row < size; row++)
        {
            int last = LastColumn(row);
            double sum = 0;
            for (int column = FirstColumn(row); column <= last; column++)
            {
                sum += this[row, column] * vector[column];
            }

            product[row] = sum;
        }

        return product;
    }

    /// <summary>Between two sets of shapes: a row for each on the left, a column for each on the right.</summary>
    public Matrix<double> Project(double[][] left, double[][] right)
    {
        double[][] products = [.. right.Select(Times)];
        double Entry(int row, int column) => RealVectors.Dot(left[row], products[column]);

        return Matrix<double>.Build.Dense(left.Length, right.Length, Entry);
    }

    /// <summary>A copy that is ready to solve.</summary>
    public BandLu Factored()
    {
        var solver = new BandLu(size, Reach);
        for (int row = 0; row < size; row++)
        {
            for (int column = FirstColumn(row); column <= LastColumn(row); column++)
            {
                solver[row, column] = this[row, column];
            }
        }

        solver.Factor();
        return solver;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstColumn(int row) => Math.Max(0, row - Reach);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LastColumn(int row) => Math.Min(size - 1, row + Reach);
}
