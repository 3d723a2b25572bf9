namespace Balancer.Rotors;

/// <summary>
/// Finds a mode's peak in its samples: the best of a grid of frequencies and dampings near the expected frequency,
/// and then Gauss-Newton on all six unknowns.
/// </summary>
internal static class ModeSearch
{
    /// <summary>The grid is fitted to the speeds within this share of the expected frequency.</summary>
    private const double GridWindow = 0.4;

    /// <summary>From one of the grid's frequencies to the next, as a natural logarithm.</summary>
    private const double GridStep = 0.005;

    private const int GridStepsEachWay = 60;

    /// <summary>The last fit takes in at least this many half-power half-widths on either side of the peak.</summary>
    private const double LeastHalfWidths = 3;

    /// <summary>With fewer speeds than this near the peak, the last fit uses all those of the grid.</summary>
    private const int FewestSamplesNearPeak = 6;

    private const double LeastPeakDamping = 1e-4;
    private const double MostPeakDamping = 0.4;

    /// <summary>How far a peak may be from the expected frequency, as the natural logarithm of their ratio.</summary>
    private const double FarthestPeak = 0.35;

    /// <summary>An unbalance under this many of its standard deviations makes no peak.</summary>
    private const double LeastPeakSigmas = 3;

    /// <summary>The damping ratio of a mode that shows no peak.</summary>
    private const double AssumedDamping = 0.03;

    private static readonly double[] GridDampings = [0.005, 0.015, 0.04, 0.1];

    /// <summary>The samples among which the peak is first looked for.</summary>
    public static ModalSample[] InReach(ModalSample[] samples, double expectedOmega) =>
        Around(samples, expectedOmega, GridWindow);

    /// <param name="samples">Of the whole sweep.</param>
    /// <param name="expectedOmega">About where the mode is, in radians a second.</param>
    /// <param name="window">The last fit uses the speeds within this share of the peak's.</param>
    public static ModeFit Find(ModalSample[] samples, double expectedOmega, double window)
    {
        ModalSample[] inReach = InReach(samples, expectedOmega);
        var wide = new ModeRegression(inReach);
        ModeFit start = Grid(wide, expectedOmega).MinBy(wide.Cost)!;

        double peakWindow = Math.Max(window, LeastHalfWidths * start.DampingRatio);
        ModalSample[] nearPeak = Around(samples, start.Omega, peakWindow);
        ModeRegression narrow = nearPeak.Length >= FewestSamplesNearPeak ? new ModeRegression(nearPeak) : wide;
        ModeFit fit = narrow.WithErrors(narrow.GaussNewton(start), ModeRegression.AllUnknowns);
        if (IsPeak(fit, expectedOmega))
        {
            return fit;
        }

        ModeFit assumed = wide.Linear(expectedOmega, AssumedDamping) with { IsAssumed = true };
        return wide.WithErrors(assumed, ModeRegression.LinearUnknowns);
    }

    private static ModalSample[] Around(ModalSample[] samples, double omega, double share) =>
        [.. samples.Where(sample => Math.Abs(sample.Speed - omega) <= share * omega)];

    private static IEnumerable<ModeFit> Grid(ModeRegression regression, double expectedOmega)
    {
        for (int step = -GridStepsEachWay; step <= GridStepsEachWay; step++)
        {
            double omega = expectedOmega * Math.Exp(GridStep * step);
            foreach (double damping in GridDampings)
            {
                yield return regression.Linear(omega, damping);
            }
        }
    }

    private static bool IsPeak(ModeFit fit, double expectedOmega)
    {
        bool hasLikelyDamping = fit.DampingRatio is > LeastPeakDamping and < MostPeakDamping;
        bool isNearExpected = Math.Abs(Math.Log(fit.Omega / expectedOmega)) < FarthestPeak;
        bool isAboveNoise = fit.Unbalance.Magnitude > LeastPeakSigmas * fit.Sigma;
        return hasLikelyDamping && isNearExpected && isAboveNoise;
    }
}
