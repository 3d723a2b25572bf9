using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Rotors;

/// <summary>A rotor in the coordinates of a few modes of x and then of y: q'' + (C + W G) q' + K q = f.</summary>
public sealed class ReducedRotor
{
    private const int FewestModes = 10,
        MostModes = 48;

    /// <summary>The modes kept reach this many times the highest frequency of interest.</summary>
    private const double Headroom = 3;

    private readonly double[,] _stiffness,
        _damping,
        _gyroscopic;
    private readonly BandLu _solver;

    public ReducedRotor(Structure structure, int count, IEnumerable<int>? loaded = null)
    {
        // A bearing's damping and cross terms are forces that the undamped modes know nothing of.
        int[] forced =
        [
            .. loaded ?? [],
            .. structure
                .Bearings.Where(each =>
                    each.Bearing.Damping != default || each.Bearing.Stiffness is not { Xy: 0, Yx: 0 }
                )
                .Select(each => each.At),
        ];
        (Structure, X, Y) = (structure, Basis.Of(structure, 0, count, forced), Basis.Of(structure, 1, count, forced));
        Omegas = [.. X.Omegas, .. Y.Omegas];
        (_stiffness, _damping, _gyroscopic, _solver) = (
            new double[Size, Size],
            new double[Size, Size],
            new double[Size, Size],
            new BandLu(Size, Size - 1)
        );
        var coupling = Basis.Project(X.Shapes, structure.Gyroscopic, Y.Shapes);
        for (int row = 0; row < Size; row++)
        {
            (_stiffness[row, row], _damping[row, row]) = (
                Omegas[row] * Omegas[row],
                2 * structure.Model.ModalDamping * Omegas[row]
            );
            for (int column = 0; column < Size; column++)
            {
                var (force, motion) = (AxisOf(row), AxisOf(column));
                _gyroscopic[row, column] =
                    force == motion ? 0
                    : force == 0 ? coupling[row, column - X.Omegas.Length]
                    : -coupling[column, row - X.Omegas.Length];
                foreach (var (at, bearing) in structure.Bearings)
                {
                    _damping[row, column] += bearing.Damping[force, motion] * Shape(row)[at] * Shape(column)[at];
                    _stiffness[row, column] +=
                        force == motion ? 0 : bearing.Stiffness[force, motion] * Shape(row)[at] * Shape(column)[at];
                }
            }
        }
    }

    public Structure Structure { get; }

    public Basis X { get; }

    public Basis Y { get; }

    public double[] Omegas { get; }

    public int Size => Omegas.Length;

    /// <summary>With enough modes for frequencies up to this one, in radians a second.</summary>
    public static ReducedRotor UpTo(
        Structure structure,
        double omega,
        IEnumerable<int>? loaded = null,
        int count = FewestModes
    )
    {
        var rotor = new ReducedRotor(structure, count, loaded);
        return count >= structure.Size
            || count > Math.Min(rotor.X.Omegas.Length, rotor.Y.Omegas.Length)
            || Math.Min(rotor.X.Omegas[count - 1], rotor.Y.Omegas[count - 1]) > Headroom * omega
                ? rotor
            : count < MostModes ? UpTo(structure, omega, loaded, Math.Min(MostModes, count * 3 / 2))
            : throw new BadInputException(
                Say(
                    $"That speed is beyond the shaft's first {MostModes} modes, which is the limit. Check the speed and the model's units."
                )
            );
    }

    public int AxisOf(int coordinate) => coordinate < X.Omegas.Length ? 0 : 1;

    public double[] Shape(int coordinate) =>
        AxisOf(coordinate) == 0 ? X.Shapes[coordinate] : Y.Shapes[coordinate - X.Omegas.Length];

    /// <summary>The motion of one freedom along one axis.</summary>
    public Complex Motion(Complex[] vector, int axis, int freedom)
    {
        Complex sum = 0;
        for (int i = 0; i < Size; i++)
        {
            sum += AxisOf(i) == axis ? vector[i] * Shape(i)[freedom] : 0;
        }

        return sum;
    }

    /// <summary>Every mode that oscillates, ascending.</summary>
    public Mode[] Modes(double speed)
    {
        // The state is (omega q, q'), which keeps the entries of one size.
        var solved = Matrix<double>
            .Build.Dense(2 * Size, 2 * Size, (row, column) => (row - Size, column - Size) switch
                {
                    (< 0, var rate) => rate == row ? Omegas[row] : 0,
                    (var force, < 0) => -_stiffness[force, column] / Omegas[column],
                    var (force, rate) => -_damping[force, rate] - (speed * _gyroscopic[force, rate]),
                })
            .Evd(Symmetricity.Asymmetric);

        // A complex pair's vector is kept as two real columns.
        return
        [
            .. from root in solved.EigenValues.Index()
            where root.Item.Imaginary > 1e-3 * root.Item.Magnitude
            orderby root.Item.Magnitude
            select Mode.Of(
                root.Item,
                [
                    .. Enumerable
                        .Range(Size, Size)
                        .Select(row => new Complex(
                            solved.EigenVectors[row, root.Index],
                            solved.EigenVectors[row, root.Index + 1]
                        )),
                ]
            ),
        ];
    }

    /// <summary>Newton's method from a mode that is nearly right. Null if it does not settle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Mode? Refine(Mode guess, double speed)
    {
        for (int pass = 0; pass < 8; pass++)
        {
            var next = new Complex[Size];
            for (int row = 0; row < Size; row++)
            {
                Complex sum = 2 * guess.Root * guess.Vector[row];
                for (int column = 0; column < Size; column++)
                {
                    sum += (_damping[row, column] + (speed * _gyroscopic[row, column])) * guess.Vector[column];
                }

                next[row] = sum;
            }

            Factored(guess.Root, speed).Solve(next);
            Complex step = 1 / Mode.Inner(guess.Vector, next);
            guess = Mode.Of(guess.Root - step, next);
            if (step.Magnitude < 1e-4 * guess.Omega)
            {
                return guess;
            }
        }

        return null;
    }

    /// <summary>The dynamic stiffness for motion as exp(root x time), ready to solve. It lasts until the next is asked for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BandLu Factored(Complex root, double speed)
    {
        for (int row = 0; row < Size; row++)
        {
            for (int column = 0; column < Size; column++)
            {
                _solver[row, column] =
                    _stiffness[row, column] + (root * (_damping[row, column] + (speed * _gyroscopic[row, column])));
            }

            _solver[row, row] += root * root;
        }

        _solver.Factor();
        return _solver;
    }
}
