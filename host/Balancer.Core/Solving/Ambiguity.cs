namespace Balancer.Core;

/// <summary>Without phase, the amplitudes may allow more than one answer. This says whether they still do.</summary>
internal static class Ambiguity
{
    /// <summary>Answers this close as a share of their size, or within the 95 % radius, are one answer.</summary>
    private const double SameAnswer = 0.05;

    /// <summary>Three runs leave no freedom, so a misfit means that no triangle closes. This is three sigma.</summary>
    private const double OpenTriangle = 9;

    /// <summary>Null if the answer is settled; otherwise a solution that asks for another run.</summary>
    public static Solution? Undecided(RotorModel model)
    {
        var (job, rows, planes) = (model.Job, model.Rows, model.Job.Planes.Count);
        IReadOnlyList<RowModel>[] answers =
        [
            .. model.Models.Select(best => (IReadOnlyList<RowModel>)[best, .. best.Rivals]),
        ];

        // Each point has its own mirror. The answers that agree with the strongest point's go together.
        IReadOnlyList<RowModel> leading = answers.MaxBy(models => models[0].AsFound.Magnitude)!;
        RowModel[] likeliest =
        [
            .. answers.Select(models => leading.Count > 1 ? Closest(models, leading[0]) : models[0]),
        ];
        RowModel[] rivals =
        [
            .. answers.Zip(likeliest, (models, taken) =>
                models.MaxBy(other => GramSchmidt.Length([.. other.Terms.Zip(taken.Terms, Complex.Subtract)]))!
            ),
        ];
        WeightVector[] first = new LeastSquares(likeliest, model.Importance).Weights;
        WeightVector[] second = new LeastSquares(rivals, model.Importance).Weights;

        double size = GramSchmidt.Length([.. first.Select(weight => weight.Value)]);
        double[] gaps = [.. first.Zip(second, (one, other) => (one - other).Magnitude / size)];
        Row? unconfirmed = rows.FirstOrDefault(row => planes == 1 && !HasCheckingRun(row));
        double[] radii =
        [
            .. new LeastSquares(likeliest, model.Importance).Covariances().Select(spread => spread.Radius95()),
        ];
        if (unconfirmed is null && !gaps.Where((gap, plane) => gap > SameAnswer && gap * size > radii[plane]).Any())
        {
            return null;
        }

        NextRun trial = TrialPlanner.Trial(job, unconfirmed ?? rows[0], Math.Max(0, Array.IndexOf(gaps, gaps.Max())));
        if (likeliest.Any(row => row.Freedom == 0 && row.Misfit > OpenTriangle))
        {
            var warning = new Warning(
                "inconsistent-runs",
                Say(
                    $"No linear rotor gives these amplitudes. Check them and the trial's positions, and look for looseness or a change of speed."
                )
            );
            return new Solution { Next = trial, Warnings = [warning] };
        }

        return new Solution
        {
            Next = trial with
            {
                Phrase = Say(
                    $"The amplitudes so far fit two answers, and one more run picks between them. {trial.Phrase}"
                ),
            },
            Candidates = [.. new[] { first, second }.Select(job.ToWeights).OrderBy(weights => weights[0].Angle)],
        };
    }

    /// <summary>Whether there are four different runs that do not all lie on one diameter.</summary>
    private static bool HasCheckingRun(Row row)
    {
        List<WeightVector> positions = TrialPlanner.Positions(row, 0);
        return positions.Count >= 3
            && positions.Any(position => Math.Abs(Math.Sin((position.Value / positions[0].Value).Phase)) > 0.01);
    }

    private static RowModel Closest(IReadOnlyList<RowModel> models, RowModel to) =>
        models.MaxBy(each =>
            each.Terms.Zip(to.Terms, (one, other) => (one * Complex.Conjugate(other)).Real).Skip(1).Sum()
        )!;
}
