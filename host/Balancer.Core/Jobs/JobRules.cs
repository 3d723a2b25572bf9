namespace Balancer.Core;

/// <summary>What makes a job sound. Each fault carries the job file's key, so that a reader can name the line.</summary>
internal static class JobRules
{
    public const int MostPlanes = 32;
    public const int MostPoints = 512;
    public const int MostRuns = 1000;
    public const int MostHoles = 720;
    public const int MostWeightsInARun = 1024;
    public const int LongestName = 200;

    // Less than these is a thousands separator, or metres for millimetres.
    public const double LeastRpm = 13;
    public const double LeastRadiusMm = 1.5;

    /// <summary>Far above any real value, and low enough that no square overflows.</summary>
    public const double Largest = 1e12;

    /// <summary>Below this, a value that is not zero is a slip, and its square would vanish.</summary>
    private const double Smallest = 1e-30;

    public static void Check(Job job)
    {
        CheckCount(job.Points.Count, MostPoints, Say($"points"), "points");
        CheckCount(job.Planes.Count, MostPlanes, Say($"planes"), "plane");
        Require(job.Runs.Count <= MostRuns, "run", $"The job has {job.Runs.Count} runs; the limit is {MostRuns}.");
        CheckNames(job.Points, i => $"points[{i}]");
        CheckNames([.. job.Planes.Select(plane => plane.Name)], i => $"plane[{i}].name");
        CheckText(job.Name, "name");
        CheckText(job.VibrationUnit, "vibration_unit");
        CheckText(job.MassUnit, "mass_unit");
        Positive(job.ReadingSigma, "reading_sigma");
        Positive(job.RepeatabilityPercent, "repeatability_percent");
        Positive(job.Rotor.MassKg, "rotor.mass_kg");
        Speed(job.Rotor.ServiceRpm, "rotor.service_rpm");
        Positive(job.Rotor.Grade, "rotor.grade");
        Positive(job.Rotor.CentreMm?.First, "rotor.cg_mm");
        Positive(job.Rotor.CentreMm?.Second, "rotor.cg_mm");
        for (int i = 0; i < job.Planes.Count; i++)
        {
            PlaneRules.Check(job, job.Planes[i], $"plane[{i}]");
        }

        for (int i = 0; i < job.Runs.Count; i++)
        {
            CheckRun(job, job.Runs[i], $"run[{i}]");
        }

        CheckWeights(job, job.Fitted ?? [], "fitted.weights");
        Require(
            job.Redo is null || (job.Redo >= 0 && job.Redo < job.Runs.Count),
            "redo_run",
            $"redo_run must be the number of one of the job's runs."
        );
        MethodRules.Check(job);
    }

    public static void Require(bool holds, string key, FormattableString fault)
    {
        if (!holds)
        {
            throw new BadInputException(Say(fault), key);
        }
    }

    public static void Positive(double? value, string key) =>
        Require(
            value is null or (>= Smallest and <= Largest),
            key,
            $"{LastPart(key)} is {value}; it must be a number above 0."
        );

    public static void Speed(double? rpm, string key) =>
        Require(
            rpm is null or (>= LeastRpm and <= Largest),
            key,
            $"{LastPart(key)} is {rpm}; it must be {LeastRpm} or more, with no thousands separator."
        );

    private static string LastPart(string key) => key[(key.LastIndexOf('.') + 1)..].Split('[')[0];

    public static bool IsSize(double size) => Math.Abs(size) is 0 or (>= Smallest and <= Largest);

    private static void CheckRun(Job job, Run run, string key)
    {
        Require(
            run.Readings.Count == job.Points.Count,
            $"{key}.readings",
            $"The run has {run.Readings.Count} reading(s), but the job has {job.Points.Count} point(s). Give one reading a point."
        );
        Require(
            run.Readings.All(reading => IsSize(reading.Amplitude)),
            $"{key}.readings",
            $"An amplitude is too large or too small to be real."
        );
        Speed(run.Rpm, $"{key}.rpm");
        Require(
            run.Rpm is not null || job.Speeds.Count < 2,
            key,
            $"The job has several speeds, so each run needs its rpm."
        );
        Require(double.IsFinite(run.Index), $"{key}.index", $"index must be an angle.");
        Require(
            run.BroadbandMmS.Count == 0
                || (
                    run.BroadbandMmS.Count == job.Points.Count
                    && run.BroadbandMmS.All(level => level >= 0 && IsSize(level))
                ),
            $"{key}.broadband_mm_s",
            $"broadband_mm_s must have one number, 0 or more, for each point."
        );
        Require(
            run.SecondOrder.Count == 0
                || (
                    run.SecondOrder.Count == job.Points.Count
                    && run.SecondOrder.All(level => level >= 0 && IsSize(level))
                ),
            $"{key}.amplitude_2x",
            $"amplitude_2x must have one number, 0 or more, for each point."
        );
        Require(
            run.FirstOrderShare.Count == 0
                || (
                    run.FirstOrderShare.Count == job.Points.Count
                    && run.FirstOrderShare.All(share => share is >= 0 and <= 1)
                ),
            $"{key}.share_1x",
            $"share_1x must have one number from 0 to 1 for each point."
        );
        CheckText(run.Name, $"{key}.name");
        CheckWeights(job, run.Weights, $"{key}.weights");
    }

    private static void CheckWeights(Job job, IReadOnlyList<Weight> weights, string key)
    {
        Require(
            weights.Count <= MostWeightsInARun,
            key,
            $"There are {weights.Count} weights; the limit is {MostWeightsInARun}."
        );
        foreach (Weight weight in weights)
        {
            CheckPlaneName(job, weight.Plane, key);
            Require(IsSize(weight.Mass), key, $"A mass is too large or too small to be real.");
            Require(weight.RadiusMm is null or (> 0 and <= Largest), key, $"A weight's radius must be above 0.");
            Require(
                weight.RadiusMm is null || job.PlaneNamed(weight.Plane).RadiusMm is not null,
                key,
                $"A weight has a radius of its own, so plane {weight.Plane} needs its radius_mm too."
            );
        }
    }

    public static void CheckPlaneName(Job job, string name, string key)
    {
        if (!job.Planes.Any(plane => plane.Name == name))
        {
            Phrase planes = Listed(job.Planes.Select(plane => Quoted(plane.Name)));
            throw new BadInputException(Say($"There is no plane {Quoted(name)}. The job has {planes}."), key);
        }
    }

    private static void CheckCount(int count, int most, Phrase what, string key) =>
        Require(count >= 1 && count <= most, key, $"The job has {count} {what}; it needs from 1 to {most}.");

    private static void CheckNames(IReadOnlyList<string> names, Func<int, string> keyOf)
    {
        HashSet<string> seen = [];
        for (int i = 0; i < names.Count; i++)
        {
            Require(!string.IsNullOrWhiteSpace(names[i]), keyOf(i), $"A name is empty.");
            CheckText(names[i], keyOf(i));
            Require(seen.Add(names[i]), keyOf(i), $"The name {Quoted(names[i])} is used twice.");
        }
    }

    private static void CheckText(string? text, string key) =>
        Require(text is null || text.Length <= LongestName, key, $"The text is longer than {LongestName} characters.");
}
