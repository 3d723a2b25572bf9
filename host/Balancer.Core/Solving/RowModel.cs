namespace Balancer.Core;

/// <summary>How one row answers to weights: V = V0 + A W.</summary>
/// <param name="Terms">V0, then the coefficient of each plane.</param>
/// <param name="Errors">Independent errors of the terms, each of one standard deviation.</param>
/// <param name="Misfit">Chi-squared: the sum of the squared residuals, each in units of its sigma.</param>
/// <param name="DegreesOfFreedom">What the misfit should come to, on average.</param>
internal sealed record RowModel(Complex[] Terms, IReadOnlyList<Complex[]> Errors, double Misfit, int DegreesOfFreedom)
{
    /// <summary>What the arbor adds to every reading, in an indexed job. It is not in the terms.</summary>
    public VibrationVector ArborError { get; init; }

    /// <summary>Without phase: other models that the amplitudes do not rule out.</summary>
    public IReadOnlyList<RowModel> Rivals { get; init; } = [];

    /// <summary>Without phase: the part of the meter's overall level that is not 1x, where the runs show one.</summary>
    public double Background { get; init; }

    public int PlaneCount => Terms.Length - 1;

    public VibrationVector AsFound => new(Terms[0]);

    public InfluenceCoefficient Coefficient(int plane) => new(Terms[plane + 1]);

    public double CoefficientRadius95(int plane)
    {
        double varianceOfComponent = Errors.Sum(error => error[plane + 1].SquaredMagnitude()) / 2;
        return Confidence.RadiusPerSigma * Math.Sqrt(varianceOfComponent);
    }

    /// <summary>The mean square of the error in what this weight is predicted to do.</summary>
    public double EffectVariance(int plane, WeightVector weight) =>
        Errors.Sum(error => (error[plane + 1] * weight.Value).SquaredMagnitude());

    public VibrationVector Predict(IReadOnlyList<WeightVector> weights) => new(Apply(Terms, weights));

    public Covariance CovarianceAt(IReadOnlyList<WeightVector> weights) =>
        Covariance.Of(Errors.Select(error => Apply(error, weights)));

    /// <summary>A sample's reading, less the arbor's part.</summary>
    public VibrationVector RotorsPart(Sample sample) => sample.Vibration - (ArborError * (sample.Arbor ?? 0));

    /// <summary>The model of these planes alone.</summary>
    public RowModel Keeping(IReadOnlyList<int> planes)
    {
        if (planes.Count == PlaneCount)
        {
            return this;
        }

        Complex[] Kept(Complex[] terms) => [terms[0], .. planes.Select(plane => terms[plane + 1])];
        return this with { Terms = Kept(Terms), Errors = [.. Errors.Select(Kept)] };
    }

    /// <summary>The model of a rotor that was found with these weights on it.</summary>
    public RowModel StartingFrom(IReadOnlyList<WeightVector> weights)
    {
        Complex[] Shifted(Complex[] terms) => [Apply(terms, weights), .. terms[1..]];
        return this with { Terms = Shifted(Terms), Errors = [.. Errors.Select(Shifted)] };
    }

    /// <summary>
    /// The model of a rotor that was found as this sample reads. V0 then has the sample's errors, and no others.
    /// </summary>
    public RowModel StartingFrom(Sample sample)
    {
        var noCoefficients = new Complex[PlaneCount];
        Complex[] realError = [sample.Sigma, .. noCoefficients];
        Complex[] imaginaryError = [sample.Sigma * Complex.ImaginaryOne, .. noCoefficients];
        var coefficientErrors = Errors.Select(Complex[] (error) => [Complex.Zero, .. error[1..]]);
        return this with
        {
            Terms = [RotorsPart(sample).Value, .. Terms[1..]],
            Errors = [realError, imaginaryError, .. coefficientErrors],
        };
    }

    public RowModel WithErrorsTimes(double factor) =>
        this with
        {
            Errors = [.. Errors.Select(error => Times(error, factor))],
        };

    /// <summary>Errors that are as likely in any direction: each of these, and the same a quarter turn on.</summary>
    public static Complex[][] RoundErrors(IEnumerable<Complex[]> errors) =>
        [.. errors.SelectMany(error => new[] { error, Times(error, Complex.ImaginaryOne) })];

    /// <summary>V0 + A W, for anything that is laid out as <see cref="Terms"/>.</summary>
    public static Complex Apply(Complex[] terms, IReadOnlyList<WeightVector> weights)
    {
        Complex sum = terms[0];
        for (int plane = 0; plane < weights.Count; plane++)
        {
            sum += terms[plane + 1] * weights[plane].Value;
        }

        return sum;
    }

    private static Complex[] Times(Complex[] terms, Complex factor) => Array.ConvertAll(terms, term => factor * term);
}
