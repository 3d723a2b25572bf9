using System.Runtime.CompilerServices;

namespace Balancer.Rotors;

/// <summary>
/// The steady motion that unbalance and bow cause, as lag vectors in metres. The whole banded system is solved,
/// unless there is modal damping, which has no band and needs the reduced rotor.
/// </summary>
public sealed class Response
{
    private readonly Structure _structure;
    private readonly WholeRotor _whole;
    private readonly ReducedRotor? _reduced;
    private readonly MeshedProbe[] _probes;

    /// <summary>The deflections and slopes of a bow whose height is 1.</summary>
    private readonly double[] _bowShape;

    /// <summary>The forces of that bow as it turns at one radian a second.</summary>
    private readonly double[] _bowInertia;

    /// <summary>The speed is the highest that will be asked for.</summary>
    public Response(Structure structure, double topRpm)
    {
        _structure = structure;
        _whole = new WholeRotor(structure);
        _reduced = structure.Model.ModalDamping == 0 ? null : Reduce(structure, topRpm);
        _probes = [.. structure.Model.Probes.Select(probe => MeshedProbe.Of(structure, probe))];
        _bowShape = BowShape(structure);
        _bowInertia = structure.Mass.Times(_bowShape);
        RealVectors.AddTo(_bowInertia, -1, structure.Gyroscopic.Times(_bowShape));
    }

    /// <summary>At each probe, for the model's own unbalance and bow, and for these weights besides.</summary>
    public Complex[] At(double rpm, params IEnumerable<Unbalance> added) =>
        Solve(rpm, _structure.Model.Unbalances.Concat(added), _structure.Model.Bow);

    /// <summary>At each probe, for just this unbalance.</summary>
    internal VibrationVector[] To(double rpm, Unbalance unbalance) =>
        Array.ConvertAll(Solve(rpm, [unbalance], bow: 0), metres => new VibrationVector(metres));

    private static ReducedRotor Reduce(Structure structure, double topRpm)
    {
        IEnumerable<double> unbalances = structure.Model.Unbalances.Select(unbalance => unbalance.At);
        IEnumerable<double> planes = structure.Model.Planes.Select(plane => plane.At);
        IEnumerable<int> loaded = unbalances.Concat(planes).Select(structure.Deflection);
        return ReducedRotor.UpTo(structure, Angles.RadiansPerSecond(topRpm), loaded);
    }

    /// <summary>A parabola through the outer bearings, or through the shaft's ends if those are at one place.</summary>
    private static double[] BowShape(Structure structure)
    {
        double left = structure.Model.Bearings.Min(bearing => bearing.At);
        double right = structure.Model.Bearings.Max(bearing => bearing.At);
        if (right <= left)
        {
            left = 0;
            right = structure.Model.Length;
        }

        // Midway, (at - left) (right - at) is a quarter of the span's square.
        double scale = 4 / Math.Pow(right - left, 2);
        double[] shape = new double[structure.Size];
        for (int node = 0; node < structure.Nodes.Length; node++)
        {
            double at = structure.Nodes[node];
            int deflection = Structure.FreedomsPerNode * node;
            shape[deflection] = scale * (at - left) * (right - at);
            shape[deflection + 1] = scale * (left + right - (2 * at));
        }

        return shape;
    }

    /// <summary>A turning force along y lags that along x by a quarter turn.</summary>
    private static void AddTurning(Complex[] forces, int freedom, Complex alongX, Complex alongY)
    {
        forces[WholeRotor.Index(freedom, Axes.X)] += alongX;
        forces[WholeRotor.Index(freedom, Axes.Y)] += Complex.ImaginaryOne * alongY;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Complex[] Solve(double rpm, IEnumerable<Unbalance> unbalances, Complex bow)
    {
        double speed = Angles.RadiansPerSecond(rpm);

        // Either solver puts the motions, which are counted from the bow, in the forces' place.
        Complex[] values = Forces(speed, unbalances, bow);
        if (_reduced is null)
        {
            _whole.Solve(speed, values);
        }
        else
        {
            SolveReduced(_reduced, speed, values);
        }

        var readings = new Complex[_probes.Length];
        for (int i = 0; i < readings.Length; i++)
        {
            var (deflection, direction) = _probes[i];
            Complex fromX = direction.Real * values[WholeRotor.Index(deflection, Axes.X)];
            Complex fromY = direction.Imaginary * values[WholeRotor.Index(deflection, Axes.Y)];
            Complex runout = direction * bow * _bowShape[deflection];
            readings[i] = fromX + fromY + runout;
        }

        return readings;
    }

    private Complex[] Forces(double speed, IEnumerable<Unbalance> unbalances, Complex bow)
    {
        var forces = new Complex[Axes.Count * _structure.Size];
        foreach (Unbalance unbalance in unbalances)
        {
            Complex force = speed * speed * unbalance.Amount;
            AddTurning(forces, _structure.Deflection(unbalance.At), force, force);
        }

        if (bow != default)
        {
            AddBowForces(forces, speed, bow);
        }

        return forces;
    }

    /// <summary>The inertia of the bowed shaft, and the bearings' push wherever the bow displaces them.</summary>
    private void AddBowForces(Complex[] forces, double speed, Complex bow)
    {
        for (int freedom = 0; freedom < _bowInertia.Length; freedom++)
        {
            Complex force = speed * speed * bow * _bowInertia[freedom];
            AddTurning(forces, freedom, force, force);
        }

        foreach (var (deflection, bearing) in _structure.Supports)
        {
            Complex alongX = -bearing.Stiffness.Xx * bow * _bowShape[deflection];
            Complex alongY = -bearing.Stiffness.Yy * bow * _bowShape[deflection];
            AddTurning(forces, deflection, alongX, alongY);

            int slope = deflection + 1;
            Complex moment = -bearing.Tilt * bow * _bowShape[slope];
            AddTurning(forces, slope, moment, moment);
        }
    }

    /// <summary>Only the probes' deflections are brought back.</summary>
    private void SolveReduced(ReducedRotor rotor, double speed, Complex[] values)
    {
        var modal = new Complex[rotor.Size];
        for (int freedom = 0; freedom < _structure.Size; freedom++)
        {
            if (values[WholeRotor.Index(freedom, Axes.X)] == default)
            {
                continue;
            }

            for (int i = 0; i < modal.Length; i++)
            {
                Complex force = values[WholeRotor.Index(freedom, rotor.AxisOf(i))];
                modal[i] += rotor.Shape(i)[freedom] * force;
            }
        }

        // In lags, the motion goes as exp(-i W t).
        var root = new Complex(0, -speed);
        rotor.Factored(root, speed).Solve(modal);
        foreach (MeshedProbe probe in _probes)
        {
            for (int axis = 0; axis < Axes.Count; axis++)
            {
                values[WholeRotor.Index(probe.Deflection, axis)] = rotor.Motion(modal, axis, probe.Deflection);
            }
        }
    }

    /// <summary>The index of the deflection that a probe reads, and the way that it faces as x + i y.</summary>
    private readonly record struct MeshedProbe(int Deflection, Complex Direction)
    {
        public static MeshedProbe Of(Structure structure, Probe probe) =>
            new(structure.Deflection(probe.At), Angles.Polar(1, probe.Direction));
    }
}
