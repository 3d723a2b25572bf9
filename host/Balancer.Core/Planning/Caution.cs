namespace Balancer.Core;

/// <summary>Judges weights by the vibration to be expected of them, doubts and all.</summary>
internal static class Caution
{
    /// <summary>
    /// Weights are unsafe if they could leave this many times the most that the machine has run with.
    /// </summary>
    private const double Unsafe = 1.5;

    /// <summary>The top of the range at the worst point that counts.</summary>
    public static double CouldLeave(RotorModel model, IEnumerable<Weight> weights)
    {
        IReadOnlyList<Prediction> predictions = model.Predict(weights);
        return model.CountedRows().Max(row => predictions[row].High);
    }

    public static bool IsSafe(RotorModel model, IEnumerable<Weight> weights) =>
        CouldLeave(model, weights) <= Unsafe * model.Loudest;

    /// <summary>The weighted sum of the squares that these weights are expected to leave.</summary>
    public static double ExpectedCost(RotorModel model, WeightVector[] weights)
    {
        double MeanSquare(RowModel row) => row.Predict(weights).SquaredMagnitude + row.CovarianceAt(weights).MeanSquare;
        return model.Models.Zip(model.Importance, (row, importance) => importance * MeanSquare(row)).Sum();
    }

    /// <summary>
    /// The weights with the least <see cref="ExpectedCost"/>. They go the correction's way as far as it is sure, and so
    /// are lighter, above all where two planes would work against each other.
    /// </summary>
    public static WeightVector[] Weights(RotorModel model)
    {
        // Each error adds its square to the cost, just as one more row would.
        List<RowModel> rows = [];
        List<double> importance = [];
        foreach (var (row, ofRow) in model.Models.Zip(model.Importance))
        {
            rows.AddRange(row.Errors.Prepend(row.Terms).Select(terms => row with { Terms = terms, Errors = [] }));
            importance.AddRange(Enumerable.Repeat(ofRow, row.Errors.Count + 1));
        }

        return Optimiser.LeastSquaresOfUsed(model with { Models = rows, Importance = importance });
    }
}
