namespace Balancer.Rotors;

/// <summary>Follows modes from speed to speed by Newton's method, and checks by their shapes that none jumps.</summary>
internal static class ModeTracking
{
    /// <summary>A mode that is less like itself than this after one step may have jumped to another.</summary>
    private const double SameShape = 0.8;

    // Two modes have become one if their roots are within this share, and their shapes are more alike than this.
    private const double MergedRoots = 1e-3;
    private const double MergedShapes = 0.99;

    /// <summary>A track for each of the modes at the top speed, in even steps that ascend from rest.</summary>
    public static ModeAtSpeed[][] DownToRest(ReducedRotor rotor, Mode[] atTop, double topSpeed, int steps)
    {
        double SpeedAt(int step) => topSpeed * step / steps;

        var byStep = new Mode[steps + 1][];
        byStep[steps] = atTop;
        for (int step = steps - 1; step >= 0; step--)
        {
            Mode[] last = byStep[step + 1];
            Mode[] beforeLast = byStep[Math.Min(steps, step + 2)];
            double speed = SpeedAt(step);
            byStep[step] = Extrapolate(rotor, last, beforeLast, speed) ?? MatchByShape(last, rotor.Modes(speed));
        }

        ModeAtSpeed[] Track(int branch) =>
            [.. byStep.Select((modes, step) => new ModeAtSpeed(modes[branch], SpeedAt(step)))];

        return [.. Enumerable.Range(0, atTop.Length).Select(Track)];
    }

    /// <summary>Refines each mode from the line through its last two roots. Null if any of them is lost.</summary>
    private static Mode[]? Extrapolate(ReducedRotor rotor, Mode[] last, Mode[] beforeLast, double speed)
    {
        var next = new Mode[last.Length];
        for (int i = 0; i < last.Length; i++)
        {
            Mode guess = last[i] with { Root = (2 * last[i].Root) - beforeLast[i].Root };
            Mode? refined = rotor.Refine(guess, speed);
            if (refined is null)
            {
                return null;
            }

            bool keptItsShape = refined.Assurance(last[i]) > SameShape;
            if (!keptItsShape || IsAmong(refined, next.AsSpan(0, i)))
            {
                return null;
            }

            next[i] = refined;
        }

        return next;
    }

    private static bool IsAmong(Mode mode, ReadOnlySpan<Mode> others)
    {
        foreach (Mode other in others)
        {
            bool hasSameRoot = (other.Root - mode.Root).Magnitude < MergedRoots * mode.Omega;
            if (hasSameRoot && other.Assurance(mode) > MergedShapes)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The likest pairs first. A mode that has ceased to oscillate keeps its last figures.</summary>
    private static Mode[] MatchByShape(Mode[] last, Mode[] candidates)
    {
        List<Pair> pairs = new(last.Length * candidates.Length);
        for (int branch = 0; branch < last.Length; branch++)
        {
            for (int candidate = 0; candidate < candidates.Length; candidate++)
            {
                pairs.Add(new Pair(branch, candidate, Similarity(last[branch], candidates[candidate])));
            }
        }

        Mode[] next = [.. last];
        bool[] isMatched = new bool[last.Length];
        bool[] isTaken = new bool[candidates.Length];
        foreach (Pair pair in pairs.OrderByDescending(pair => pair.Similarity))
        {
            if (!isMatched[pair.Branch] && !isTaken[pair.Candidate])
            {
                next[pair.Branch] = candidates[pair.Candidate];
                isMatched[pair.Branch] = true;
                isTaken[pair.Candidate] = true;
            }
        }

        return next;
    }

    /// <summary>That of their shapes, lessened by the distance between their roots.</summary>
    private static double Similarity(Mode mode, Mode candidate)
    {
        double distance = (mode.Root - candidate.Root).Magnitude / candidate.Omega;
        return mode.Assurance(candidate) / (1 + distance);
    }

    private readonly record struct Pair(int Branch, int Candidate, double Similarity);
}
