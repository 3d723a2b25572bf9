namespace Balancer.Rotors;

/// <summary>One mode: about where it is, and its shape at the probes and the planes for a modal mass of 1 kg.</summary>
public sealed record KnownMode(double Hertz, double[] AtProbes, double[] AtPlanes)
{
    /// <summary>Its largest deflection anywhere that is known.</summary>
    public double Largest { get; init; } = AtProbes.Concat(AtPlanes).Select(Math.Abs).DefaultIfEmpty().Max();

    internal double CriticalRpm => Units.SecondsPerMinute * Hertz;
}
