namespace Balancer.Signals;

/// <summary>A natural frequency, and the channel that shows it best.</summary>
public sealed record Resonance(double Hertz, double DampingRatio, double Amplitude, string Channel)
{
    /// <summary>Two are the same if their frequencies differ by no more than this share plus their dampings.</summary>
    private const double SameWithin = 0.01;

    public double Rpm => Units.SecondsPerMinute * Hertz;

    /// <summary>
    /// One for each natural frequency that several channels or sweeps saw: the first that is listed. They are returned
    /// in rising frequency.
    /// </summary>
    internal static List<Resonance> Distinct(IEnumerable<Resonance> found)
    {
        List<Resonance> kept = [];
        foreach (Resonance next in found)
        {
            if (kept.All(other => other.IsApartFrom(next)))
            {
                kept.Add(next);
            }
        }

        return [.. kept.OrderBy(resonance => resonance.Hertz)];
    }

    private bool IsApartFrom(Resonance other)
    {
        double distance = Math.Abs(Math.Log(Hertz / other.Hertz));
        return distance > SameWithin + DampingRatio + other.DampingRatio;
    }
}
