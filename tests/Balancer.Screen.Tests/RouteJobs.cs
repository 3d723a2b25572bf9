namespace Balancer.Screen.Tests;

/// <summary>Jobs at the steps that the routes serve.</summary>
internal static class RouteJobs
{
    /// <summary>The correction is 9.8 at 43 degrees.</summary>
    public static Job Solved => WithRadius(Jobs.Of(1, "4@0", "P1:10@0 = 3@70"));

    public static Job Checked => Jobs.Of(1, "4@0", "P1:10@0 = 3@70", "P1:9.8@43 = 0.05@10");

    /// <summary>Its speeds are so far apart that the correction is held back.</summary>
    public static Job Doubtful =>
        Solved with
        {
            Runs = [Solved.Runs[0] with { Rpm = 1500 }, Solved.Runs[1] with { Rpm = 2000 }],
        };

    /// <summary>Next is the second plane's trial, or else the first's again.</summary>
    public static Job WeaklyTried => WithRadius(Jobs.Of(2, "4@0 3@90", "P1:1@0 = 4.8@3 3.4@92"));

    /// <summary>Next is a longer measurement, or else the correction as it stands.</summary>
    public static Job Noisy =>
        Solved.WithReading(0, 0, new Reading(4, 0, radius95: 2)).WithReading(1, 0, new Reading(3, 70, radius95: 2));

    /// <summary>With no run yet.</summary>
    public static Job OnBench =>
        WithRadius(Jobs.Blank(2, 2)) with
        {
            Bench = "rotor:1",
            VibrationUnit = "mm/s rms",
            Rotor = new Rotor { MassKg = 20, ServiceRpm = 1480 },
        };

    private static Job WithRadius(Job job) => job.WithPlanes(plane => plane with { RadiusMm = 100 });
}
