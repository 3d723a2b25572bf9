namespace Balancer.Core;

/// <summary>What the runs have taught of the rotor: a model for each row.</summary>
internal sealed record RotorModel(Job Job, IReadOnlyList<Row> Rows, IReadOnlyList<RowModel> Models)
{
    /// <summary>
    /// Beyond this many samples times planes squared, the checks that refit the job many times are cut short.
    /// </summary>
    private const double LargeJob = 2e6;

    /// <summary>
    /// Under this share of the vibration as found, a prediction is what rounding leaves of an exact cancellation.
    /// </summary>
    private const double CancelledShare = 1e-9;

    /// <summary>How much each row's squared vibration counts.</summary>
    public IReadOnlyList<double> Importance { get; init; } = [.. Rows.Select((_, row) => Job.PointWeightOf(row))];

    public double Misfit => Models.Sum(model => model.Misfit);

    public int DegreesOfFreedom => Models.Sum(model => model.DegreesOfFreedom);

    public bool IsLarge => Rows.Sum(row => row.Samples.Count) * Math.Pow(Job.Planes.Count + 1, 2) > LargeJob;

    public double LargestAsFound => Models.Max(model => model.AsFound.Magnitude);

    /// <summary>The rows must be determined, as <see cref="MissingRun"/> judges.</summary>
    public static RotorModel Fit(Job job, IReadOnlyList<Row> rows)
    {
        bool hasPhase = job.HasPhase;
        return new RotorModel(job, rows, [.. rows.Select(row => FitRow(row, job.Planes.Count, hasPhase))]);
    }

    public static RowModel FitRow(Row row, int planes, bool hasPhase) =>
        hasPhase ? InfluenceFit.Fit(row, planes) : AmplitudeFit.Fit(row, planes);

    /// <summary>
    /// For a job of one plane and one point: a rotor whose vibration is the distance of its weights from a target.
    /// </summary>
    public static RotorModel OfDistanceFrom(Job job, WeightVector target)
    {
        var row = new Row(Point: 0, Rpm: null, Samples: [], Given: []);
        var distance = new RowModel([-target.Value, Complex.One], Errors: [], Misfit: 0, DegreesOfFreedom: 0);
        return new RotorModel(job, [row], [distance]);
    }

    /// <summary>The indices of the rows whose vibration has a say in the answer.</summary>
    public int[] CountedRows() => [.. Enumerable.Range(0, Rows.Count).Where(row => Importance[row] > 0)];

    public IReadOnlyList<Prediction> Predict(IEnumerable<Weight> weights) => Predict(Job.Totals(weights));

    public IReadOnlyList<Prediction> Predict(WeightVector[] totals)
    {
        bool hasPhase = Job.HasPhase;
        return [.. Rows.Zip(Models, (row, model) => PredictRow(row, model, totals, hasPhase))];
    }

    /// <summary>
    /// The most that the plane's weights have moved any reading, as a share of the vibration there as found.
    /// </summary>
    public double TrialEffect(int plane)
    {
        double largestAsFound = LargestAsFound;
        double EffectAt(Row row, RowModel model)
        {
            double change = LargestTrialMass(row, plane) * model.Coefficient(plane).Magnitude;
            return TrialChecks.Effect(change, model.AsFound.Magnitude, largestAsFound);
        }

        return Rows.Zip(Models, EffectAt).Max();
    }

    /// <summary>The farthest that the plane's total has been from none, or from that of the first run.</summary>
    private static double LargestTrialMass(Row row, int plane)
    {
        WeightVector first = row.Samples[0].Weights[plane];
        var totals = row.Samples.Select(sample => sample.Weights[plane]);
        return totals.Max(total => Math.Max(total.Magnitude, (total - first).Magnitude));
    }

    private Prediction PredictRow(Row row, RowModel model, WeightVector[] totals, bool hasPhase)
    {
        VibrationVector vibration = model.Predict(totals);
        if (vibration.Magnitude < CancelledShare * model.AsFound.Magnitude)
        {
            // It has no meaningful size or phase.
            vibration = VibrationVector.Zero;
        }

        Covariance covariance = model.CovarianceAt(totals);
        var (low, high) = covariance.AmplitudeRange(vibration);
        Reading reading = hasPhase
            ? Job.Conventions.ToReading(vibration, covariance.Radius95())
            : new Reading(vibration.Magnitude);
        return new Prediction(Job.Points[row.Point], row.Rpm, reading, low, high);
    }
}
