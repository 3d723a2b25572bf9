using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>
/// A check run without phase says how far its weights are from the answer, but not in which direction: the answer lies
/// on a ring. A best fit would pick one spot on that ring and be sure of it. Here the errors span the whole ring.
/// </summary>
internal static class QuietRun
{
    /// <summary>The other runs must predict this one to within this share of the vibration as found.</summary>
    private const double WidestRadiusShare = 0.7;

    /// <summary>A prediction within this many of its 95 % radii of zero has no sure direction.</summary>
    private const double RadiiFromZero = 2;

    /// <summary>This share of a covariance's mean square, on its diagonal, keeps it invertible.</summary>
    private const double Ridge = 1e-9;

    /// <summary>Whether the model of the other runs cannot tell which way the vibration of this one points.</summary>
    public static bool HasNoDirection(Sample sample, RowModel rest)
    {
        double radius = rest.CovarianceAt(sample.Weights).Radius95();
        return rest.Rivals.Count == 0
            && radius > 0
            && radius < WidestRadiusShare * rest.AsFound.Magnitude
            && rest.Predict(sample.Weights).Magnitude < RadiiFromZero * radius;
    }

    /// <summary>For a job without phase, in which only a trim to some spot on the ring can teach more.</summary>
    public static RowModel AddAtLikeliest(Sample sample, RowModel rest) => Add(sample, rest, ring => ring.Likeliest);

    /// <summary>
    /// Adds a job's runs without phase to what those with phase have taught. Each goes in at its ring's mean, since
    /// reading the phase is cheaper than guessing it.
    /// </summary>
    public static RotorModel AddAmplitudes(RotorModel model)
    {
        // Runout and an arbor's error cannot be taken from an amplitude.
        if (model.Job.HasFixedError)
        {
            return model;
        }

        RowModel AddOne(RowModel rest, Sample sample) =>
            Add(sample.Widened(model.Repeatability.Scatter), rest, ring => ring.Mean);

        var models = model.Rows.Zip(model.Models, (row, fit) => row.Amplitudes.Aggregate(fit, AddOne));
        return model with { Models = [.. models] };
    }

    /// <summary>
    /// The terms follow the run's vibration in proportion, so they take on its new estimate and covariance.
    /// </summary>
    private static RowModel Add(Sample sample, RowModel rest, Func<RingPosterior, Complex> estimateOf)
    {
        VibrationVector expected = rest.Predict(sample.Weights);
        Matrix<double> prior = ToMatrix(rest.CovarianceAt(sample.Weights));
        Matrix<double> precision = prior.Inverse();
        var posterior = RingPosterior.Of(sample, expected, precision);
        Complex estimate = estimateOf(posterior);

        // A column for what each of the model's errors does to this run; and the way back from the run to the errors.
        var effectColumns = rest.Errors.Select(error => ToColumn(RowModel.Apply(error, sample.Weights)));
        var effects = Matrix<double>.Build.DenseOfColumnVectors(effectColumns);
        Matrix<double> gain = effects.TransposeThisAndMultiply(precision);

        Vector<double> surprise = ToColumn(estimate - expected.Value);
        Complex[] shift = CombineErrors(rest, gain * surprise);
        Complex[] terms = [.. rest.Terms.Zip(shift, Complex.Add)];

        Covariance ofRing = Spot.CovarianceAbout(estimate, posterior.Spots, posterior.Step);
        Covariance covariance = Math.Pow(1 + UnsureShareOfGain(rest), 2) * ofRing;
        Matrix<double> posteriorRoot = ToMatrix(covariance).Cholesky().Factor;
        Matrix<double> priorToPosterior = posteriorRoot * prior.Cholesky().Factor.Inverse();
        Matrix<double> reshaping = priorToPosterior - Matrix<double>.Build.DenseIdentity(2);
        Matrix<double> mixing = Matrix<double>.Build.DenseIdentity(rest.Errors.Count) + (gain * reshaping * effects);
        Complex[][] errors = [.. mixing.EnumerateColumns().Select(shares => CombineErrors(rest, shares))];

        return rest with
        {
            Terms = terms,
            Errors = errors,
            Misfit = rest.Misfit + posterior.Misfit,
            DegreesOfFreedom = rest.DegreesOfFreedom + 1,
        };
    }

    /// <summary>
    /// The ring's far side is a sharp edge, which an error in the coefficients moves by all of its share. First order
    /// would add that in squares, and so miss it.
    /// </summary>
    private static double UnsureShareOfGain(RowModel model)
    {
        int strongest = Enumerable.Range(0, model.PlaneCount).MaxBy(plane => model.Coefficient(plane).Magnitude);
        double sigma = model.CoefficientRadius95(strongest) / Confidence.RadiusPerSigma;
        return Math.Min(1, sigma / Math.Max(Divisors.Least, model.Coefficient(strongest).Magnitude));
    }

    /// <summary>The sum of the model's errors, each times its share.</summary>
    private static Complex[] CombineErrors(RowModel model, Vector<double> shares)
    {
        var sum = new Complex[model.Terms.Length];
        foreach (var (i, error) in model.Errors.Index())
        {
            for (int term = 0; term < sum.Length; term++)
            {
                sum[term] += shares[i] * error[term];
            }
        }

        return sum;
    }

    private static Vector<double> ToColumn(Complex vector) =>
        Vector<double>.Build.Dense([vector.Real, vector.Imaginary]);

    private static Matrix<double> ToMatrix(Covariance covariance)
    {
        double ridge = Ridge * covariance.MeanSquare;
        double[] entries = [covariance.XX + ridge, covariance.XY, covariance.XY, covariance.YY + ridge];
        return Matrix<double>.Build.Dense(2, 2, entries);
    }
}
