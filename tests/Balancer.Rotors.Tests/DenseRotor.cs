using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Rotors.Tests;

/// <summary>A rotor at one speed as full matrices: all the freedoms along x, and then all those along y.</summary>
internal sealed class DenseRotor(Structure structure, double speed)
{
    /// <summary>Keeps the entries of the state matrix of about one size.</summary>
    private const double StateScale = 1e4;

    private delegate double Entry(int forceAxis, int motionAxis, int row, int column);

    /// <summary>Of the modes that oscillate, ascending.</summary>
    public IEnumerable<double> Omegas()
    {
        Matrix<double> mass = Build(Mass);
        Matrix<double>[,] blocks =
        {
            { mass * 0, StateScale * Matrix<double>.Build.DenseIdentity(mass.RowCount) },
            { -mass.Solve(Build(Stiffness)) / StateScale, -mass.Solve(Build(Damping)) },
        };
        Vector<Complex> roots = Matrix<double>.Build.DenseOfMatrixArray(blocks).Evd().EigenValues;
        return roots.Where(root => root.Imaginary > 1e-3 * root.Magnitude).Select(root => root.Magnitude).Order();
    }

    public Complex MotionAlongX(double at, Unbalance unbalance)
    {
        Complex force = unbalance.Amount * speed * speed;
        int loaded = structure.Deflection(unbalance.At);
        Vector<Complex> forces = Vector<Complex>.Build.Dense(2 * structure.Size);
        forces[loaded] = force;
        forces[structure.Size + loaded] = Complex.ImaginaryOne * force;

        Matrix<double> undamped = Build(Stiffness) - (speed * speed * Build(Mass));
        Matrix<Complex> dynamicStiffness = undamped.ToComplex() - (new Complex(0, speed) * Build(Damping).ToComplex());
        return dynamicStiffness.Solve(forces)[structure.Deflection(at)];
    }

    private Matrix<double> Build(Entry entry)
    {
        double Cell(int wholeRow, int wholeColumn)
        {
            var (forceAxis, row) = Math.DivRem(wholeRow, structure.Size);
            var (motionAxis, column) = Math.DivRem(wholeColumn, structure.Size);
            return Math.Abs(row - column) > Band.Reach ? 0 : entry(forceAxis, motionAxis, row, column);
        }

        return Matrix<double>.Build.Dense(2 * structure.Size, 2 * structure.Size, Cell);
    }

    private double Mass(int forceAxis, int motionAxis, int row, int column) =>
        forceAxis == motionAxis ? structure.Mass[row, column] : 0;

    /// <summary>With the gyroscopic moment.</summary>
    private double Damping(int forceAxis, int motionAxis, int row, int column)
    {
        double gyroscopic = (motionAxis - forceAxis) * speed * structure.Gyroscopic[row, column];
        return gyroscopic + BearingsAt(row, column).Sum(bearing => bearing.Damping[forceAxis, motionAxis]);
    }

    private double Stiffness(int forceAxis, int motionAxis, int row, int column)
    {
        if (forceAxis == motionAxis)
        {
            return structure.Stiffness[forceAxis][row, column];
        }

        return BearingsAt(row, column).Sum(bearing => bearing.Stiffness[forceAxis, motionAxis]);
    }

    private IEnumerable<Bearing> BearingsAt(int row, int column) =>
        structure
            .Supports.Where(support => support.Deflection == row && row == column)
            .Select(support => support.Bearing);
}
