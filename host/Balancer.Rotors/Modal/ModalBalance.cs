using Balancer.Signals;

namespace Balancer.Rotors;

/// <summary>Weights from one coast-down and the mode shapes, with no trial run.</summary>
/// <param name="Shapes">What was known beforehand.</param>
/// <param name="Fits">One for each mode that is balanced.</param>
/// <param name="Samples">What each was fitted to.</param>
/// <param name="Solution">Of a job whose points are the modes.</param>
[EnglishOnly]
public sealed record ModalBalance(ModeSet Shapes, ModeFit[] Fits, ModalSample[][] Samples, Solution Solution)
{
    /// <summary>Method H-hat fits the speeds within this share of a peak's.</summary>
    private const double WindowOfHHat = 0.5;

    /// <summary>Method H filters out no other mode, so it holds only near the peak.</summary>
    private const double WindowOfH = 0.15;

    public bool IsDoubtful => Fits.Any(fit => fit.IsPoor) || UnexplainedPeaks.Count > 0;

    public IEnumerable<Warning> Warnings => [.. ModalWarnings.Of(this), .. Solution.Warnings];

    /// <summary>
    /// The numbers, from 1, of the modes at which the probes show a peak that is not of that mode's shape, or that no
    /// resonance fits.
    /// </summary>
    internal IReadOnlyList<int> UnexplainedPeaks { get; private init; } = [];

    /// <summary>The sweep's channels are the probes, in order and in micrometres zero-to-peak.</summary>
    public static ModalBalance Of(Sweep sweep, ModeSet shapes, int count, ModalMethod method)
    {
        ModalRules.CheckSetUp(shapes, count, method);
        ModalSample[][] samples = ModalFilter.Separate(sweep, shapes, count, method);

        double window = method == ModalMethod.HHat ? WindowOfHHat : WindowOfH;
        var fits = new ModeFit[count];
        for (int mode = 0; mode < count; mode++)
        {
            fits[mode] = Identify(samples[mode], shapes.Modes[mode], mode + 1, window);
        }

        Solution solution = Solver.Solve(ModalJob.Of(shapes, fits));
        var peaks = new PeakCheck(sweep, shapes);
        int[] unexplained = [.. Enumerable.Range(1, count).Where(number => peaks.IsUnexplained(fits[number - 1]))];
        return new ModalBalance(shapes, fits, samples, solution) { UnexplainedPeaks = unexplained };
    }

    /// <summary>
    /// What a probe should read with the weights on, in micrometres: its reading, and the weights' effect on the
    /// modes that were identified.
    /// </summary>
    public VibrationVector Predicted(SweepPoint point, int probe)
    {
        WeightVector[] grams = Solution.Model!.Job.Totals(Solution.ToFit);
        double speed = Angles.RadiansPerSecond(point.Rpm);
        VibrationVector effect = VibrationVector.Zero;
        foreach (var (fit, mode) in Fits.Zip(Shapes.Modes))
        {
            var influence = new InfluenceCoefficient(mode.AtProbes[probe] * fit.Gain(speed));
            effect += influence * ModalUnbalance(mode, grams);
        }

        Complex toMicrometresAtProbe = Angles.Polar(Units.MicrometresPerMetre, Shapes.Probes[probe].Direction);
        return point.First(probe) + (effect * toMicrometresAtProbe);
    }

    private static ModeFit Identify(ModalSample[] samples, KnownMode known, int number, double window)
    {
        double expectedOmega = Math.Tau * known.Hertz;
        ModalRules.CheckEnoughSpeeds(samples, expectedOmega, number);
        ModeFit fit = ModeSearch.Find(samples, expectedOmega, window);
        ModalRules.CheckPassesPeak(samples, fit, number);
        return fit;
    }

    /// <summary>What one weight in each plane adds to a mode's unbalance.</summary>
    private WeightVector ModalUnbalance(KnownMode mode, WeightVector[] grams)
    {
        WeightVector total = WeightVector.Zero;
        for (int plane = 0; plane < grams.Length; plane++)
        {
            double radiusMm = Shapes.Planes[plane].RadiusMm!.Value;
            WeightVector kgMetres = radiusMm * (Units.KgMetresPerGramMm * grams[plane]);
            total += mode.AtPlanes[plane] * kgMetres;
        }

        return total;
    }
}
