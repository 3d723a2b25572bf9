namespace Balancer.Rotors;

/// <summary>Where a mode's natural frequency equals the speed.</summary>
public sealed record CriticalSpeed(double Rpm, double DampingRatio, Whirl Whirl)
{
    private const int Passes = 4;

    /// <summary>All those of one mode, which was followed through ascending speeds.</summary>
    internal static IEnumerable<CriticalSpeed> Along(ReducedRotor rotor, ModeAtSpeed[] track)
    {
        for (int step = 1; step < track.Length; step++)
        {
            ModeAtSpeed low = track[step - 1];
            ModeAtSpeed high = track[step];
            if (low.IsAboveSpeed != high.IsAboveSpeed)
            {
                yield return Between(rotor, low, high);
            }
        }
    }

    /// <summary>By false position.</summary>
    private static CriticalSpeed Between(ReducedRotor rotor, ModeAtSpeed low, ModeAtSpeed high)
    {
        ModeAtSpeed found = high;
        for (int pass = 0; pass < Passes; pass++)
        {
            found = Interpolated(rotor, low, high);
            if (found.IsAboveSpeed == low.IsAboveSpeed)
            {
                low = found;
            }
            else
            {
                high = found;
            }
        }

        Whirl whirl = ModeShape.Of(rotor, found.Mode).Whirl;
        return new CriticalSpeed(Angles.Rpm(found.Speed), found.Mode.DampingRatio, whirl);
    }

    /// <summary>The mode where a straight line between the two meets the speed.</summary>
    private static ModeAtSpeed Interpolated(ReducedRotor rotor, ModeAtSpeed low, ModeAtSpeed high)
    {
        double share = low.Margin == 0 ? 0 : low.Margin / (low.Margin - high.Margin);
        double speed = double.Lerp(low.Speed, high.Speed, share);
        Complex root = low.Mode.Root + (share * (high.Mode.Root - low.Mode.Root));

        // The guess has the shape of the nearer end, but never that of the rotor at rest.
        ModeAtSpeed nearer = share < 0.5 && low.Speed > 0 ? low : high;
        Mode guess = nearer.Mode with { Root = root };
        return new ModeAtSpeed(rotor.Refine(guess, speed) ?? guess, speed);
    }
}
