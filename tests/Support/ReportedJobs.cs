namespace Balancer.Tests;

/// <summary>Jobs on which the advice once went wrong. Each stands for a kind of fault.</summary>
internal static class ReportedJobs
{
    /// <summary>Run 2 has 34 for 3.4 at the last point, and P1 is 8.9 times over its tolerance.</summary>
    public static Job LostDecimalPoint =>
        OnFan(
            2,
            "6.61@197 4.86@283 7.31@275 3.21@3",
            "P1:12@0 = 8.86@206 6.56@297 7.62@273 34@2",
            "P2:12@0 = 7.21@199 5.25@286 10.37@261 4.52@351",
            "P1:0.28@154.9 P2:24.14@212.4 = 6.15@186 4.48@273 1.58@19 0.75@105"
        );

    /// <summary>The trial in P1 stayed on from run 2.</summary>
    public static Job TrialLeftOn =>
        OnFan(
            2,
            "9.43@335 6.92@286",
            "P1:12@0 = 5.41@313 6.67@277",
            "P2:12@0 = 4.64@304 7.40@241",
            "P1:23.42@26.6 P2:16.49@271.6 = 8.32@235 2.01@237"
        );

    public static Job TrialNotFitted => OnFan(2, "0.818@200 2.98@270", "P1:5.7@0 = 0.821@199.8 2.97@269.9");

    /// <summary>Found at 2 % of its tolerance.</summary>
    public static Job AlreadySmooth => OnFan(1, "0.12@150", "P1:12@0 = 3.7@126").WithGrade(6.3);

    /// <summary>On a 50 kg rotor at 1,480 rpm, to be balanced to G2.5 at 120 mm.</summary>
    public static Job OnFan(int planes, params string[] runs) =>
        Jobs.Of(planes, runs).WithPlanes(plane => plane with { RadiusMm = 120 }) with
        {
            MassUnit = "g",
            Rotor = new Rotor
            {
                MassKg = 50,
                ServiceRpm = 1480,
                Grade = 2.5,
            },
        };

    public static Job WithGrade(this Job job, double? grade) => job with { Rotor = job.Rotor with { Grade = grade } };
}
