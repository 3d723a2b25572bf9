namespace Balancer.Core;

/// <summary>What to do about a correction, given how sure it is.</summary>
public enum AdviceKind
{
    /// <summary>It is sure enough to fit.</summary>
    Fit,

    /// <summary>The instrument's own scatter is the trouble, and longer averaging will cure it.</summary>
    MeasureLonger,

    /// <summary>A trial moved the readings too little against their scatter.</summary>
    HeavierTrial,

    /// <summary>The runs or the planes are in doubt, or the weights break a limit. Find out why before fitting anything.</summary>
    Investigate,
}

/// <summary>The advice that goes with a correction.</summary>
/// <param name="Kind">For programs.</param>
/// <param name="Text">For the operator.</param>
public sealed record Advice(AdviceKind Kind, string Text)
{
    internal Advice(AdviceKind kind, Phrase phrase)
        : this(kind, "") => Phrase = phrase;

    /// <summary>For the operator.</summary>
    public string Text
    {
        get => Phrase.English;
        init => Phrase = value;
    }

    /// <summary>The text, for showing in any language.</summary>
    internal Phrase Phrase { get; init; } = Text;

    /// <summary>The heavier trial, where one is advised and is safe.</summary>
    internal NextRun? Trial { get; init; }

    /// <summary>The run to repeat, where longer averaging is advised.</summary>
    internal int? Repeat { get; init; }
}

/// <summary>Turns a correction's uncertainty into advice.</summary>
internal static class Adviser
{
    /// <summary>If the doubt alone could leave more than this share of the vibration, a better run is cheaper than a bad correction.</summary>
    private const double TooUnsure = 0.5;

    /// <summary>The effect that a new trial is sized for.</summary>
    private const double GoodEffect = 0.6;

    public static Advice Advise(RotorModel model, WeightVector[] weights, IEnumerable<Warning> warnings)
    {
        if (warnings.Any(warning => warning.Code == "inconsistent-runs"))
        {
            return new(
                AdviceKind.Investigate,
                Say($"Do not fit this yet: the runs contradict each other. Find the cause first.")
            );
        }

        Job job = model.Job;
        if (TrialChecks.SpeedsAreFarApart(job))
        {
            return new(
                AdviceKind.Investigate,
                Say($"Do not fit this yet: the runs were not at one speed. Measure the odd one again.")
            );
        }

        double asFound = model.Models.Max(row => row.AsFound.Magnitude);
        double doubt = model
            .Models.Zip(model.Importance)
            .Where(each => each.Second > 0)
            .Max(each => each.First.CovarianceAt(weights).Radius95());
        if (doubt <= TooUnsure * asFound || asFound == 0)
        {
            return warnings.Any(warning => warning.Code is "too-deep" or "limit-missed" or "heavy-weight")
                ? new(AdviceKind.Investigate, Say($"Do not fit this as it stands: settle the warning first."))
                : new(AdviceKind.Fit, Say($"Fit this, and make a check run."));
        }

        Phrase unsure = Say(
            $"This is too unsure to fit: its error alone could leave {Figure(doubt, job.VibrationUnit)}."
        );
        var (run, share) = NoisiestRun(model);
        if (share > 0.5)
        {
            return new(
                AdviceKind.MeasureLonger,
                Say($"{unsure} The readings are noisy: measure for longer, beginning with {job.RunLabel(run)}.")
            )
            {
                Repeat = run,
            };
        }

        if (warnings.Any(warning => warning.Code == "dependent-planes"))
        {
            return new(
                AdviceKind.Investigate,
                Say(
                    $"{unsure} Use the answer without the dependent plane, or measure at a point that tells the planes apart."
                )
            );
        }

        // The plane whose trial is stretched furthest to reach its correction.
        int plane = Enumerable
            .Range(0, job.Planes.Count)
            .MaxBy(each =>
                model.Models.Sum(row =>
                    row.Errors.Sum(error => (error[each + 1] * weights[each].Value).SquaredMagnitude())
                )
            );
        NextRun? trial =
            job.Coefficients.Count > 0 && model.TrialEffect(plane) == 0
                ? TrialPlanner.Trial(job, model.Rows[0], plane)
                : Heavier(job, model.Rows[0], plane, model.TrialEffect(plane));
        return trial is null
            ? new(
                AdviceKind.Investigate,
                Say(
                    $"{unsure} A heavier trial in plane {job.Planes[plane].Name} would be unsafe, so the vibration may not be unbalance at all."
                )
            )
            : new(AdviceKind.HeavierTrial, Say($"{unsure} Use a heavier trial. {trial.Phrase}")) { Trial = trial };
    }

    public static NextRun? Heavier(Job job, Row row, int plane, double effect) =>
        TrialPlanner.Heavier(job, row, plane, Math.Clamp(GoodEffect / effect, 2, 4));

    /// <summary>The run with the most scatter from the instrument itself, and the instrument's share of all the variance.</summary>
    private static (int Run, double Share) NoisiestRun(RotorModel model)
    {
        var variances = model
            .Rows.SelectMany(row =>
                row.Samples.Select(sample =>
                    (
                        sample.Run,
                        Own: model.Job.ReadingSigma is null
                            ? Math.Pow(
                                (model.Job.Runs[sample.Run].Readings[row.Point].Radius95 ?? 0)
                                    / Confidence.RadiusPerSigma,
                                2
                            )
                            : 0,
                        All: sample.Sigma * sample.Sigma
                    )
                )
            )
            .ToArray();
        return (
            variances.MaxBy(each => each.Own).Run,
            variances.Sum(each => each.Own) / variances.Sum(each => each.All)
        );
    }
}
