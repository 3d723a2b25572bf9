namespace Balancer.Core;

/// <summary>Advises measuring again, where it is the readings that are wanting and not the weights.</summary>
internal static class BetterReadings
{
    /// <summary>A correction is unsure if its error alone could leave more than this share of the vibration.</summary>
    private const double TooUnsure = 0.5;

    /// <summary>
    /// Longer averaging is advised where the instrument makes more than this share of all the variance.
    /// </summary>
    private const double MostlyInstrument = 0.5;

    /// <summary>A check run without phase that has left under this share needs no trim.</summary>
    private const double GoodCheck = 0.04;

    /// <summary>Null if the readings will do.</summary>
    public static Advice? Advise(Solution solution) =>
        AtEverySpeed(solution.Model!) ?? WithPhase(solution) ?? ForLonger(solution);

    /// <summary>The machine is running with these weights anyway, so another speed costs no stop.</summary>
    private static Advice? AtEverySpeed(RotorModel model)
    {
        Job job = model.Job;
        WeightVector[] onRotor = job.Totals(job.OnRotor);
        bool isUnderway = job.HasSeveralSpeeds && job.IsAsLastRun;
        if (!isUnderway || model.Rows.FirstOrDefault(row => row.LastWith(onRotor) is null) is not { } unread)
        {
            return null;
        }

        Phrase text = Say($"Leave the weights as they are, and measure at {unread.Rpm:0.#} rpm too.");
        return new Advice(AdviceKind.MeasureLonger, text, job.OnRotor);
    }

    /// <summary>A check run without phase says how much is left, but not where.</summary>
    private static Advice? WithPhase(Solution solution)
    {
        RotorModel model = solution.Model!;
        Job job = model.Job;
        Run last = job.Runs[^1];
        bool isBlindCheck = job.HasPhase && !last.HasPhase && !last.Excluded && job.IsAsIn(last);
        if (!isBlindCheck)
        {
            return null;
        }

        double left = last.LargestAmplitude;
        double explained = model.Predict(last.Weights).Max(prediction => prediction.Reading.Amplitude);
        if (!job.HasFixedError && (left <= GoodCheck * model.LargestAsFound || explained > left / 2))
        {
            return null;
        }

        Phrase level = Figure(left, job.VibrationUnit);
        Phrase text = Say(
            $"""
            Leave the weights as they are. The check run read {level}; measure again with the phase, which says
            where any trim belongs.
            """
        );
        return new Advice(AdviceKind.MeasureLonger, text, last.Weights);
    }

    private static Advice? ForLonger(Solution solution)
    {
        RotorModel model = solution.Model!;
        Job job = model.Job;
        WeightVector[] weights = job.Totals(solution.ToFit);
        double doubt = model.CountedRows().Max(row => model.Models[row].CovarianceAt(weights).Radius95());
        if (doubt <= TooUnsure * model.LargestAsFound || NoisiestRun(model) is not { } run)
        {
            return null;
        }

        Phrase couldLeave = Figure(doubt, job.VibrationUnit);
        Phrase unsure = Say($"This is too unsure to fit: its error alone could leave {couldLeave}.");
        Phrase label = job.RunLabel(run);
        Phrase text = Say($"{unsure} The readings are noisy: measure for longer, beginning with {label}.");
        return new Advice(AdviceKind.MeasureLonger, text, job.Runs[run].Weights) { Repeat = run };
    }

    /// <summary>
    /// The run with the most scatter from the instrument itself, if the instrument makes most of the variance.
    /// </summary>
    private static int? NoisiestRun(RotorModel model)
    {
        // A stated sigma replaces the instrument's own.
        if (model.Job.ReadingSigma is not null)
        {
            return null;
        }

        List<SampleVariance> variances = [];
        foreach (Row row in model.Rows)
        {
            foreach (Sample sample in row.Samples)
            {
                double ownSigma = model.Job.Runs[sample.Run].Readings[row.Point].Sigma ?? 0;
                double wholeSigma = sample.SigmaWith(model.Repeatability.Scatter);
                variances.Add(new SampleVariance(sample.Run, ownSigma * ownSigma, wholeSigma * wholeSigma));
            }
        }

        double share = variances.Sum(variance => variance.OfInstrument) / variances.Sum(variance => variance.Whole);
        return share > MostlyInstrument ? variances.MaxBy(variance => variance.OfInstrument).Run : null;
    }

    private readonly record struct SampleVariance(int Run, double OfInstrument, double Whole);
}
