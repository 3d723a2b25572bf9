namespace Balancer.Core;

/// <summary>Mistakes that show in the runs themselves, even before there are enough of them to solve.</summary>
internal static class TrialChecks
{
    /// <summary>A trial should move a reading's vector by this share of it.</summary>
    public const double Enough = 0.3;

    /// <summary>Less than this is a meter's last digit.</summary>
    public const double Nothing = 1e-3;

    private const double SameSpeed = 0.02;

    /// <summary>Unbalance force goes with the square of the speed, so this is already 10 % of it.</summary>
    private const double FarApart = 0.05;

    /// <summary>A point that hardly vibrates is measured against this share of the worst, or any trial would pass.</summary>
    private const double QuietPoint = 0.25;

    /// <summary>The first runs are the trials. Looking no further keeps a long job quick.</summary>
    private const int MostRunsPaired = 64;

    public static double Effect(double change, double asFound, double largestAsFound) =>
        change == 0 ? 0 : change / Math.Max(1e-30, Math.Max(asFound, QuietPoint * largestAsFound));

    /// <summary>Before there is a model: from pairs of runs that differ in this plane alone. Null if there are none.</summary>
    public static double? EffectSoFar(IReadOnlyList<Row> rows, int plane)
    {
        double largest = rows.Max(row => row.Samples.Count > 0 ? row.Samples[0].Value.Magnitude : 0);
        return (
            from speed in rows.GroupBy(row => row.Rpm)
            let runs = speed.First().Samples
            from later in Enumerable.Range(0, Math.Min(runs.Count, MostRunsPaired))
            from earlier in Enumerable.Range(0, later)
            where
                runs[earlier].Arbor == runs[later].Arbor
                && runs[earlier]
                    .Weights.Index()
                    .All(each => each.Item != runs[later].Weights[each.Index] == (each.Index == plane))
            from row in speed
            select (double?)Effect(
                (row.Samples[later].Value - row.Samples[earlier].Value).Magnitude,
                row.Samples[0].Value.Magnitude,
                largest
            )
        ).Max();
    }

    public static Warning Weak(Plane plane, double effect) =>
        new(
            "weak-trial",
            effect < Nothing
                ? Say(
                    $"The trial in plane {plane.Name} changed nothing. Check that it was fitted, and that the readings are new."
                )
                : Say(
                    $"The trial in plane {plane.Name} moved the readings by only {Math.Floor(100 * effect)} %, where {100 * Enough} % is wanted, so the correction is less sure. A heavier trial mends that."
                )
        );

    public static bool SpeedsAreFarApart(Job job) =>
        Extremes(job).Any(pair => pair.Fast.Rpm > (1 + FarApart) * pair.Slow.Rpm);

    public static IEnumerable<Warning> OfSpeeds(Job job) =>
        from pair in Extremes(job)
        where pair.Fast.Rpm > (1 + SameSpeed) * pair.Slow.Rpm
        select new Warning(
            "speed-mismatch",
            Say(
                $"The speeds differ by {100 * ((pair.Fast.Rpm / pair.Slow.Rpm) - 1):0.#} %: {pair.Slow.Rpm:0} rpm for {pair.Slow.Label}, and {pair.Fast.Rpm:0} rpm for {pair.Fast.Label}. Vibration changes with speed, so measure again within {100 * SameSpeed} %."
            )
        );

    /// <summary>The slowest and the fastest at each balancing speed.</summary>
    private static IEnumerable<((double Rpm, Phrase Label) Slow, (double Rpm, Phrase Label) Fast)> Extremes(Job job)
    {
        var timed = Enumerable
            .Range(0, job.Runs.Count)
            .Where(run => job.Runs[run] is { Excluded: false, Rpm: not null });
        foreach (var runs in timed.GroupBy(run => job.SpeedOf(job.Runs[run])))
        {
            List<(double Rpm, Phrase Label)> speeds =
            [
                .. runs.Select(run => (job.Runs[run].Rpm!.Value, job.RunLabel(run))),
            ];
            if (job.Coefficients.Count > 0 && job.Speeds.Count > 0)
            {
                speeds.Add((job.Speeds[runs.Key], Say($"the stored coefficients")));
            }

            yield return (speeds.MinBy(each => each.Rpm), speeds.MaxBy(each => each.Rpm));
        }
    }
}
