using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Balancer.Rotors;

/// <summary>Undamped whirl at the shaft's own speed, which is one symmetric eigenproblem in 1 / speed^2.</summary>
public static class Synchronous
{
    /// <summary>The whirl is made of this many modes at rest along each axis.</summary>
    private const int ModesAtRest = 16;

    private const int MostForwardModes = ModesAtRest / 2;

    /// <summary>
    /// The forward whirl that unbalance drives, on the bearings' stiffness along one axis: 0 for x, and 1 for y.
    /// Modal masses are 1, the gyroscopic moment included.
    /// </summary>
    public static Basis ForwardModes(Structure structure, int axis)
    {
        var rest = Basis.AtRest(structure, axis, ModesAtRest, loaded: []);
        Matrix<double> gyroscopic = structure.Gyroscopic.Project(rest.Shapes, rest.Shapes);
        Matrix<double> inertia = Matrix<double>.Build.DenseIdentity(rest.Count) - gyroscopic;

        CriticalMode[] modes = [.. Solve(rest.Omegas, inertia).Take(MostForwardModes)];
        double[] omegas = [.. modes.Select(mode => mode.Omega)];
        double[][] shapes = [.. modes.Select(mode => RealVectors.Combine(rest.Shapes, mode.Shares))];
        return new Basis(omegas, shapes);
    }

    /// <summary>Forward and backward, ascending.</summary>
    internal static IEnumerable<double> CriticalRpm(Structure structure)
    {
        var alongX = Basis.AtRest(structure, Axes.X, ModesAtRest, loaded: []);
        var alongY = Basis.AtRest(structure, Axes.Y, ModesAtRest, loaded: []);
        Matrix<double> coupling = -structure.Gyroscopic.Project(alongX.Shapes, alongY.Shapes);
        Matrix<double> inertia = Matrix<double>.Build.DenseIdentity(alongX.Count + alongY.Count);
        inertia.SetSubMatrix(0, alongX.Count, coupling);
        inertia.SetSubMatrix(alongX.Count, 0, coupling.Transpose());

        double[] restOmegas = [.. alongX.Omegas, .. alongY.Omegas];
        return Solve(restOmegas, inertia).Select(mode => Angles.Rpm(mode.Omega));
    }

    /// <summary>Slowest first.</summary>
    private static IEnumerable<CriticalMode> Solve(double[] restOmegas, Matrix<double> inertia)
    {
        Matrix<double> scaled = inertia.MapIndexed(
            (row, column, value) => value / restOmegas[row] / restOmegas[column]
        );
        Evd<double> solved = scaled.Evd(Symmetricity.Symmetric);
        for (int root = restOmegas.Length - 1; root >= 0; root--)
        {
            // A mode that the gyroscopic moment keeps ahead of the speed has no critical speed, and is left out.
            double inverseSquare = solved.EigenValues[root].Real;
            if (inverseSquare > 0)
            {
                double omega = 1 / Math.Sqrt(inverseSquare);
                double[] shares = new double[restOmegas.Length];
                for (int i = 0; i < shares.Length; i++)
                {
                    shares[i] = solved.EigenVectors[i, root] * omega / restOmegas[i];
                }

                yield return new CriticalMode(omega, shares);
            }
        }
    }

    /// <summary>A critical speed in radians a second, and the share that its shape has of each mode at rest.</summary>
    private readonly record struct CriticalMode(double Omega, double[] Shares);
}
