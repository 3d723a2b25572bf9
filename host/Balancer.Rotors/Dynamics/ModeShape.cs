namespace Balancer.Rotors;

public enum Whirl
{
    /// <summary>It moves to and fro in one plane, as at rest.</summary>
    Planar,
    Forward,
    Backward,
}

/// <summary>A mode as it looks along the shaft.</summary>
/// <param name="Mode">Its frequency and damping.</param>
/// <param name="Whirl">The way that its nodes go round, on the whole.</param>
/// <param name="Deflections">At each node, in the plane and at the instant of the largest, which is 1.</param>
public sealed record ModeShape(Mode Mode, Whirl Whirl, double[] Deflections)
{
    public static ModeShape[] Lowest(Structure structure, double rpm, int count)
    {
        double speed = Angles.RadiansPerSecond(rpm);
        var rotor = ReducedRotor.UpTo(structure, speed, count: Math.Max(14, count + 2));
        return [.. rotor.Modes(speed).Take(count).Select(mode => Of(rotor, mode))];
    }

    public static ModeShape Of(ReducedRotor rotor, Mode mode)
    {
        Complex[][] axes =
        [
            .. Enumerable
                .Range(0, 2)
                .Select(axis =>
                    rotor.Structure.Nodes.Select((_, node) => rotor.Motion(mode.Vector, axis, 2 * node)).ToArray()
                ),
        ];
        double turning = -2 * Mode.Inner(axes[0], axes[1]).Imaginary / axes.Sum(axis => Mode.Inner(axis, axis).Real);
        Complex[] larger = axes.MaxBy(axis => Mode.Inner(axis, axis).Real)!;
        Complex top = larger.MaxBy(each => each.Magnitude);
        return new ModeShape(
            mode,
            turning > 0.001 ? Whirl.Forward
                : turning < -0.001 ? Whirl.Backward
                : Whirl.Planar,
            [.. larger.Select(each => top == 0 ? 0 : (each / top).Real)]
        );
    }

    public static IEnumerable<Warning> OfStability(IEnumerable<(double Rpm, Mode Mode)> modes) =>
        modes
            .Where(each => each.Mode.DampingRatio < -1e-5)
            .OrderBy(each => each.Rpm)
            .Take(1)
            .Select(each => new Warning(
                "unstable",
                Say(
                    $"At {each.Rpm:0} rpm the mode at {Figure(each.Mode.Hertz, "Hz")} grows by itself. No balancing cures that, and no steady response is reached."
                )
            ));
}
