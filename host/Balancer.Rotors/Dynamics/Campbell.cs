namespace Balancer.Rotors;

/// <summary>Where a mode's natural frequency equals the speed.</summary>
public sealed record CriticalSpeed(double Rpm, double DampingRatio, Whirl Whirl);

/// <summary>One mode, followed by its shape through all speeds.</summary>
public sealed record Branch(Mode[] Modes, Whirl Whirl);

/// <summary>Natural frequencies against speed.</summary>
public sealed record Campbell(double[] Rpm, Branch[] Branches, CriticalSpeed[] Criticals)
{
    private const int FewestBranches = 6,
        FewestSteps = 48;

    /// <summary>A mode that is less like itself than this after one step may have jumped to another.</summary>
    private const double SameShape = 0.8;

    /// <summary>With more damping than this, a response has no peak.</summary>
    private const double NoPeak = 0.707;

    public IEnumerable<Warning> Warnings => ModeShape.OfStability(Branches.SelectMany(branch => Rpm.Zip(branch.Modes)));

    /// <summary>At this many even speeds from rest. The whole eigenproblem is solved at the top, and each mode is followed down from there.</summary>
    public static Campbell Of(Structure structure, double topRpm, int speeds)
    {
        double top = Angles.RadiansPerSecond(topRpm);
        int between = (int)Math.Ceiling((double)FewestSteps / (speeds - 1)),
            steps = between * (speeds - 1);
        var rotor = ReducedRotor.UpTo(structure, 2 * top);

        // No mode rises faster than twice the speed, so these are all that can meet it.
        var modes = new Mode[steps + 1][];
        modes[steps] = [.. rotor.Modes(top).Where((mode, i) => i < FewestBranches || mode.Omega < 2 * top)];
        for (int step = steps - 1; step >= 0; step--)
        {
            modes[step] = Follow(rotor, modes[step + 1], modes[Math.Min(steps, step + 2)], top * step / steps);
        }

        CriticalSpeed[] criticals =
        [
            .. from branch in Enumerable.Range(0, modes[0].Length)
            from step in Enumerable.Range(0, steps)
            where
                modes[step][branch].Omega > top * step / steps
                != modes[step + 1][branch].Omega > top * (step + 1) / steps
            select Crossing(
                rotor,
                (top * step / steps, modes[step][branch]),
                (top * (step + 1) / steps, modes[step + 1][branch])
            ) into critical
            where critical.DampingRatio < NoPeak
            orderby critical.Rpm
            select critical,
        ];
        return new Campbell(
            [.. Enumerable.Range(0, speeds).Select(i => topRpm * i / (speeds - 1))],
            [
                .. modes[steps]
                    .Select(
                        (last, branch) =>
                            new Branch(
                                [.. modes.Where((_, step) => step % between == 0).Select(all => all[branch])],
                                ModeShape.Of(rotor, last).Whirl
                            )
                    )
                    .OrderBy(branch => branch.Modes[0].Omega),
            ],
            [.. criticals.Where((critical, i) => i == 0 || critical.Rpm > (1 + 1e-6) * criticals[i - 1].Rpm)]
        );
    }

    private static Mode[] Follow(ReducedRotor rotor, Mode[] last, Mode[] before, double speed)
    {
        Mode?[] next =
        [
            .. last.Zip(before, (mode, earlier) =>
                rotor.Refine(mode with { Root = (2 * mode.Root) - earlier.Root }, speed)
            ),
        ];
        bool IsOwn(int i) =>
            next[i] is { } mode
            && mode.Likeness(last[i]) > SameShape
            && !next.Take(i)
                .Any(other => (other!.Root - mode.Root).Magnitude < 1e-3 * mode.Omega && other.Likeness(mode) > 0.99);
        if (Enumerable.Range(0, last.Length).All(IsOwn))
        {
            return next!;
        }

        // The likest pairs first. A mode that has ceased to oscillate keeps its last figures.
        Mode[] all = rotor.Modes(speed),
            chosen = [.. last];
        var pairs =
            from mine in last.Index()
            from other in all
            orderby mine.Item.Likeness(other) / (1 + ((mine.Item.Root - other.Root).Magnitude / other.Omega)) descending
            select (mine.Index, Mode: other);
        foreach (
            var (index, mode) in pairs.Where(pair =>
                ReferenceEquals(chosen[pair.Index], last[pair.Index]) && !chosen.Contains(pair.Mode)
            )
        )
        {
            chosen[index] = mode;
        }

        return chosen;
    }

    /// <summary>By false position.</summary>
    private static CriticalSpeed Crossing(
        ReducedRotor rotor,
        (double Speed, Mode Mode) low,
        (double Speed, Mode Mode) high
    )
    {
        var found = high;
        for (int pass = 0; pass < 4; pass++)
        {
            double below = low.Mode.Omega - low.Speed,
                share = below == 0 ? 0 : below / (below - (high.Mode.Omega - high.Speed));
            Mode guess = (share < 0.5 && low.Speed > 0 ? low : high).Mode with
            {
                Root = low.Mode.Root + (share * (high.Mode.Root - low.Mode.Root)),
            };
            double speed = double.Lerp(low.Speed, high.Speed, share);
            found = (speed, rotor.Refine(guess, speed) ?? guess);
            (low, high) = found.Mode.Omega > speed == below > 0 ? (found, high) : (low, found);
        }

        return new CriticalSpeed(
            30 / Math.PI * found.Speed,
            found.Mode.DampingRatio,
            ModeShape.Of(rotor, found.Mode).Whirl
        );
    }
}
