using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Rotors;

/// <summary>The lowest undamped modes of one bending plane at rest, each with a modal mass of 1.</summary>
/// <param name="Omegas">In radians a second, ascending.</param>
/// <param name="Shapes">Deflection and slope, node by node.</param>
public sealed record Basis(double[] Omegas, double[][] Shapes)
{
    /// <summary>With twice the vectors that are wanted, each pass takes a factor of 16 or more off an eigenvalue's error.</summary>
    private const int Passes = 5;

    /// <summary>By subspace iteration. The static deflections under the loaded freedoms are added, to stand for the modes left out.</summary>
    public static Basis Of(Structure structure, int axis, int count, IEnumerable<int> loaded)
    {
        int size = structure.Size;
        Band stiffness = structure.Stiffness[axis];
        var solver = new BandLu(size, Band.Reach);
        for (int row = 0; row < size; row++)
        {
            for (int column = Math.Max(0, row - Band.Reach); column <= Math.Min(size - 1, row + Band.Reach); column++)
            {
                solver[row, column] = stiffness[row, column];
            }
        }

        solver.Factor();
        double[] Unit(int at) => [.. Enumerable.Range(0, size).Select(i => i == at ? 1.0 : 0)];
        double[] Deflect(double[] forces)
        {
            Complex[] values = Array.ConvertAll(forces, force => (Complex)force);
            solver.Solve(values);
            return Array.ConvertAll(values, value => value.Real);
        }

        var random = new Random(1);
        bool isWhole = 2 * count >= size - 4;
        double[][] vectors = isWhole
            ? [.. Enumerable.Range(0, size).Select(Unit)]
            :
            [
                .. Enumerable
                    .Range(0, 2 * count)
                    .Select(_ => Array.ConvertAll(new double[size], _ => random.NextDouble() - 0.5)),
            ];
        for (int pass = 0; pass < Passes && !isWhole; pass++)
        {
            vectors = Orthonormal(
                structure.Mass,
                vectors.Select(vector => Deflect(structure.Mass.Times(vector))),
                1e-14
            );
        }

        // By flexibility, whose rounding falls on the highest modes. Those of a rigid bearing under a light shaft are then let go.
        vectors = Orthonormal(structure.Mass, vectors, 1e-14);
        double[][] momenta = [.. vectors.Select(structure.Mass.Times)],
            sags = [.. momenta.Select(Deflect)];
        var solved = Matrix<double>
            .Build.Dense(vectors.Length, vectors.Length, (row, column) =>
                Band.Dot(momenta[Math.Min(row, column)], sags[Math.Max(row, column)])
            )
            .Evd(Symmetricity.Symmetric);
        var modes = solved
            .EigenValues.Index()
            .Reverse()
            .Where(root => root.Item.Real > 1e-11 * solved.EigenValues.Last().Real)
            .Select(root => Combine(vectors, solved.EigenVectors.Column(root.Index).ToArray()));
        return Ritz(
            stiffness,
            Orthonormal(
                structure.Mass,
                modes.Take(count).Concat(loaded.Distinct().Select(at => Deflect(Unit(at)))),
                1e-7
            )
        );
    }

    public static Matrix<double> Project(double[][] left, Band band, double[][] right)
    {
        double[][] products = [.. right.Select(band.Times)];
        return Matrix<double>.Build.Dense(left.Length, right.Length, (row, column) =>
            Band.Dot(left[row], products[column])
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Combine(double[][] vectors, IReadOnlyList<double> shares)
    {
        double[] sum = new double[vectors[0].Length];
        for (int k = 0; k < vectors.Length; k++)
        {
            AddTo(sum, shares[k], vectors[k]);
        }

        return sum;
    }

    private static Basis Ritz(Band stiffness, double[][] vectors)
    {
        var solved = Project(vectors, stiffness, vectors).Evd(Symmetricity.Symmetric);
        return new Basis(
            [.. solved.EigenValues.Select(value => Math.Sqrt(Math.Max(1e-12, value.Real)))],
            [.. solved.EigenVectors.EnumerateColumns().Select(shares => Combine(vectors, shares.ToArray()))]
        );
    }

    /// <summary>Gram-Schmidt, twice over. A vector of which less than the given share is new is dropped.</summary>
    private static double[][] Orthonormal(Band mass, IEnumerable<double[]> vectors, double leastNew)
    {
        List<(double[] Vector, double[] Momentum)> kept = [];
        foreach (double[] vector in vectors.Select(each => (double[])each.Clone()))
        {
            double before = Band.Dot(vector, mass.Times(vector));
            foreach (var (other, momentum) in kept.Concat(kept))
            {
                AddTo(vector, -Band.Dot(vector, momentum), other);
            }

            double after = Band.Dot(vector, mass.Times(vector));
            if (after > leastNew * leastNew * before)
            {
                double[] unit = Combine([vector], [1 / Math.Sqrt(after)]);
                kept.Add((unit, mass.Times(unit)));
            }
        }

        return [.. kept.Select(each => each.Vector)];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddTo(double[] sum, double share, double[] vector)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] += share * vector[i];
        }
    }
}
