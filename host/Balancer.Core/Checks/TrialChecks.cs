namespace Balancer.Core;

/// <summary>
/// Whether each trial moved the readings enough. That shows even before there are enough runs to solve.
/// </summary>
internal static class TrialChecks
{
    /// <summary>A trial should move a reading's vector by this share of it.</summary>
    public const double Enough = 0.3;

    /// <summary>Less than this is a meter's last digit.</summary>
    public const double Nothing = 1e-3;

    /// <summary>
    /// A point that hardly vibrates is measured against this share of the worst, or any trial would pass.
    /// </summary>
    private const double QuietPoint = 0.25;

    /// <summary>The first runs are the trials. Looking no further keeps a long job quick.</summary>
    private const int MostRunsPaired = 64;

    /// <summary>A change of vibration, as a share of that point's vibration as found.</summary>
    public static double Effect(double change, double asFound, double largestAsFound)
    {
        double reference = Math.Max(asFound, QuietPoint * largestAsFound);
        return change == 0 ? 0 : change / Math.Max(Divisors.Least, reference);
    }

    /// <summary>
    /// Before there is a model: from pairs of runs that differ in this plane alone. Null if there are none.
    /// </summary>
    public static double? EffectSoFar(IReadOnlyList<Row> rows, int plane)
    {
        double largestAsFound = rows.Max(FirstAmplitude);
        double? largestEffect = null;
        foreach (var rowsAtSpeed in rows.GroupBy(row => row.Rpm))
        {
            // All the points at one speed have the same runs.
            foreach (var (earlier, later) in TrialPairs(rowsAtSpeed.First().Samples, plane))
            {
                foreach (Row row in rowsAtSpeed)
                {
                    VibrationVector change = row.Samples[later].Vibration - row.Samples[earlier].Vibration;
                    double effect = Effect(change.Magnitude, FirstAmplitude(row), largestAsFound);
                    largestEffect = Math.Max(largestEffect ?? 0, effect);
                }
            }
        }

        return largestEffect;
    }

    /// <summary>A warning for each plane in use whose trial is known to have had too little effect.</summary>
    public static IEnumerable<Warning> WeakTrials(Job job, Func<int, double?> effectOfPlane)
    {
        if (job.Coefficients.Count > 0)
        {
            yield break;
        }

        foreach (int plane in job.UsedPlaneIndices())
        {
            double? effect = effectOfPlane(plane);
            if (effect < Enough)
            {
                yield return new Warning(SolverWarnings.WeakTrial, DescribeWeak(job.Planes[plane], effect.Value));
            }
        }
    }

    private static double FirstAmplitude(Row row) => row.Samples.Count > 0 ? row.Samples[0].Vibration.Magnitude : 0;

    private static IEnumerable<(int Earlier, int Later)> TrialPairs(IReadOnlyList<Sample> samples, int plane)
    {
        int count = Math.Min(samples.Count, MostRunsPaired);
        for (int later = 0; later < count; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                if (DifferOnlyIn(plane, samples[earlier], samples[later]))
                {
                    yield return (earlier, later);
                }
            }
        }
    }

    private static bool DifferOnlyIn(int plane, Sample one, Sample other)
    {
        if (one.Arbor != other.Arbor || one.Weights[plane] == other.Weights[plane])
        {
            return false;
        }

        var otherPlanes = Enumerable.Range(0, one.Weights.Length).Where(each => each != plane);
        return otherPlanes.All(each => one.Weights[each] == other.Weights[each]);
    }

    private static Phrase DescribeWeak(Plane plane, double effect)
    {
        if (effect < Nothing)
        {
            return Say(
                $"""
                The trial in plane {plane.Name} changed nothing. Check that it was fitted, and that the readings are
                new.
                """
            );
        }

        double percent = Math.Floor(100 * effect);
        double wantedPercent = 100 * Enough;
        return Say(
            $"""
            The trial in plane {plane.Name} moved the readings by only {percent} %, where {wantedPercent} % is wanted,
            so the correction is less sure.
            """
        );
    }
}
