namespace Balancer.Rotors;

/// <summary>All that modal balancing knows of a rotor beforehand: from a model, or from a modal test.</summary>
public sealed record ModeSet(IReadOnlyList<Probe> Probes, IReadOnlyList<Plane> Planes, IReadOnlyList<KnownMode> Modes)
{
    /// <summary>A probe within this many degrees of an axis lies along it.</summary>
    private const double AlongAxis = 1e-6;

    /// <summary>A bearing is isotropic if its stiffness along y is within this share of that along x.</summary>
    private const double MostAnisotropy = 0.02;

    public Rotor Rotor { get; init; } = new();

    public static ModeSet Of(ShaftModel model)
    {
        bool allAlongX = model.Probes.All(probe => IsAlong(probe, Axes.X));
        bool allAlongY = model.Probes.All(probe => IsAlong(probe, Axes.Y));
        JobRules.Require(
            allAlongX || allAlongY || model.Bearings.All(IsIsotropic),
            "probe",
            $"""
            On bearings that differ along x and y each mode splits in two, so modal balancing needs all its probes
            along x, or all along y.
            """
        );

        var structure = new Structure(model);
        Basis forward = Synchronous.ForwardModes(structure, allAlongX ? Axes.X : Axes.Y);
        KnownMode[] modes = [.. forward.Omegas.Zip(forward.Shapes, (omega, shape) => Known(structure, omega, shape))];
        Plane[] planes = [.. model.Planes.Select(placed => placed.Plane)];
        var rotor = new Rotor { MassKg = model.Mass, ServiceRpm = model.ServiceRpm };
        return new ModeSet(model.Probes, planes, modes) { Rotor = rotor };
    }

    /// <summary>Facing either way.</summary>
    private static bool IsAlong(Probe probe, int axis)
    {
        double fromAxis = probe.Direction - (Angles.QuarterTurn * axis);
        return Math.Abs(Math.IEEERemainder(fromAxis, Angles.HalfTurn)) < AlongAxis;
    }

    private static bool IsIsotropic(Bearing bearing) =>
        Math.Abs(bearing.Stiffness.Xx - bearing.Stiffness.Yy) <= MostAnisotropy * bearing.Stiffness.Xx;

    private static KnownMode Known(Structure structure, double omega, double[] shape)
    {
        double[] atProbes = [.. structure.Model.Probes.Select(probe => shape[structure.Deflection(probe.At)])];
        double[] atPlanes = [.. structure.Model.Planes.Select(plane => shape[structure.Deflection(plane.At)])];
        double largest = structure.Deflections.Max(freedom => Math.Abs(shape[freedom]));
        return new KnownMode(omega / Math.Tau, atProbes, atPlanes) { Largest = largest };
    }
}
