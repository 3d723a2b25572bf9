namespace Balancer.Core;

/// <summary>
/// A weight is a vibration divided by what its plane does that the others cannot. Where that is hardly more than its
/// own error, the weight may be far heavier than it seems, and a radius to first order is too small (Fieller, 1954).
/// </summary>
/// <param name="fit">Of these rows.</param>
/// <param name="rows">With only the planes in use.</param>
/// <param name="importance">Of each row.</param>
internal sealed class WeakPlanes(LeastSquares fit, IReadOnlyList<RowModel> rows, IReadOnlyList<double> importance)
{
    // The radius doubles where the 95 % error of that effect is this share of it: the first for a plane that acts just
    // like the others, whose measured difference is mostly noise, and the second for one that acts quite differently.
    // The figures suit simulated overhung and between-bearings rotors, as docs/methods.md says.
    private const double DoublingIfAlike = 0.65;
    private const double DoublingIfDifferent = 1.3;

    private const double Steepness = 6;
    private const double MostWidening = 3;

    /// <summary>
    /// A plane's own unbalance cannot be told once that share is over this many times its independence: the share of
    /// its effect that is its own.
    /// </summary>
    private const double BlurredFrom = 1.2;

    /// <summary>For each plane's weight. A job that states its scatter gets just what follows from that.</summary>
    public double[] Radii95(Job job) =>
        AppliesTo(job) ? [.. fit.Radii95().Select((radius, plane) => radius * Widening(plane))] : fit.Radii95();

    /// <summary>Whether the planes' effects are too unsure for their unbalances to be told apart.</summary>
    public bool AreBlurred(Job job)
    {
        var planes = Enumerable.Range(0, fit.Weights.Length).Select(OwnEffect);
        return AppliesTo(job) && planes.Any(own => own.UnsureShare > BlurredFrom * own.Independence);
    }

    private static bool AppliesTo(Job job) => job.HasPhase && !job.StatesScatter;

    private static Complex EffectOf(Complex[] terms, WeightVector[] weights) =>
        RowModel.Apply(terms, weights) - terms[0];

    private double Widening(int plane)
    {
        var (independence, unsureShare) = OwnEffect(plane);
        double doubling = double.Lerp(DoublingIfAlike, DoublingIfDifferent, independence);
        return Math.Min(MostWidening, 1 + Math.Pow(unsureShare / doubling, Steepness));
    }

    private (double Independence, double UnsureShare) OwnEffect(int plane)
    {
        if (fit.Undone(plane) is not { } undone)
        {
            return (0, 0);
        }

        double squaredOwn = 0;
        double squaredWhole = 0;
        double variance = 0;
        foreach (var (row, model) in rows.Index())
        {
            squaredOwn += importance[row] * EffectOf(model.Terms, undone).SquaredMagnitude();
            squaredWhole += importance[row] * model.Coefficient(plane).Value.SquaredMagnitude();
            double ofComponent = model.Errors.Sum(error => EffectOf(error, undone).SquaredMagnitude()) / 2;
            variance += Math.Pow(fit.MassPerVibration(plane, row), 2) * ofComponent;
        }

        double independence = Math.Sqrt(squaredOwn / Math.Max(Divisors.Least, squaredWhole));
        return (Math.Min(1, independence), Confidence.RadiusPerSigma * Math.Sqrt(variance));
    }
}
