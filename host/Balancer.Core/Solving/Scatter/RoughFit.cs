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
            return job.Planes.Count == 1 ? FromGrids(plain) : MisfitScatter.Rescaled(Background.AllowFor(plain));
        }

        return RotorModel.Work(plain.Rows) > MostWork ? MisfitScatter.Rescaled(plain) : Mixed(plain);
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
            Models = GridModel.Of(grids, plain.Models),
            Repeatability = new Repeatability(scatter, Drift: 0, Placement: 0) { ErraticRows = [.. erratic] },
        };
    }
}
