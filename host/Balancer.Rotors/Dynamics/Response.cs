using System.Runtime.CompilerServices;

namespace Balancer.Rotors;

/// <summary>
/// The steady motion that unbalance and bow cause, as lag vectors in metres. The whole banded system is solved, unless there is
/// modal damping, which has no band and needs the reduced rotor.
/// </summary>
public sealed class Response
{
    private readonly Structure _structure;
    private readonly ReducedRotor? _reduced;
    private readonly BandLu _solver;
    private readonly double[] _bow,
        _bowInertia;
    private readonly (int At, double Cos, double Sin)[] _probes;

    /// <summary>The speed is the highest that will be asked for.</summary>
    public Response(Structure structure, double topRpm)
    {
        ShaftModel model = structure.Model;
        (_structure, _solver) = (structure, new BandLu(2 * structure.Size, 7));
        _reduced =
            model.ModalDamping == 0
                ? null
                : ReducedRotor.UpTo(
                    structure,
                    Angles.RadiansPerSecond(topRpm),
                    model
                        .Unbalances.Select(each => each.At)
                        .Concat(model.Planes.Select(each => each.At))
                        .Select(structure.Deflection)
                );
        _probes =
        [
            .. model.Probes.Select(probe =>
                (
                    structure.Deflection(probe.At),
                    double.CosPi(probe.Direction / 180),
                    double.SinPi(probe.Direction / 180)
                )
            ),
        ];

        double left = model.Bearings.Min(each => each.At),
            right = model.Bearings.Max(each => each.At);
        (left, right) = right > left ? (left, right) : (0, model.Length);
        double curve = 4 / Math.Pow(right - left, 2);
        _bow =
        [
            .. structure.Nodes.SelectMany(at =>
                new[] { curve * (at - left) * (right - at), curve * (left + right - (2 * at)) }
            ),
        ];
        _bowInertia =
        [
            .. structure
                .Mass.Times(_bow)
                .Zip(structure.Gyroscopic.Times(_bow), (mass, gyroscopic) => mass - gyroscopic),
        ];
    }

    /// <summary>At each probe, for the model's own unbalance and bow, and for these weights besides.</summary>
    public Complex[] At(double rpm, params IEnumerable<Unbalance> added) =>
        To(rpm, _structure.Model.Unbalances.Concat(added), _structure.Model.Bow);

    /// <summary>At each probe, for just this unbalance and bow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex[] To(double rpm, IEnumerable<Unbalance> unbalances, Complex bow = default)
    {
        double speed = Angles.RadiansPerSecond(rpm);
        Complex[] motion = Forces(speed, unbalances, bow),
            readings = new Complex[_probes.Length];
        if (_reduced is null)
        {
            Assemble(speed);
            _solver.Solve(motion);
        }
        else
        {
            SolveReduced(_reduced, speed, motion);
        }

        for (int i = 0; i < readings.Length; i++)
        {
            var (at, cos, sin) = _probes[i];
            readings[i] =
                (cos * motion[Index(at, 0)]) + (sin * motion[Index(at, 1)]) + (new Complex(cos, sin) * bow * _bow[at]);
        }

        return readings;
    }

    /// <summary>A node's x, its slope, y and its slope lie together, which keeps the band narrow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Index(int freedom, int axis) => (2 * freedom) - (freedom & 1) + (2 * axis);

    /// <summary>A turning force along y lags that along x by a quarter turn. The motion is counted from the bow.</summary>
    private Complex[] Forces(double speed, IEnumerable<Unbalance> unbalances, Complex bow)
    {
        var forces = new Complex[2 * _structure.Size];
        void Turning(int freedom, Complex x, Complex y)
        {
            forces[Index(freedom, 0)] += x;
            forces[Index(freedom, 1)] += Complex.ImaginaryOne * y;
        }

        foreach (Unbalance unbalance in unbalances)
        {
            Turning(
                _structure.Deflection(unbalance.At),
                speed * speed * unbalance.Amount,
                speed * speed * unbalance.Amount
            );
        }

        for (int i = 0; i < _bow.Length && bow != default; i++)
        {
            Turning(i, speed * speed * bow * _bowInertia[i], speed * speed * bow * _bowInertia[i]);
        }

        foreach (var (at, bearing) in _structure.Bearings)
        {
            Turning(at, -bearing.Stiffness.Xx * bow * _bow[at], -bearing.Stiffness.Yy * bow * _bow[at]);
            Turning(at + 1, -bearing.Tilt * bow * _bow[at + 1], -bearing.Tilt * bow * _bow[at + 1]);
        }

        return forces;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(double speed)
    {
        var (mass, gyroscopic, alongX, alongY, size) = (
            _structure.Mass,
            _structure.Gyroscopic,
            _structure.Stiffness[0],
            _structure.Stiffness[1],
            _structure.Size
        );
        _solver.Clear();
        for (int row = 0; row < size; row++)
        {
            for (int column = Math.Max(0, (row & ~1) - 2); column <= Math.Min(size - 1, (row | 1) + 2); column++)
            {
                int force = Index(row, 0),
                    motion = Index(column, 0);
                double inertia = speed * speed * mass[row, column],
                    spin = speed * speed * gyroscopic[row, column];
                (_solver[force, motion], _solver[force, motion + 2]) = (
                    alongX[row, column] - inertia,
                    new Complex(0, -spin)
                );
                (_solver[force + 2, motion], _solver[force + 2, motion + 2]) = (
                    new Complex(0, spin),
                    alongY[row, column] - inertia
                );
            }
        }

        foreach (var (at, bearing) in _structure.Bearings)
        {
            for (int entry = 0; entry < 4; entry++)
            {
                var (force, motion) = Math.DivRem(entry, 2);
                _solver[Index(at, force), Index(at, motion)] += new Complex(
                    force == motion ? 0 : bearing.Stiffness[force, motion],
                    -speed * bearing.Damping[force, motion]
                );
            }
        }

        _solver.Factor();
    }

    /// <summary>Only the probes' deflections are brought back.</summary>
    private void SolveReduced(ReducedRotor rotor, double speed, Complex[] motion)
    {
        var modal = new Complex[rotor.Size];
        for (int freedom = 0; freedom < _structure.Size; freedom++)
        {
            for (int i = 0; i < modal.Length && motion[Index(freedom, 0)] != default; i++)
            {
                modal[i] += rotor.Shape(i)[freedom] * motion[Index(freedom, rotor.AxisOf(i))];
            }
        }

        rotor.Factored(new Complex(0, -speed), speed).Solve(modal);
        foreach (var (at, _, _) in _probes)
        {
            (motion[Index(at, 0)], motion[Index(at, 1)]) = (rotor.Motion(modal, 0, at), rotor.Motion(modal, 1, at));
        }
    }
}
