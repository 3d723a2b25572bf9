namespace Balancer.Core;

/// <summary>What a job's correction is to make least, and within which limits.</summary>
/// <param name="Importance">The weight of each row's squared vibration; 0 for a row that does not count.</param>
/// <param name="Caps">The amplitude that each row must stay under; infinite for none.</param>
/// <param name="WorstOnly">True for the largest weighted square, false for their sum.</param>
internal sealed record Objective(IReadOnlyList<double> Importance, IReadOnlyList<double> Caps, bool WorstOnly)
{
    /// <summary>Large enough that no gain elsewhere pays for breaking a cap.</summary>
    private const double Penalty = 1e6;

    public static Objective Of(RotorModel model)
    {
        Job job = model.Job;
        bool[] counts =
        [
            .. model.Rows.Select(row =>
                job.CriticalPoints.Count == 0 || job.CriticalPoints.Contains(job.Points[row.Point])
            ),
        ];
        return new Objective(
            [.. model.Importance.Zip(counts, (importance, isCounted) => isCounted ? importance : 0)],
            [.. counts.Select(isCounted => (isCounted ? null : job.OtherPointsLimit) ?? double.PositiveInfinity)],
            job.Method == Method.MinMax || job.CriticalPoints.Count > 0
        );
    }

    public double Cost(IReadOnlyList<RowModel> rows, IReadOnlyList<WeightVector> weights)
    {
        double cost = 0,
            excess = 0;
        for (int row = 0; row < rows.Count; row++)
        {
            double square = rows[row].Predict(weights).SquaredMagnitude;
            cost = WorstOnly ? Math.Max(cost, Importance[row] * square) : cost + (Importance[row] * square);
            excess = Math.Max(excess, square - (Caps[row] * Caps[row]));
        }

        return excess > 0 ? cost + (Penalty * Importance.Max() * excess) : cost;
    }

    /// <summary>The most that the weighted sum of squares can be, for weights of this cost.</summary>
    public double SumAtMost(double cost) => WorstOnly ? cost * Importance.Count(importance => importance > 0) : cost;
}
