using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>What a job has come to, for the screen and the report alike.</summary>
internal static class Results
{
    public static Markup Verdict(Outcome outcome, BalanceQuality? quality)
    {
        Markup headline = Headline(outcome, quality);
        Markup lines = Each(outcome.Lines, line => H($"<p>{line}</p>"));
        return H($"""<div class="verdict">{headline}</div>{lines}""");
    }

    /// <summary>
    /// Each point's vibration in every run; and where the rotor is known, each plane's unbalance against its tolerance.
    /// </summary>
    public static Markup Plots(Job job, RotorModel? model)
    {
        var plots = new RunPlots(job);
        if (!plots.HasRuns)
        {
            return Markup.Empty;
        }

        return H(
            $"""
            <div class="planes plots">{plots.Unbalances(model)}
            {plots.Vibrations()}</div>
            """
        );
    }

    /// <summary>The job's solution, or the reason that it has none: a page must open even so.</summary>
    public static (Solution? Solution, Phrase? Problem) TrySolve(Job job)
    {
        try
        {
            return (Solver.Solve(job), null);
        }
        catch (BadInputException problem)
        {
            return (null, problem.Phrase);
        }
    }

    private static Markup Headline(Outcome outcome, BalanceQuality? quality) =>
        quality?.Verdict switch
        {
            Core.Verdict.Pass => Note(Tone.Good, Say($"Within tolerance")),
            Core.Verdict.Marginal => Note(Tone.Warning, Say($"Too close to the tolerance to call")),
            Core.Verdict.Fail => Note(Tone.Danger, Say($"Out of tolerance")),
            Core.Verdict.Unknown => Note(Tone.Warning, Say($"The tolerance cannot be judged")),
            _ => HeadlineWithoutTolerance(outcome),
        };

    private static Markup HeadlineWithoutTolerance(Outcome outcome) =>
        outcome.After < outcome.Before
            ? Note(Tone.Good, Say($"The vibration is down"))
            : Note(Tone.Danger, Say($"The vibration is no better"));
}
