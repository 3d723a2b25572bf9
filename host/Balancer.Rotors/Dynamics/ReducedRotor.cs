using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Balancer.Rotors;

/// <summary>
/// A rotor in the coordinates of a few modes of x and then of y: q'' + (C + W G) q' + K q = f. Speeds and
/// frequencies are in radians a second.
/// </summary>
internal sealed class ReducedRotor
{
    // Along each axis.
    private const int FewestModes = 10;
    private const int MostModes = 48;

    /// <summary>The modes kept reach this many times the highest frequency of interest.</summary>
    private const double Headroom = 3;

    /// <summary>A root oscillates if its imaginary part is more than this share of its magnitude.</summary>
    private const double LeastOscillation = 1e-3;

    private const int MostNewtonPasses = 8;

    /// <summary>Newton's method has settled when its step is under this share of the root.</summary>
    private const double SettledStep = 1e-4;

    private readonly Basis _alongX;
    private readonly Basis _alongY;
    private readonly double[] _omegas;
    private readonly double[,] _stiffness;
    private readonly double[,] _damping;
    private readonly double[,] _gyroscopic;
    private readonly BandLu _solver;

    private ReducedRotor(Structure structure, Basis alongX, Basis alongY)
    {
        Structure = structure;
        _alongX = alongX;
        _alongY = alongY;
        _omegas = [.. alongX.Omegas, .. alongY.Omegas];
        _stiffness = new double[Size, Size];
        _damping = new double[Size, Size];
        _gyroscopic = new double[Size, Size];
        _solver = new BandLu(Size, reach: Size - 1);

        SetModalTerms();
        SetGyroscopicTerms();
        foreach (Support support in structure.Supports)
        {
            AddBearing(support);
        }
    }

    public Structure Structure { get; }

    public int Size => _omegas.Length;

    /// <summary>With enough modes for frequencies up to this one.</summary>
    /// <param name="structure">The whole rotor.</param>
    /// <param name="omega">The highest frequency of interest.</param>
    /// <param name="loaded">The freedoms on which forces will act.</param>
    /// <param name="count">How many modes to try first, along each axis.</param>
    public static ReducedRotor UpTo(Structure structure, double omega, IEnumerable<int> loaded, int count = FewestModes)
    {
        // A bearing's damping and cross terms are forces that the undamped modes know nothing of.
        IEnumerable<Support> forcing = structure.Supports.Where(support => HasDampingOrCrossTerms(support.Bearing));
        int[] forced = [.. loaded, .. forcing.Select(support => support.Deflection)];
        while (true)
        {
            var alongX = Basis.AtRest(structure, Axes.X, count, forced);
            var alongY = Basis.AtRest(structure, Axes.Y, count, forced);
            bool hasEveryMode = count >= structure.Size || count > Math.Min(alongX.Count, alongY.Count);
            if (hasEveryMode || Math.Min(alongX.Omegas[count - 1], alongY.Omegas[count - 1]) > Headroom * omega)
            {
                return new ReducedRotor(structure, alongX, alongY);
            }

            if (count >= MostModes)
            {
                throw new BadInputException(
                    Say(
                        $"""
                        That speed is beyond the shaft's first {MostModes} modes, which is the limit. Check the speed
                        and the model's units.
                        """
                    )
                );
            }

            count = Math.Min(MostModes, count + (count / 2));
        }
    }

    public int AxisOf(int coordinate) => coordinate < _alongX.Count ? Axes.X : Axes.Y;

    public double[] Shape(int coordinate) =>
        AxisOf(coordinate) == Axes.X ? _alongX.Shapes[coordinate] : _alongY.Shapes[coordinate - _alongX.Count];

    /// <summary>The motion of one freedom along one axis.</summary>
    public Complex Motion(Complex[] coordinates, int axis, int freedom)
    {
        Complex sum = 0;
        for (int i = 0; i < Size; i++)
        {
            if (AxisOf(i) == axis)
            {
                sum += coordinates[i] * Shape(i)[freedom];
            }
        }

        return sum;
    }

    /// <summary>Every mode that oscillates, ascending.</summary>
    public Mode[] Modes(double speed)
    {
        Evd<double> solved = StateMatrix(speed).Evd(Symmetricity.Asymmetric);
        List<Mode> modes = [];
        for (int i = 0; i < solved.EigenValues.Count; i++)
        {
            Complex root = solved.EigenValues[i];
            if (root.Imaginary > LeastOscillation * root.Magnitude)
            {
                modes.Add(Mode.Normalised(root, Velocities(solved.EigenVectors, i)));
            }
        }

        return [.. modes.OrderBy(mode => mode.Omega)];
    }

    /// <summary>Newton's method from a mode that is nearly right. Null if it does not settle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Mode? Refine(Mode guess, double speed)
    {
        Mode mode = guess;
        for (int pass = 0; pass < MostNewtonPasses; pass++)
        {
            Complex[] nextVector = DerivativeTimesVector(mode, speed);
            Factored(mode.Root, speed).Solve(nextVector);
            Complex step = 1 / ComplexVectors.Inner(mode.Vector, nextVector);
            mode = Mode.Normalised(mode.Root - step, nextVector);
            if (step.Magnitude < SettledStep * mode.Omega)
            {
                return mode;
            }
        }

        return null;
    }

    /// <summary>
    /// The dynamic stiffness for motion as exp(root x time), ready to solve. It lasts until the next is asked for.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BandLu Factored(Complex root, double speed)
    {
        for (int row = 0; row < Size; row++)
        {
            for (int column = 0; column < Size; column++)
            {
                _solver[row, column] = _stiffness[row, column] + (root * VelocityTerm(row, column, speed));
            }

            _solver[row, row] += root * root;
        }

        _solver.Factor();
        return _solver;
    }

    private static bool HasDampingOrCrossTerms(Bearing bearing) =>
        bearing.Damping != default || bearing.Stiffness.Xy != 0 || bearing.Stiffness.Yx != 0;

    private void SetModalTerms()
    {
        for (int i = 0; i < Size; i++)
        {
            _stiffness[i, i] = _omegas[i] * _omegas[i];
            _damping[i, i] = 2 * Structure.Model.ModalDamping * _omegas[i];
        }
    }

    /// <summary>They are skew-symmetric, and only couple x with y.</summary>
    private void SetGyroscopicTerms()
    {
        Matrix<double> coupling = Structure.Gyroscopic.Project(_alongX.Shapes, _alongY.Shapes);
        int firstOfY = _alongX.Count;
        for (int x = 0; x < _alongX.Count; x++)
        {
            for (int y = 0; y < _alongY.Count; y++)
            {
                _gyroscopic[x, firstOfY + y] = coupling[x, y];
                _gyroscopic[firstOfY + y, x] = -coupling[x, y];
            }
        }
    }

    /// <summary>Its damping and its cross stiffness. Its direct stiffness is in the modes already.</summary>
    private void AddBearing(Support support)
    {
        Bearing bearing = support.Bearing;
        for (int row = 0; row < Size; row++)
        {
            int forceAxis = AxisOf(row);
            double rowShape = Shape(row)[support.Deflection];
            for (int column = 0; column < Size; column++)
            {
                int motionAxis = AxisOf(column);
                double columnShape = Shape(column)[support.Deflection];
                _damping[row, column] += bearing.Damping[forceAxis, motionAxis] * rowShape * columnShape;
                if (forceAxis != motionAxis)
                {
                    _stiffness[row, column] += bearing.Stiffness[forceAxis, motionAxis] * rowShape * columnShape;
                }
            }
        }
    }

    /// <summary>An entry of C + W G.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double VelocityTerm(int row, int column, double speed) =>
        _damping[row, column] + (speed * _gyroscopic[row, column]);

    /// <summary>The state is (omega q, q'), which keeps the entries of one size.</summary>
    private Matrix<double> StateMatrix(double speed)
    {
        Matrix<double> state = Matrix<double>.Build.Dense(2 * Size, 2 * Size);
        for (int row = 0; row < Size; row++)
        {
            state[row, Size + row] = _omegas[row];
            for (int column = 0; column < Size; column++)
            {
                state[Size + row, column] = -_stiffness[row, column] / _omegas[column];
                state[Size + row, Size + column] = -_damping[row, column] - (speed * _gyroscopic[row, column]);
            }
        }

        return state;
    }

    /// <summary>The second half of a state's eigenvector. That of a complex pair is kept as two real columns.</summary>
    private Complex[] Velocities(Matrix<double> eigenvectors, int column)
    {
        var velocities = new Complex[Size];
        for (int i = 0; i < Size; i++)
        {
            velocities[i] = new Complex(eigenvectors[Size + i, column], eigenvectors[Size + i, column + 1]);
        }

        return velocities;
    }

    /// <summary>The dynamic stiffness's derivative by the root, 2 root + C + W G, times the mode's vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Complex[] DerivativeTimesVector(Mode mode, double speed)
    {
        var product = new Complex[Size];
        for (int row = 0; row < Size; row++)
        {
            Complex sum = 2 * mode.Root * mode.Vector[row];
            for (int column = 0; column < Size; column++)
            {
                sum += VelocityTerm(row, column, speed) * mode.Vector[column];
            }

            product[row] = sum;
        }

        return product;
    }
}
