namespace Balancer.Core;

/// <summary>Finds a reading that disagrees with the other runs, or a point that disagrees with the other points.</summary>
internal static class Outliers
{
    private const int MostRunsTried = 64;

    /// <summary>The sample without which a row's misfit all but vanishes, if there is just one such.</summary>
    public static Sample? Among(RotorModel model, int rowIndex)
    {
        var (job, row, fit) = (model.Job, model.Rows[rowIndex], model.Models[rowIndex]);
        if (model.IsLarge || row.Samples.Count > MostRunsTried)
        {
            return null;
        }

        // A rest with no freedom fits anything, and so proves nothing.
        var rests = (
            from sample in row.Samples
            let rest = Without(row, sample)
            where TrialPlanner.Missing(job, [rest with { Point = 0 }]) is null
            let refit = RotorModel.FitRow(rest, job.Planes.Count, job.HasPhase)
            where refit.Freedom > 0
            orderby refit.Misfit
            select (Sample: sample, Fit: refit)
        )
            .Take(2)
            .ToArray();
        return
            rests is [var best, .. var others]
            && (best.Fit.Misfit < 0.1 * fit.Misfit || !Consistency.IsUnlikely(best.Fit, 1))
            && others.All(other => other.Fit.Misfit > (2 * best.Fit.Misfit) + 4)
            ? best.Sample
            : null;
    }

    /// <summary>Refits without each reading that the other runs contradict.</summary>
    public static RotorModel DropReadings(RotorModel model, List<Warning> warnings)
    {
        for (int row = 0; row < model.Rows.Count; row++)
        {
            while (Consistency.IsUnlikely(model.Models[row], model.Rows.Count) && Among(model, row) is { } outlier)
            {
                warnings.Add(
                    new(
                        "outlier",
                        Say(
                            $"The reading of {model.Rows[row].Label(model.Job)} in {model.Job.RunLabel(outlier.Run)} disagrees with the other runs, and was left out."
                        )
                    )
                );
                Row[] rows = [.. model.Rows];
                RowModel[] models = [.. model.Models];
                rows[row] = Without(rows[row], outlier);
                models[row] = RotorModel.FitRow(rows[row], model.Job.Planes.Count, model.Job.HasPhase);
                model = model with { Rows = rows, Models = models };
            }
        }

        return model;
    }

    /// <summary>Gives no say to each point whose vibration the weights that suit the rest cannot touch.</summary>
    public static RotorModel DropPoints(RotorModel model, List<Warning> warnings)
    {
        while (FarthestPoint(model) is { } row)
        {
            warnings.Add(
                new(
                    "outlier",
                    Say(
                        $"The reading of {model.Rows[row].Label(model.Job)} disagrees with the other points, and was left out. Check that sensor; if it is sound, its vibration will remain."
                    )
                )
            );
            model = model with
            {
                Importance = [.. model.Importance.Select((importance, i) => i == row ? 0 : importance)],
            };
        }

        return model;
    }

    private static int? FarthestPoint(RotorModel model)
    {
        int[] counted = [.. Enumerable.Range(0, model.Rows.Count).Where(row => model.Importance[row] > 0)];
        int spare = counted.Length - model.Job.Planes.Count - 1;
        if (spare < 1 || 4 * counted.Length <= 3 * model.Rows.Count)
        {
            return null;
        }

        var fit = new LeastSquares(model.Models, model.Importance);
        double Square(int row) => model.Importance[row] * model.Models[row].Predict(fit.Weights).SquaredMagnitude;

        // What the sum of squares would lose without the row, and the F test of that in closed form.
        double Share(int row) => Square(row) / Math.Max(1e-9, 1 - fit.Leverage(row));
        int worst = counted.MaxBy(Share);
        double total = counted.Sum(Square),
            chance = Math.Pow(Math.Max(0, 1 - (Share(worst) / total)), spare);
        bool beyondNoise =
            Share(worst)
            > model.Importance[worst] * Math.Pow(1.5 * model.Models[worst].CovarianceAt(fit.Weights).Radius95(), 2);
        return beyondNoise && counted.Length * chance < 0.05 ? worst : null;
    }

    private static Row Without(Row row, Sample sample) =>
        row with
        {
            Samples = [.. row.Samples.Where(other => other.Run != sample.Run)],
        };
}
