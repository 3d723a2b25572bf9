namespace Balancer.Core;

/// <summary>Turns a correction's uncertainty into advice.</summary>
internal static class Adviser
{
    /// <summary>
    /// If the doubt alone could leave more than this share of the vibration, a better run is cheaper than a bad
    /// correction.
    /// </summary>
    private const double TooUnsure = 0.5;

    /// <summary>
    /// Longer averaging is advised where the instrument makes more than this share of all the variance.
    /// </summary>
    private const double MostlyInstrument = 0.5;

    /// <summary>The effect that a new trial is sized for.</summary>
    private const double GoodEffect = 0.6;

    // A new trial is between these many times the old one.
    private const double LeastIncrease = 2;
    private const double MostIncrease = 4;

    public static Advice Advise(RotorModel model, WeightVector[] weights, IEnumerable<Warning> warnings)
    {
        if (warnings.Any(warning => warning.Code == SolverWarnings.InconsistentRuns))
        {
            return Investigate(Say($"Do not fit this yet: the runs contradict each other. Find the cause first."));
        }

        if (SpeedChecks.AreFarApart(model.Job))
        {
            return Investigate(Say($"Do not fit this yet: the runs were not at one speed. Measure the odd one again."));
        }

        double asFound = model.LargestAsFound;
        double doubt = model.CountedRows().Max(row => model.Models[row].CovarianceAt(weights).Radius95());
        bool isSureEnough = doubt <= TooUnsure * asFound || asFound == 0;
        if (!isSureEnough)
        {
            return AdviseOnDoubt(model, weights, warnings, doubt);
        }

        if (warnings.Any(ForbidsFitting))
        {
            return Investigate(Say($"Do not fit this as it stands: settle the warning first."));
        }

        return new Advice(AdviceKind.Fit, Say($"Fit this, and make a check run."));
    }

    /// <summary>To follow a trial that had this effect. Null if no heavier one is safe.</summary>
    public static NextRun? Heavier(Job job, Row row, int plane, double effect)
    {
        double times = Math.Clamp(GoodEffect / effect, LeastIncrease, MostIncrease);
        return TrialPlanner.Heavier(job, row, plane, times);
    }

    private static Advice Investigate(Phrase why) => new(AdviceKind.Investigate, why);

    private static bool ForbidsFitting(Warning warning) =>
        warning.Code is SolverWarnings.TooDeep or SolverWarnings.LimitMissed or SolverWarnings.HeavyWeight;

    /// <summary>The doubt is the vibration that the correction's error alone could leave.</summary>
    private static Advice AdviseOnDoubt(
        RotorModel model,
        WeightVector[] weights,
        IEnumerable<Warning> warnings,
        double doubt
    )
    {
        Phrase couldLeave = Figure(doubt, model.Job.VibrationUnit);
        Phrase unsure = Say($"This is too unsure to fit: its error alone could leave {couldLeave}.");
        if (RunToMeasureLonger(model) is { } run)
        {
            Phrase label = model.Job.RunLabel(run);
            Phrase text = Say($"{unsure} The readings are noisy: measure for longer, beginning with {label}.");
            return new Advice(AdviceKind.MeasureLonger, text) { Repeat = run };
        }

        if (warnings.Any(warning => warning.Code == SolverWarnings.DependentPlanes))
        {
            return Investigate(
                Say(
                    $"""
                    {unsure} Use the answer without the dependent plane, or measure at a point that tells the planes
                    apart.
                    """
                )
            );
        }

        return AdviseHeavierTrial(model, LeastSurePlane(model, weights), unsure);
    }

    private static Advice AdviseHeavierTrial(RotorModel model, int plane, Phrase unsure)
    {
        Job job = model.Job;
        Row row = model.Rows[0];
        double effect = model.TrialEffect(plane);
        bool hadNoTrial = job.Coefficients.Count > 0 && effect == 0;
        NextRun? trial = hadNoTrial ? TrialPlanner.Trial(job, row, plane) : Heavier(job, row, plane, effect);
        if (trial is null)
        {
            string name = job.Planes[plane].Name;
            return Investigate(
                Say(
                    $"""
                    {unsure} A heavier trial in plane {name} would be unsafe, so the vibration may not be unbalance
                    at all.
                    """
                )
            );
        }

        Phrase text = Say($"{unsure} Use a heavier trial. {trial.Phrase}");
        return new Advice(AdviceKind.HeavierTrial, text) { Trial = trial };
    }

    /// <summary>The plane whose trial is stretched furthest to reach its correction.</summary>
    private static int LeastSurePlane(RotorModel model, WeightVector[] weights)
    {
        double VarianceFrom(int plane) => model.Models.Sum(row => row.EffectVariance(plane, weights[plane]));
        return Enumerable.Range(0, weights.Length).MaxBy(VarianceFrom);
    }

    /// <summary>
    /// The run with the most scatter from the instrument itself, if the instrument makes most of the variance.
    /// </summary>
    private static int? RunToMeasureLonger(RotorModel model)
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
                variances.Add(new SampleVariance(sample.Run, Math.Pow(ownSigma, 2), sample.Sigma * sample.Sigma));
            }
        }

        double share = variances.Sum(variance => variance.OfInstrument) / variances.Sum(variance => variance.Whole);
        return share > MostlyInstrument ? variances.MaxBy(variance => variance.OfInstrument).Run : null;
    }

    private readonly record struct SampleVariance(int Run, double OfInstrument, double Whole);
}
