namespace Balancer.Rotors;

/// <summary>One mode: about where it is, and its shape at the probes and the planes for a modal mass of 1 kg.</summary>
public sealed record KnownMode(double Hertz, double[] AtProbes, double[] AtPlanes)
{
    /// <summary>Its largest deflection anywhere that is known.</summary>
    public double Largest { get; init; } = AtProbes.Concat(AtPlanes).Select(Math.Abs).DefaultIfEmpty().Max();
}

/// <summary>All that modal balancing knows of a rotor beforehand: from a model, or from a modal test.</summary>
public sealed record ModeSet(IReadOnlyList<Probe> Probes, IReadOnlyList<Plane> Planes, IReadOnlyList<KnownMode> Modes)
{
    /// <summary>Under this share of a mode's largest deflection, a probe or a plane is at its node.</summary>
    public const double Node = 0.1;

    public Rotor Rotor { get; init; } = new();

    public static ModeSet Of(ShaftModel model)
    {
        bool IsAlong(int axis) =>
            model.Probes.All(probe => Math.Abs(Math.IEEERemainder(probe.Direction - (90 * axis), 180)) < 1e-6);

        JobRules.Require(
            IsAlong(0)
                || IsAlong(1)
                || model.Bearings.All(each =>
                    Math.Abs(each.Stiffness.Xx - each.Stiffness.Yy) <= 0.02 * each.Stiffness.Xx
                ),
            "probe",
            $"On bearings that differ along x and y each mode splits in two, so modal balancing needs all its probes along x, or all along y."
        );
        var structure = new Structure(model);
        Basis modes = Synchronous.ForwardModes(structure, IsAlong(0) ? 0 : 1);
        KnownMode Known(double omega, double[] shape) =>
            new(
                omega / Math.Tau,
                [.. model.Probes.Select(probe => shape[structure.Deflection(probe.At)])],
                [.. model.Planes.Select(plane => shape[structure.Deflection(plane.At)])]
            )
            {
                Largest = shape.Where((_, i) => i % 2 == 0).Max(Math.Abs),
            };

        return new ModeSet(
            model.Probes,
            [.. model.Planes.Select(each => each.Plane)],
            [.. modes.Omegas.Zip(modes.Shapes, Known)]
        )
        {
            Rotor = new Rotor { MassKg = model.Mass, ServiceRpm = model.ServiceRpm },
        };
    }

    /// <summary>How far each mode differs at these places from all those below it, as a share of its largest deflection.</summary>
    public static double[] Apart(IEnumerable<KnownMode> modes, Func<KnownMode, double[]> at) =>
        NewLengths(modes.Select(mode => Basis.Combine([at(mode)], [1 / mode.Largest])));

    /// <summary>The part of a vector that the others, which are orthonormal, cannot make.</summary>
    public static double[] NewPart(double[] vector, IEnumerable<double[]> others) =>
        others.Aggregate(vector, (rest, other) => Basis.Combine([rest, other], [1, -Band.Dot(rest, other)]));

    public static double Length(double[] vector) => Math.Sqrt(Band.Dot(vector, vector));

    /// <summary>For each vector in turn, the length of what those before it cannot make.</summary>
    public static double[] NewLengths(IEnumerable<double[]> vectors)
    {
        List<double[]> units = [];
        return
        [
            .. vectors.Select(vector =>
            {
                double[] part = NewPart(vector, units);
                units.AddRange(Length(part) > 1e-9 * Length(vector) ? [Basis.Combine([part], [1 / Length(part)])] : []);
                return Length(part);
            }),
        ];
    }
}
