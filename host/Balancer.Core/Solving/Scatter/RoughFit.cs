namespace Balancer.Core;

/// <summary>
/// Fits a machine whose scatter is not known, or is more than its job states. The runs say how rough it is, as far as
/// they can: with no spare run the answer is the textbook's, and its radius is that of honest ignorance.
/// </summary>
internal static class RoughFit
{
    /// <summary>A stated scatter stands until the runs' misfit has no more chance than this.</summary>
    private const double Unlikely = 0.05;

    /// <summary>A row is called erratic once that has this chance.</summary>
    private const double SurelyErratic = 0.8;

    /// <summary>
    /// Beyond this <see cref="RotorModel.Work"/>, a job is fitted once more, and not under every guess.
    /// </summary>
    private const double MostWork = 2e6;

    /// <param name="plain">From <see cref="RotorModel.Plain"/>.</param>
    public static RotorModel Of(RotorModel plain)
    {
        Job job = plain.Job;
        if (job.StatesScatter && Chances.OfMisfit(plain.Misfit, plain.DegreesOfFreedom) > Unlikely)
        {
            return plain;
        }

        if (!job.HasPhase)
        {
            return job.Planes.Count == 1 ? FromGrids(plain) : Rescaled(Background.AllowFor(plain));
        }

        return RotorModel.Work(plain.Rows) > MostWork ? Rescaled(plain) : Mixed(plain);
    }

    private static RotorModel Mixed(RotorModel plain)
    {
        var evidence = new RoughnessEvidence(plain.Job, plain.Rows);
        double[] ofGuesses = evidence.ChancesOfGuesses;
        double[][] ofFits = [.. evidence.Rows.Select(row => row.ChancesOfFits(ofGuesses))];
        MixedModel[] mixtures = [.. evidence.Rows.Zip(ofFits, (row, chances) => new MixedModel(row, chances))];

        RowModel[] means = [.. mixtures.Select(mixture => mixture.Mean)];
        WeightVector[] correction = new LeastSquares(means, plain.Importance).Weights;
        var erratic = Enumerable
            .Range(0, ofFits.Length)
            .Where(row => ofFits[row][ofGuesses.Length..].Sum() > SurelyErratic);
        return plain with
        {
            Models = [.. mixtures.Select(mixture => mixture.WithErrorsRightAt(correction))],
            Repeatability = Repeatability.Of(evidence.Guesses, ofGuesses) with { ErraticRows = [.. erratic] },
        };
    }

    private static RotorModel FromGrids(RotorModel plain)
    {
        CorrectionGrid[] grids = [.. plain.Rows.Select(row => new CorrectionGrid(row))];
        double scatter = grids.Average(grid => grid.Scatter);
        var erratic = Enumerable.Range(0, grids.Length).Where(row => grids[row].IsErratic);
        return plain with
        {
            Models = [.. grids.Zip(plain.Models, GridModel.Of)],
            Repeatability = new Repeatability(scatter, Drift: 0, Placement: 0) { ErraticRows = [.. erratic] },
        };
    }

    /// <summary>Learns the scatter from the misfit alone, and scales the errors to suit.</summary>
    private static RotorModel Rescaled(RotorModel model)
    {
        IReadOnlyList<Roughness> guesses = Roughness.OfScatterAlone;
        double fittedWith = ScatterFittedWith(model);
        double[] chances = Chances.Normalised([.. guesses.Select(guess => LogEvidence(model, fittedWith, guess))]);
        double[] variances = [.. guesses.Select(guess => Math.Pow(guess.Scatter / fittedWith, 2))];

        // A machine may be rougher than any of the guesses.
        double shown = model.DegreesOfFreedom > 0 ? model.Misfit / model.DegreesOfFreedom : 0;
        double factor = Math.Sqrt(Math.Max(shown, Chances.EquivalentVariance(chances, variances)));
        var erratic = Enumerable.Range(0, model.Rows.Count).Where(row => IsErratic(model.Models[row], fittedWith));
        return model with
        {
            Models = [.. model.Models.Select(row => row.WithErrorsTimes(factor))],
            Repeatability = Repeatability.Of(guesses, chances) with { ErraticRows = [.. erratic] },
        };
    }

    /// <summary>The median share of its level that a sample's sigma had in a plain fit.</summary>
    private static double ScatterFittedWith(RotorModel plain)
    {
        var samples = plain.Rows.SelectMany(row => row.Samples).Where(sample => sample.Level > 0);
        double[] shares = [.. samples.Select(sample => sample.SigmaWith(plain.Repeatability.Scatter) / sample.Level)];
        return shares.Length == 0 ? Roughness.UsualScatter : shares.Order().ElementAt(shares.Length / 2);
    }

    /// <summary>Of a plain fit, over all the guesses at the scatter.</summary>
    public static double LogEvidenceOfMisfit(RotorModel plain)
    {
        double fittedWith = ScatterFittedWith(plain);
        return Chances.LogSum([.. Roughness.OfScatterAlone.Select(guess => LogEvidence(plain, fittedWith, guess))]);
    }

    private static double LogEvidence(RotorModel model, double fittedWith, Roughness guess)
    {
        double factor = guess.Scatter / fittedWith;
        double misfit = model.Misfit / (factor * factor);
        return Math.Log(guess.Prior) - (model.DegreesOfFreedom * Math.Log(factor)) - (misfit / 2);
    }

    private static bool IsErratic(RowModel row, double fittedWith)
    {
        double factor = Roughness.OfScatterAlone[^1].Scatter / fittedWith;
        return Consistency.IsUnlikely(row.Misfit / (factor * factor), row.DegreesOfFreedom, rows: 1);
    }
}
