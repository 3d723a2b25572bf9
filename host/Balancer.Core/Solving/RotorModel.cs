namespace Balancer.Core;

/// <summary>What the runs have taught of the rotor: a model for each row.</summary>
internal sealed record RotorModel(Job Job, IReadOnlyList<Row> Rows, IReadOnlyList<RowModel> Models)
{
    /// <summary>Beyond this many samples times planes squared, the checks that refit the job many times are cut short.</summary>
    private const double LargeJob = 2e6;

    /// <summary>How much each row's squared vibration counts.</summary>
    public IReadOnlyList<double> Importance { get; init; } =
    [.. Rows.Select((_, row) => Job.PointWeights.Count == 0 ? 1 : Job.PointWeights[row % Job.PointWeights.Count])];

    public double Misfit => Models.Sum(model => model.Misfit);

    public int Freedom => Models.Sum(model => model.Freedom);

    public bool IsLarge => Rows.Sum(row => row.Samples.Count) * Math.Pow(Job.Planes.Count + 1, 2) > LargeJob;

    /// <summary>The rows must be determined, as <see cref="TrialPlanner"/> judges.</summary>
    public static RotorModel Fit(Job job, IReadOnlyList<Row> rows)
    {
        bool hasPhase = job.HasPhase;
        return new RotorModel(job, rows, [.. rows.Select(row => FitRow(row, job.Planes.Count, hasPhase))]);
    }

    public static RowModel FitRow(Row row, int planes, bool hasPhase) =>
        hasPhase ? InfluenceFit.Fit(row, planes) : AmplitudeFit.Fit(row, planes);

    public IReadOnlyList<Prediction> Predict(IEnumerable<Weight> weights) => Predict(Job.Totals(weights));

    public IReadOnlyList<Prediction> Predict(WeightVector[] totals)
    {
        bool hasPhase = Job.HasPhase;
        return [.. Rows.Zip(Models, (row, model) =>
            {
                Covariance spread = model.CovarianceAt(totals);
                VibrationVector vibration = model.Predict(totals);

                // What rounding leaves of an exact cancellation has no meaningful size or phase.
                vibration = vibration.Magnitude < 1e-9 * model.AsFound.Magnitude ? VibrationVector.Zero : vibration;
                var (low, high) = spread.LengthRange(vibration.Value);
                Reading reading = hasPhase
                    ? Job.Conventions.ToReading(vibration, spread.Radius95())
                    : new Reading(vibration.Magnitude);
                return new Prediction(Job.Points[row.Point], row.Rpm, reading, low, high);
            })];
    }

    /// <summary>The most that the plane's weights have moved any reading, as a share of the vibration there as found.</summary>
    public double TrialEffect(int plane)
    {
        double largest = Models.Max(model => model.AsFound.Magnitude);
        return Rows.Zip(Models, (row, model) =>
            {
                double swing = row.Samples.Max(sample =>
                    Math.Max(
                        sample.Weights[plane].Magnitude,
                        (sample.Weights[plane] - row.Samples[0].Weights[plane]).Magnitude
                    )
                );
                return TrialChecks.Effect(swing * model.Coefficient(plane).Magnitude, model.AsFound.Magnitude, largest);
            })
            .Max();
    }
}
