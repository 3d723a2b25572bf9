using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Rotors;

/// <summary>Undamped whirl at the shaft's own speed, which is one symmetric eigenproblem in 1 / speed squared.</summary>
public static class Synchronous
{
    private const int Kept = 16;

    /// <summary>The forward whirl that unbalance drives, on the bearings' stiffness along one axis. Modal masses are 1, the gyroscopic moment included.</summary>
    public static Basis ForwardModes(Structure structure, int axis)
    {
        var rest = Basis.Of(structure, axis, Kept, []);
        var found = Solve(
                rest.Omegas,
                Matrix<double>.Build.DenseIdentity(rest.Omegas.Length)
                    - Basis.Project(rest.Shapes, structure.Gyroscopic, rest.Shapes)
            )
            .Take(Kept / 2)
            .ToArray();
        return new Basis(
            [.. found.Select(each => each.Omega)],
            [.. found.Select(each => Basis.Combine(rest.Shapes, each.Shares))]
        );
    }

    /// <summary>Forward and backward, in rpm.</summary>
    public static IEnumerable<double> CriticalRpm(Structure structure)
    {
        Basis x = Basis.Of(structure, 0, Kept, []),
            y = Basis.Of(structure, 1, Kept, []);
        var coupling = -Basis.Project(x.Shapes, structure.Gyroscopic, y.Shapes);
        var inertia = Matrix<double>.Build.DenseIdentity(x.Omegas.Length + y.Omegas.Length);
        inertia.SetSubMatrix(0, x.Omegas.Length, coupling);
        inertia.SetSubMatrix(x.Omegas.Length, 0, coupling.Transpose());
        return Solve([.. x.Omegas, .. y.Omegas], inertia).Select(each => 30 / Math.PI * each.Omega);
    }

    /// <summary>A mode that the gyroscopic moment keeps ahead of the speed has no critical speed, and is left out.</summary>
    private static IEnumerable<(double Omega, double[] Shares)> Solve(double[] omegas, Matrix<double> inertia)
    {
        var solved = inertia
            .MapIndexed((row, column, value) => value / omegas[row] / omegas[column])
            .Evd(Symmetricity.Symmetric);
        return from root in solved.EigenValues.Index().Reverse()
            where root.Item.Real > 0
            let omega = 1 / Math.Sqrt(root.Item.Real)
            select (omega, omegas.Select((own, i) => solved.EigenVectors[i, root.Index] * omega / own).ToArray());
    }
}
