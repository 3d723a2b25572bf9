namespace Balancer.Core;

/// <summary>
/// The unbalance that the last run's readings show, through the coefficients, against the job's tolerance.
/// </summary>
/// <param name="Planes">Those in use.</param>
/// <param name="Grade">The ISO grade that the worst plane reaches, if the rotor's mass and speed are known.</param>
/// <param name="Verdict">Null if the job sets no tolerance.</param>
internal sealed record BalanceQuality(IReadOnlyList<PlaneQuality> Planes, double? Grade, Verdict? Verdict)
{
    /// <summary>Why the unbalance may be larger than it seems. There is then no grade and no pass.</summary>
    public Phrase? Caveat { get; init; }

    /// <summary>
    /// True if the unbalance is lost in its own uncertainty, so that the grade is the top of its range.
    /// </summary>
    public bool GradeIsBound { get; init; }

    /// <summary>True if no spare point could show a 1x that is not unbalance, such as a bent shaft's.</summary>
    public bool TakesAllAsUnbalance { get; init; }

    /// <summary>True if it is not of the last run, but of the rotor as found.</summary>
    public bool IsAsFound { get; init; }

    /// <summary>Of the last run, or of another. Null where the masses cannot be turned into g mm.</summary>
    public static BalanceQuality? Of(RotorModel model, int? run = null) => ResidualUnbalance.Assess(model, run);

    public BalanceQuality InDoubt(Phrase caveat)
    {
        bool couldPass = Verdict is Core.Verdict.Pass or Core.Verdict.Marginal;
        return this with { Caveat = caveat, Grade = null, Verdict = couldPass ? Core.Verdict.Unknown : Verdict };
    }

    public Phrase Text(Job job)
    {
        Phrase planes = Joined("; ", Planes.Select(plane => Describe(job, plane)));
        Phrase grade = Grade is { } reached ? GradeText(reached) : "";
        Phrase verdict = Verdict switch
        {
            Core.Verdict.Pass => Say($" Within tolerance."),
            Core.Verdict.Marginal when Planes.Any(plane => plane.Radius95 > plane.Permissible) => Say(
                $" Too unsure to call."
            ),
            Core.Verdict.Marginal => Say($" Too close to the tolerance to call."),
            Core.Verdict.Fail => Say($" Out of tolerance."),
            _ when Caveat is not null => Say($" No verdict: there may be more than this. {Caveat}"),
            _ => "",
        };
        return IsAsFound
            ? Say($"Unbalance as found: {planes}.{grade}{verdict}")
            : Say($"Unbalance in the last run: {planes}.{grade}{verdict}");
    }

    private Phrase GradeText(double reached)
    {
        Phrase figure = Figure(reached);
        Phrase grade = GradeIsBound ? Say($" That is better than grade G{figure}.") : Say($" That is grade G{figure}.");
        return TakesAllAsUnbalance ? Say($"{grade} It takes all of the 1x to be unbalance.") : grade;
    }

    private static Phrase Describe(Job job, PlaneQuality plane)
    {
        string unit = job.ShowsImperial ? "oz in" : "g mm";
        double gramMmPerUnit = job.ShowsImperial ? Units.GramMmPerOunceInch : 1;

        Phrase residual = Figure(plane.Residual / gramMmPerUnit);
        Phrase radius = Figure(plane.Radius95 / gramMmPerUnit, unit);
        if (plane.Permissible is not { } permissible)
        {
            return Say($"{plane.Plane} {residual} ± {radius}");
        }

        Phrase allowed = Figure(permissible / gramMmPerUnit, unit);
        return Say($"{plane.Plane} {residual} ± {radius}, of {allowed} allowed");
    }
}
