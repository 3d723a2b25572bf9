namespace Balancer.Rotors;

/// <summary>One mode, followed by its shape through all speeds.</summary>
public sealed record Branch(Mode[] Modes, Whirl Whirl);

/// <summary>Natural frequencies against speed.</summary>
public sealed record Campbell(double[] Rpm, Branch[] Branches, CriticalSpeed[] Criticals)
{
    private const int FewestBranches = 6;

    /// <summary>The modes are followed in at least this many steps, however few speeds are asked for.</summary>
    private const int FewestSteps = 48;

    /// <summary>With a damping ratio above this, a response has no peak.</summary>
    private const double NoPeak = 0.707;

    /// <summary>Critical speeds that differ by less than this share are listed once.</summary>
    private const double Coincident = 1e-6;

    internal IReadOnlyList<Warning> Warnings =>
        Stability.Warnings(Branches.SelectMany(branch => Rpm.Zip(branch.Modes)));

    /// <summary>
    /// At this many even speeds from rest. The whole eigenproblem is solved at the top, and each mode is followed
    /// down from there.
    /// </summary>
    public static Campbell Of(Structure structure, double topRpm, int speeds)
    {
        double topSpeed = Angles.RadiansPerSecond(topRpm);
        int intervals = speeds - 1;
        int stepsPerInterval = (int)Math.Ceiling((double)FewestSteps / intervals);

        // No mode rises faster than twice the speed, so those under this are all that can meet it.
        double highestOmega = 2 * topSpeed;
        var rotor = ReducedRotor.UpTo(structure, highestOmega, loaded: []);
        Mode[] atTop = [.. rotor.Modes(topSpeed).Where((mode, i) => i < FewestBranches || mode.Omega < highestOmega)];
        ModeAtSpeed[][] tracks = ModeTracking.DownToRest(rotor, atTop, topSpeed, stepsPerInterval * intervals);

        double[] rpm = [.. Enumerable.Range(0, speeds).Select(i => topRpm * i / intervals)];
        IEnumerable<Branch> branches = tracks
            .Select(track => BranchOf(rotor, track, stepsPerInterval))
            .OrderBy(branch => branch.Modes[0].Omega);
        return new Campbell(rpm, [.. branches], CriticalsOf(rotor, tracks));
    }

    /// <summary>Its whirl is that at the top speed.</summary>
    private static Branch BranchOf(ReducedRotor rotor, ModeAtSpeed[] track, int stepsPerInterval)
    {
        Mode[] modes = [.. track.Where((_, step) => step % stepsPerInterval == 0).Select(point => point.Mode)];
        return new Branch(modes, ModeShape.Of(rotor, track[^1].Mode).Whirl);
    }

    private static CriticalSpeed[] CriticalsOf(ReducedRotor rotor, ModeAtSpeed[][] tracks)
    {
        CriticalSpeed[] ascending =
        [
            .. tracks
                .SelectMany(track => CriticalSpeed.Along(rotor, track))
                .Where(critical => critical.DampingRatio < NoPeak)
                .OrderBy(critical => critical.Rpm),
        ];
        bool IsDistinct(CriticalSpeed critical, int i) =>
            i == 0 || critical.Rpm > (1 + Coincident) * ascending[i - 1].Rpm;

        return [.. ascending.Where(IsDistinct)];
    }
}
