namespace Balancer.Core;

/// <summary>Finds a point that disagrees with the other points.</summary>
internal static class OutlyingPoints
{
    /// <summary>No further row is dropped once only this share of them counts.</summary>
    private const double LeastShareKept = 0.75;

    /// <summary>For all the rows together.</summary>
    private const double Unlikely = 0.05;

    /// <summary>What is left at a point must be over this many of its 95 % radii, or it may be noise.</summary>
    private const double NoiseRadii = 1.5;

    /// <summary>Keeps a row with a leverage of 1 from dividing by zero.</summary>
    private const double LeastFreeShare = 1e-9;

    /// <summary>Gives no say to each point whose vibration the weights that suit the rest cannot touch.</summary>
    public static RotorModel Drop(RotorModel model, List<Warning> warnings)
    {
        while (FindRow(model) is { } row)
        {
            warnings.Add(LeftOut(model.Job, model.Rows[row]));

            double[] importance = [.. model.Importance];
            importance[row] = 0;
            model = model with { Importance = importance };
        }

        return model;
    }

    private static int? FindRow(RotorModel model)
    {
        int[] counted = model.CountedRows();
        int spare = counted.Length - model.Job.Planes.Count - 1;
        if (spare < 1 || counted.Length <= LeastShareKept * model.Rows.Count)
        {
            return null;
        }

        var fit = new LeastSquares(model.Models, model.Importance);
        double Square(int row) => model.Importance[row] * model.Models[row].Predict(fit.Weights).SquaredMagnitude;
        double FallWithout(int row) => Square(row) / Math.Max(LeastFreeShare, 1 - fit.Leverage(row));

        // What the sum of squares would lose without the worst row, and the F test of that in closed form.
        int worst = counted.MaxBy(FallWithout);
        double fall = FallWithout(worst);
        double shareLeft = Math.Max(0, 1 - (fall / counted.Sum(Square)));
        double chance = Math.Pow(shareLeft, spare);
        bool isBeyondChance = counted.Length * chance < Unlikely;

        double noise = NoiseRadii * model.Models[worst].CovarianceAt(fit.Weights).Radius95();
        bool isBeyondNoise = fall > model.Importance[worst] * Math.Pow(noise, 2);
        return isBeyondChance && isBeyondNoise ? worst : null;
    }

    private static Warning LeftOut(Job job, Row row)
    {
        Phrase point = row.Label(job);
        return new Warning(
            SolverWarnings.Outlier,
            Say(
                $"""
                The reading of {point} disagrees with the other points, and was left out. Check that sensor; if it is
                sound, its vibration will remain.
                """
            )
        );
    }
}
