using static Balancer.Core.JobRules;

namespace Balancer.Core;

/// <summary>What makes the keys that steer the solver agree with the rest of a job.</summary>
internal static class MethodRules
{
    public const int MostSpeeds = 64;
    public const int MostRows = 4096;

    public static void Check(Job job)
    {
        int points = job.Points.Count,
            rows = points * Math.Max(1, job.Speeds.Count);
        Require(
            job.Speeds.Count <= MostSpeeds && rows <= MostRows,
            "speeds",
            $"The limit is {MostSpeeds} speeds, and {MostRows} points times speeds."
        );
        Require(job.Speeds.Distinct().Count() == job.Speeds.Count, "speeds", $"A speed is listed twice.");
        Require(
            job.ResonanceRpm.Count <= Resonances.Most && job.ResonanceRpm.All(rpm => rpm > 0 && double.IsFinite(rpm)),
            "resonance_rpm",
            $"resonance_rpm takes up to {Resonances.Most} speeds, each above 0."
        );
        foreach (double speed in job.Speeds)
        {
            Speed(speed, "speeds");
        }

        Require(job.Planes.Any(plane => !plane.Unused), "plane", $"Every plane is marked unused.");
        Require(
            job.PointWeights.Count == 0 || job.PointWeights.Count == points || job.PointWeights.Count == rows,
            "point_weights",
            $"There are {job.PointWeights.Count} point_weights, but {points} point(s)."
        );
        Require(
            job.PointWeights.All(weight => weight >= 0 && IsSize(weight)),
            "point_weights",
            $"Each of the point_weights must be 0 or more."
        );
        Require(
            job.PointWeights.Count == 0 || job.PointWeights.Any(weight => weight > 0),
            "point_weights",
            $"The point_weights are all 0, which leaves nothing to balance."
        );
        CheckCriticalPoints(job);

        CheckVectors(job, job.Runout, points, "runout", Say($"point"));
        Require(
            job.Coefficients.Count == 0 || job.Coefficients.Count == rows,
            "coefficients",
            $"coefficients has {job.Coefficients.Count} row(s), but needs {rows}: one for each point, at each speed."
        );
        for (int row = 0; row < job.Coefficients.Count; row++)
        {
            Require(job.Coefficients[row].Count > 0, $"coefficients[{row}]", $"A row of coefficients is empty.");
            CheckVectors(job, job.Coefficients[row], job.Planes.Count, $"coefficients[{row}]", Say($"plane"));
        }

        Require(
            job.ArborIndex is not { } index || Angles.Between(index, 0) >= 30,
            "arbor_index",
            $"arbor_index must turn the rotor by 30° or more; 180° is best."
        );
        Require(double.IsFinite(job.IndexNow), "fitted.index", $"index must be an angle.");
        Require(!job.IsIndexed || job.HasPhase, "arbor_index", $"Index balancing needs the phase of every reading.");
    }

    private static void CheckCriticalPoints(Job job)
    {
        foreach (string name in job.CriticalPoints.Where(name => !job.Points.Contains(name)))
        {
            throw new BadInputException(
                Say($"The critical point {Quoted(name)} is not one of the job's points."),
                "critical_points"
            );
        }

        Positive(job.OtherPointsLimit, "other_points_limit");
        Require(
            job.OtherPointsLimit is null || job.CriticalPoints.Count > 0,
            "other_points_limit",
            $"other_points_limit needs critical_points, to say which the others are."
        );
        Require(
            job.CriticalPoints.Count == 0
                || job.PointWeights.Count == 0
                || job.PointWeights.Where(
                        (weight, row) => weight > 0 && job.CriticalPoints.Contains(job.Points[row % job.Points.Count])
                    )
                    .Any(),
            "point_weights",
            $"Every critical point has a weight of 0, which leaves nothing to balance."
        );
    }

    private static void CheckVectors(Job job, IReadOnlyList<Reading> vectors, int count, string key, Phrase each)
    {
        string name = key.Split('[')[0];
        Require(
            vectors.Count == 0 || vectors.Count == count,
            key,
            $"{name} has {vectors.Count} value(s) here, but needs {count}: one for each {each}."
        );
        Require(
            vectors.All(vector => (vector.Phase is not null || vector.Amplitude == 0) && IsSize(vector.Amplitude)),
            key,
            $"Each value of {name} needs a size and an angle, like 2.5@40."
        );
        Require(vectors.Count == 0 || job.HasPhase, key, $"{name} can be used only if every reading has its phase.");
    }
}
