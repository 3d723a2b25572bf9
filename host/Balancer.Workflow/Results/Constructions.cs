namespace Balancer.Workflow;

/// <summary>The hand method's steps for one plane with phase, at one point, in the solvers' convention.</summary>
public sealed record VectorTriangle(int Point, VibrationVector AsFound, VibrationVector WithTrial, Weight Trial)
{
    public VibrationVector Effect => WithTrial - AsFound;
}

/// <summary>Den Hartog's triangle: the amplitudes as found, with the trial, and with the trial opposite.</summary>
public sealed record DenHartogTriangle(double AsFound, double First, double Opposite, Weight Trial)
{
    public double Effect => Math.Sqrt((((First * First) + (Opposite * Opposite)) / 2) - (AsFound * AsFound));

    /// <summary>Degrees from the first trial to the heavy spot, either way round.</summary>
    public double HeavySpot =>
        double.RadiansToDegrees(
            Math.Acos(Math.Clamp(((First * First) - (Opposite * Opposite)) / (4 * AsFound * Effect), -1, 1))
        );

    public double CorrectionMass => Trial.Mass * AsFound / Effect;
}

/// <summary>A circle of the no-phase method: its centre lies towards the trial, and the correction lies towards where all of them meet.</summary>
public sealed record TrialCircle(int Run, double Angle, double Distance, double Radius);

/// <summary>The textbook constructions, with a job's own numbers, for teaching. The solver does not use them.</summary>
public static class Constructions
{
    /// <summary>For each plane's first trial, made with nothing else on the rotor, at the point that it moved most.</summary>
    public static IEnumerable<VectorTriangle> Triangles(Job job) =>
        from plane in job.HasPhase && !job.IsIndexed ? Enumerable.Range(0, job.Planes.Count) : []
        let triangles = (
            from row in Row.Of(job).Take(job.Points.Count)
            from asFound in AsFound(row)
            from trial in Trials(row, plane).Take(1)
            select new VectorTriangle(row.Point, asFound.Value, trial.Value, job.ToWeights(trial.Weights)[plane])
        ).ToArray()
        where triangles.Length > 0
        select triangles.MaxBy(triangle => triangle.Effect.Magnitude)!;

    /// <summary>Null unless a one-plane job without phase has the same trial in two opposite places, and they close a triangle.</summary>
    public static DenHartogTriangle? DenHartog(Job job) =>
        (
            from row in WithoutPhase(job)
            from asFound in AsFound(row)
            from first in Trials(row, 0)
            from opposite in Trials(row, 0)
            where (first.Weights[0] + opposite.Weights[0]).Magnitude < 1e-6 * first.Weights[0].Magnitude
            select new DenHartogTriangle(
                asFound.Value.Magnitude,
                first.Value.Magnitude,
                opposite.Value.Magnitude,
                job.ToWeights(first.Weights)[0]
            )
        ).FirstOrDefault(triangle => triangle is { Effect: > 0, AsFound: > 0 });

    /// <summary>The circles of the first three trials, scaled to the first one's mass.</summary>
    public static IReadOnlyList<TrialCircle> Circles(Job job) =>
        [
            .. from row in WithoutPhase(job)
            from asFound in AsFound(row)
            from trial in Trials(row, 0).Take(3)
            let scale = Trials(row, 0).First().Weights[0].Magnitude / trial.Weights[0].Magnitude
            select new TrialCircle(
                trial.Run,
                job.ToWeights(trial.Weights)[0].Angle,
                scale * asFound.Value.Magnitude,
                scale * trial.Value.Magnitude
            ),
        ];

    /// <summary>How far from the centre the circles meet for this correction: the first trial's effect.</summary>
    public static double MeetingDistance(Job job, TrialCircle first, Weight correction) =>
        first.Distance * job.Totals(job.Runs[first.Run].Weights)[0].Magnitude / correction.Mass;

    private static IEnumerable<Row> WithoutPhase(Job job) =>
        job is { HasPhase: false, Planes.Count: 1 } ? Row.Of(job).Take(1) : [];

    private static IEnumerable<Sample> AsFound(Row row) =>
        row.Samples.Where(sample => sample.Weights.All(weight => weight.IsZero)).Take(1);

    private static IEnumerable<Sample> Trials(Row row, int plane) =>
        row.Samples.Where(sample => sample.Weights.Index().All(each => !each.Item.IsZero == (each.Index == plane)));
}
