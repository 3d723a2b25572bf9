namespace Balancer.Core;

/// <summary>Near a resonance, a small change of speed is a large change of phase, so runs do not compare.</summary>
internal static class Resonances
{
    public const int Most = 32;

    private const double Near = 0.15,
        Same = 0.05;

    /// <summary>One that is found again replaces its earlier figure.</summary>
    public static Job Add(Job job, IEnumerable<double> found)
    {
        double[] fresh = [.. found.Select(rpm => Math.Round(rpm)).Where(rpm => rpm > 0)];
        return job with
        {
            ResonanceRpm =
            [
                .. job
                    .ResonanceRpm.Where(known => fresh.All(rpm => Math.Abs(rpm - known) > Same * known))
                    .Concat(fresh)
                    .Order()
                    .Take(Most),
            ],
        };
    }

    public static IEnumerable<Warning> Check(Job job) =>
        from speed in job.Speeds.Count > 0 ? job.Speeds
        : (job.IncludedRuns.LastOrDefault()?.Rpm ?? job.Rotor.ServiceRpm) is { } only ? [only]
        : []
        from resonance in job.ResonanceRpm
        where Math.Abs(speed - resonance) < Near * resonance
        select new Warning(
            "near-resonance",
            Say(
                $"{speed:0} rpm is within {100 * Near} % of the resonance at {resonance:0} rpm, where a small change of speed turns the phase. Hold the speed closely, or balance farther from it."
            )
        );
}
