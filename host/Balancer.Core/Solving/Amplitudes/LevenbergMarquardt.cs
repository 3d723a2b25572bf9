using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>Non-linear least squares, for unknowns that are scaled to about 1.</summary>
internal static class LevenbergMarquardt
{
    private const int MostSteps = 200;

    /// <summary>A step shorter than this is the last.</summary>
    private const double ShortestStep = 1e-7;

    // Damping is a share of the normal matrix's mean diagonal. It falls after a step that helps, and rises otherwise.
    private const double FirstDamping = 1e-3;
    private const double LeastDamping = 1e-12;
    private const double MostDamping = 1e8;
    private const double DampingFactor = 10;

    public static Minimum Minimise(Vector<double> start, Func<Vector<double>, Linearisation> linearise)
    {
        Vector<double> unknowns = start;
        Linearisation here = linearise(unknowns);
        double damping = FirstDamping;
        for (int step = 0; step < MostSteps && damping < MostDamping; step++)
        {
            Vector<double> gradient = here.Jacobian.TransposeThisAndMultiply(here.Residuals);
            Vector<double> change = DampedNormal(here.Jacobian, damping).Cholesky().Solve(gradient);
            Vector<double> next = unknowns - change;
            Linearisation there = linearise(next);
            if (there.Misfit < here.Misfit)
            {
                unknowns = next;
                here = there;
                damping = Math.Max(damping / DampingFactor, LeastDamping);
            }
            else
            {
                damping *= DampingFactor;
            }

            if (change.L2Norm() < ShortestStep)
            {
                break;
            }
        }

        return new Minimum(unknowns, here.Misfit);
    }

    /// <summary>Independent errors of the unknowns, each of one standard deviation.</summary>
    public static IEnumerable<Vector<double>> Errors(Linearisation atMinimum)
    {
        Matrix<double> root = DampedNormal(atMinimum.Jacobian, LeastDamping).Cholesky().Factor;
        return root.Inverse().EnumerateRows();
    }

    private static Matrix<double> DampedNormal(Matrix<double> jacobian, double damping)
    {
        Matrix<double> normal = jacobian.TransposeThisAndMultiply(jacobian);
        double ridge = damping * normal.Trace() / normal.RowCount;
        return normal + Matrix<double>.Build.DenseDiagonal(normal.RowCount, ridge);
    }

    /// <summary>The residuals at one place, each in units of its sigma, and their slopes by each unknown.</summary>
    public readonly record struct Linearisation(Vector<double> Residuals, Matrix<double> Jacobian)
    {
        public double Misfit { get; } = Residuals.DotProduct(Residuals);
    }

    public readonly record struct Minimum(Vector<double> Unknowns, double Misfit);
}
