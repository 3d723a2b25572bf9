namespace Balancer.Signals;

/// <summary>One frequency of a spectrum, and its zero-to-peak amplitude.</summary>
internal readonly record struct Tone(double Hertz, double Level)
{
    public double Rpm => Units.SecondsPerMinute * Hertz;
}
