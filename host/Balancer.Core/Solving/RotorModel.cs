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

    /// <summary>What the fit took the machine's scatter to be, beyond the rows' own sigmas.</summary>
    public Repeatability Repeatability { get; init; } = Repeatability.AsStated;

    /// <summary>Whether there is a run more than the answer needs, which tests the scatter.</summary>
    public bool HasSpareRun => Models.Any(model => model.DegreesOfFreedom > 0);

    /// <summary>Whether there has been a run since the trials. Without phase, the trials leave one to spare.</summary>
    public bool HasCheckRun =>
        Job.HasPhase ? HasSpareRun : Rows[0].Samples.Count > 1 + (AmplitudeFit.TrialsPerPlane * Job.Planes.Count);

    public double Misfit => Models.Sum(model => model.Misfit);

    public int DegreesOfFreedom => Models.Sum(model => model.DegreesOfFreedom);

    public bool IsLarge => Rows.Sum(row => row.Samples.Count) * Math.Pow(Job.Planes.Count + 1, 2) > LargeJob;

    public double LargestAsFound => Models.Max(model => model.AsFound.Magnitude);

    /// <summary>The most vibration that any run has had.</summary>
    public double Loudest => Rows.SelectMany(row => row.Samples).Max(sample => sample.Vibration.Magnitude);

    /// <summary>
    /// A fit with the scatter that the job states, or else with the usual one. The rows must be determined, as
    /// <see cref="MissingRun"/> judges.
    /// </summary>
    public static RotorModel Plain(Job job, IReadOnlyList<Row> rows)
    {
        bool hasPhase = job.HasPhase;
        double scatter = job.StatesScatter ? 0 : Roughness.UsualScatter;
        var models = rows.Select(row => FitRow(row.Widened(scatter), job.Planes.Count, hasPhase));
        return new RotorModel(job, rows, [.. models]) { Repeatability = new(scatter, Drift: 0, Placement: 0) };
    }

    /// <summary>
    /// In proportion to the time that it takes to fit these rows once, with errors that their runs share.
    /// </summary>
    public static double Work(IEnumerable<Row> rows) =>
        rows.Where(row => row.Samples.Count > 0)
            .Sum(row => row.Samples.Count * Math.Pow(row.Samples.Count + row.Samples[0].Weights.Length, 2));

    /// <summary>A plain fit of another row of this job, with a further scatter of this share.</summary>
    public RowModel Refit(Row row, double share = 0) =>
        FitRow(row.Widened(Repeatability.Scatter).Widened(share), Job.Planes.Count, Job.HasPhase);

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

    /// <summary>Whether these weights have been run at every speed.</summary>
    public bool HasRead(WeightVector[] weights) => Rows.All(row => row.LastWith(weights) is not null);

    /// <summary>What the job's objective makes of these weights: a squared vibration.</summary>
    public double CostOf(IEnumerable<Weight> weights) => Objective.Of(this).Cost(Models, Job.Totals(weights));

    /// <summary>The heaviest total that a plane has been run with.</summary>
    public double HeaviestTried(int plane) => Rows[0].Samples.Max(sample => sample.Weights[plane].Magnitude);

    /// <summary>
    /// The rotor's vibration in a row with these weights: as it was last read, or else as it is fitted.
    /// </summary>
    public double AmplitudeWith(int row, WeightVector[] weights)
    {
        if (Rows[row].LastWith(weights) is not { } read)
        {
            return Models[row].Predict(weights).Magnitude;
        }

        return Background.TakeFrom(Models[row].RotorsPart(read).Magnitude, Models[row].Background);
    }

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

    private static RowModel FitRow(Row row, int planes, bool hasPhase) =>
        hasPhase ? InfluenceFit.Fit(row, planes) : AmplitudeFit.Fit(row, planes);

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
        double AsRead(double amplitude) => double.Hypot(amplitude, model.Background);

        Reading reading = hasPhase
            ? Job.Conventions.ToReading(vibration, covariance.Radius95())
            : new Reading(AsRead(vibration.Magnitude));
        return new Prediction(Job.Points[row.Point], row.Rpm, reading, AsRead(low), AsRead(high));
    }
}
