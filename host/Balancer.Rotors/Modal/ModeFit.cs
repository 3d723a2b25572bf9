namespace Balancer.Rotors;

/// <summary>
/// A mode as a coast-down shows it (Gnielka 1983). At speed W, and in lags,
/// h = bow + W^2 unbalance / (omega^2 - W^2 - 2 i damping omega W).
/// </summary>
/// <param name="Omega">The natural frequency, in radians a second.</param>
/// <param name="DampingRatio">As a share of critical damping.</param>
/// <param name="Unbalance">The modal unbalance, for a modal mass of 1 kg.</param>
/// <param name="Bow">The modal bow, likewise.</param>
public sealed record ModeFit(double Omega, double DampingRatio, Complex Unbalance, Complex Bow)
{
    /// <summary>The standard deviation of each component of the unbalance.</summary>
    public double Sigma { get; init; }

    /// <summary>What the fit leaves, as a share of the samples, both RMS.</summary>
    public double Misfit { get; init; }

    /// <summary>True if the misfit is large, and also far beyond the readings' noise.</summary>
    public bool IsPoor { get; init; }

    /// <summary>True if the sweep shows no peak of this mode, so that its frequency and damping are assumed.</summary>
    public bool IsAssumed { get; init; }

    public double Hertz => Omega / Math.Tau;

    public double CriticalRpm => Units.SecondsPerMinute * Hertz;

    /// <summary>The modal coordinate h at a speed in radians a second.</summary>
    public Complex At(double speed) => Bow + (Unbalance * Gain(speed));

    /// <summary>True if a speed differs from the critical speed by less than this share of it.</summary>
    public bool IsNearCritical(double rpm, double share) =>
        Math.Abs(rpm - CriticalRpm) < share * Units.SecondsPerMinute * Hertz;

    /// <summary>What one unit of modal unbalance adds to h.</summary>
    internal Complex Gain(double speed)
    {
        double speedSquared = speed * speed;
        var dynamicStiffness = new Complex((Omega * Omega) - speedSquared, -2 * DampingRatio * Omega * speed);
        return speedSquared / dynamicStiffness;
    }
}
