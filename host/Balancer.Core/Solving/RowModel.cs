namespace Balancer.Core;

/// <summary>How one row answers to weights: V = V0 + A W.</summary>
/// <param name="Terms">V0, then the coefficient of each plane.</param>
/// <param name="Errors">Independent errors of the terms, each of one standard deviation.</param>
/// <param name="Misfit">Chi-squared: the sum of the squared residuals, each in units of its sigma.</param>
/// <param name="Freedom">What the misfit should come to, on average.</param>
internal sealed record RowModel(Complex[] Terms, IReadOnlyList<Complex[]> Errors, double Misfit, int Freedom)
{
    /// <summary>What the arbor adds to every reading, in an indexed job. It is not in the terms.</summary>
    public VibrationVector ArborError { get; init; }

    /// <summary>Without phase: other models that the amplitudes do not rule out.</summary>
    public IReadOnlyList<RowModel> Rivals { get; init; } = [];

    public VibrationVector AsFound => new(Terms[0]);

    public InfluenceCoefficient Coefficient(int plane) => new(Terms[plane + 1]);

    public VibrationVector Predict(IReadOnlyList<WeightVector> weights) => new(Apply(Terms, weights));

    public Covariance CovarianceAt(IReadOnlyList<WeightVector> weights) =>
        Covariance.Of(Errors.Select(error => Apply(error, weights)));

    /// <summary>A sample's reading, less the arbor's part.</summary>
    public VibrationVector RotorsPart(Sample sample) => sample.Value - (ArborError * (sample.Arbor ?? 0));

    /// <summary>The model of these planes alone.</summary>
    public RowModel Keeping(IReadOnlyList<int> planes)
    {
        Complex[] Kept(Complex[] terms) => [terms[0], .. planes.Select(plane => terms[plane + 1])];
        return planes.Count == Terms.Length - 1
            ? this
            : this with
            {
                Terms = Kept(Terms),
                Errors = [.. Errors.Select(Kept)],
            };
    }

    public static Complex Apply(Complex[] terms, IReadOnlyList<WeightVector> weights)
    {
        Complex sum = terms[0];
        for (int plane = 0; plane < weights.Count; plane++)
        {
            sum += terms[plane + 1] * weights[plane].Value;
        }

        return sum;
    }
}
