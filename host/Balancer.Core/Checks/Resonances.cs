namespace Balancer.Core;

/// <summary>Near a resonance, a small change of speed is a large change of phase, so runs do not compare.</summary>
internal static class Resonances
{
    public const int Most = 32;

    /// <summary>A balancing speed within this share of a resonance gets a warning.</summary>
    private const double NearShare = 0.15;

    /// <summary>A resonance within this share of a known one is that one.</summary>
    private const double SameShare = 0.05;

    /// <summary>One that is found again replaces its earlier figure.</summary>
    public static Job Add(Job job, IEnumerable<double> found)
    {
        double[] fresh = [.. found.Select(rpm => Math.Round(rpm)).Where(rpm => rpm > 0)];
        bool IsNotFoundAgain(double known) => fresh.All(rpm => Math.Abs(rpm - known) > SameShare * known);

        var all = job.ResonanceRpm.Where(IsNotFoundAgain).Concat(fresh);
        return job with { ResonanceRpm = [.. all.Order().Take(Most)] };
    }

    public static IEnumerable<Warning> Check(Job job)
    {
        foreach (double speed in BalancingSpeeds(job))
        {
            foreach (double resonance in job.ResonanceRpm)
            {
                if (Math.Abs(speed - resonance) < NearShare * resonance)
                {
                    yield return TooNear(speed, resonance);
                }
            }
        }
    }

    private static IReadOnlyList<double> BalancingSpeeds(Job job)
    {
        if (job.Speeds.Count > 0)
        {
            return job.Speeds;
        }

        double? rpm = job.IncludedRuns.LastOrDefault()?.Rpm ?? job.Rotor.ServiceRpm;
        if (rpm is null)
        {
            return [];
        }

        return [rpm.Value];
    }

    private static Warning TooNear(double speed, double resonance)
    {
        double percent = 100 * NearShare;
        return new Warning(
            SolverWarnings.NearResonance,
            Say(
                $"""
                {speed:0} rpm is within {percent} % of the resonance at {resonance:0} rpm, where a small change of
                speed turns the phase. Hold the speed closely, or balance farther from it.
                """
            )
        );
    }
}
