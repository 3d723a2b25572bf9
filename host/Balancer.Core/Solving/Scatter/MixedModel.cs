namespace Balancer.Core;

/// <summary>Several models of one row, each with its chance, and the one model that stands for them all.</summary>
internal sealed class MixedModel
{
    /// <summary>A model with less chance than this changes nothing.</summary>
    private const double Negligible = 1e-5;

    /// <summary>A term whose variance the earlier ones explain but for this share has no error of its own.</summary>
    private const double Explained = 1e-14;

    private readonly RowModel[] _models;
    private readonly double[] _chances;

    /// <param name="fits">The row's.</param>
    /// <param name="chances">Of each of them.</param>
    public MixedModel(RowFits fits, double[] chances)
    {
        int[] kept = [.. Enumerable.Range(0, chances.Length).Where(fit => chances[fit] > Negligible)];
        double total = kept.Sum(fit => chances[fit]);
        _models = [.. kept.Select(fit => fits.Fits[fit].ToModel())];
        _chances = [.. kept.Select(fit => chances[fit] / total)];

        var terms = Enumerable.Range(0, fits.Usual.Terms.Length).Select(term => MeanOf(model => model.Terms[term]));
        var arborError = new VibrationVector(MeanOf(model => model.ArborError.Value));
        Mean = fits.Usual with { Terms = [.. terms], ArborError = arborError };
    }

    /// <summary>Its terms are the mixture's, but not its errors.</summary>
    public RowModel Mean { get; }

    /// <summary>
    /// The mean with the mixture's covariance. A mixture has longer tails than a normal scatter, so that is scaled to
    /// give the mixture's own 95 % radius for these weights.
    /// </summary>
    public RowModel WithErrorsRightAt(WeightVector[] weights)
    {
        double VarianceOf(RowModel model)
        {
            double apart = (model.Predict(weights) - Mean.Predict(weights)).SquaredMagnitude;
            return (model.CovarianceAt(weights).MeanSquare + apart) / 2;
        }

        double[] variances = [.. _models.Select(VarianceOf)];
        double meanVariance = variances.Zip(_chances, (variance, chance) => variance * chance).Sum();
        double scale = meanVariance > 0 ? Chances.EquivalentVariance(_chances, variances) / meanVariance : 1;
        RowModel mixed = Mean with { Errors = RowModel.RoundErrors(CholeskyColumns(TermCovariance())) };
        return mixed.WithErrorsTimes(Math.Sqrt(scale));
    }

    /// <summary>Independent errors that have this covariance, which is used up.</summary>
    private static List<Complex[]> CholeskyColumns(Complex[][] covariance)
    {
        double[] variances = [.. covariance.Select((row, term) => row[term].Real)];
        List<Complex[]> columns = [];
        for (int term = 0; term < covariance.Length; term++)
        {
            double left = covariance[term][term].Real;
            if (left > Explained * variances[term])
            {
                Complex[] column = [.. covariance.Select(row => row[term] / Math.Sqrt(left))];
                AddOuterProduct(covariance, column, factor: -1);
                columns.Add(column);
            }
        }

        return columns;
    }

    private static void AddOuterProduct(Complex[][] sum, Complex[] vector, double factor)
    {
        for (int i = 0; i < vector.Length; i++)
        {
            for (int j = 0; j < vector.Length; j++)
            {
                sum[i][j] += factor * vector[i] * Complex.Conjugate(vector[j]);
            }
        }
    }

    private Complex MeanOf(Func<RowModel, Complex> value) =>
        _models.Zip(_chances, (model, chance) => chance * value(model)).Total();

    /// <summary>Of each component: within the models, and between them.</summary>
    private Complex[][] TermCovariance()
    {
        Complex[][] covariance = [.. Mean.Terms.Select(_ => new Complex[Mean.Terms.Length])];
        foreach (var (model, chance) in _models.Zip(_chances))
        {
            Complex[] apart = [.. model.Terms.Zip(Mean.Terms, Complex.Subtract)];
            foreach (Complex[] error in model.Errors.Append(apart))
            {
                AddOuterProduct(covariance, error, chance / 2);
            }
        }

        return covariance;
    }
}
