using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>What a job has come to, for the screen and the report alike.</summary>
internal static class Results
{
    /// <summary>More plots than this would bury the page. The table of runs has every point.</summary>
    private const int MostPlots = 8;

    public static Markup Verdict(Outcome outcome, BalanceQuality? quality)
    {
        var (tone, headline) = quality?.Verdict switch
        {
            Core.Verdict.Pass => (Tone.Good, Say($"Within tolerance")),
            Core.Verdict.Marginal => (Tone.Warning, Say($"Too close to the tolerance to call")),
            Core.Verdict.Fail => (Tone.Danger, Say($"Out of tolerance")),
            Core.Verdict.Unknown => (Tone.Warning, Say($"The tolerance cannot be judged")),
            _ when outcome.After < outcome.Before => (Tone.Good, Say($"The vibration is down")),
            _ => (Tone.Danger, Say($"The vibration is no better")),
        };
        return H(
            $"""<div class="verdict">{Note(tone, headline)}</div>{Each(outcome.Lines, line => H($"<p>{line}</p>"))}"""
        );
    }

    /// <summary>Each point's vibration in every run; and where the rotor is known, each plane's unbalance against its tolerance.</summary>
    public static Markup Plots(Job job, RotorModel? model)
    {
        var runs = job.Runs.Index().Where(run => !run.Item.Excluded).TakeLast(40).ToArray();
        var qualities = runs.Where(run => job.SpeedOf(run.Item) == 0)
            .Select(run =>
                (run.Index, Quality: model is null || model.IsLarge ? null : BalanceQuality.Of(model, run.Index))
            )
            .Where(run => run.Quality is not null)
            .ToArray();
        Markup Vibration(int point) =>
            Plot(
                Say($"Vibration at {job.Points[point]}"),
                job.VibrationUnit,
                job.HasPhase
                    ? PolarPlot.Of(
                        job.Points[point],
                        [
                            .. runs.Select(run =>
                                (
                                    run.Index + 1,
                                    run.Item.Readings[point].Amplitude,
                                    run.Item.Readings[point].Phase!.Value
                                )
                            ),
                        ],
                        null,
                        Turning.Clockwise
                    )
                    : BarPlot.Of(
                        job.Points[point],
                        [.. runs.Select(run => (Say($"{run.Index + 1}"), run.Item.Readings[point].Amplitude))]
                    )
            );
        Markup Unbalance(PlaneQuality last, int plane)
        {
            double unit = job.ShowsImperial ? Units.GramMmPerOunceInch : 1;
            Turning numbers = job.PlaneNamed(last.Plane).Turns is { } turns
                ? job.Conventions.NumbersRise(turns)
                : Turning.Clockwise;
            return Plot(
                Say($"Unbalance in {last.Plane}"),
                job.ShowsImperial ? "oz in" : "g mm",
                PolarPlot.Of(
                    last.Plane,
                    [
                        .. qualities.Select(run =>
                            (run.Index + 1, run.Quality!.Planes[plane].Residual / unit, run.Quality.Planes[plane].Angle)
                        ),
                    ],
                    last.Permissible / unit,
                    numbers
                )
            );
        }

        return If(
            runs.Length > 0,
            H(
                $"""
                <div class="planes plots">{Each(
                    (qualities.LastOrDefault().Quality?.Planes ?? []).Take(MostPlots).Index(),
                    plane => Unbalance(plane.Item, plane.Index)
                )}
                {Each(Enumerable.Range(0, Math.Min(MostPlots, job.Points.Count)), Vibration)}</div>
                """
            )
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

    private static Markup Plot(Phrase title, string? unit, Markup plot) =>
        H(
            $"""<figure class="card"><figcaption>{title}{If(unit is not null, H($" <small>{unit}</small>"))}</figcaption>{plot}</figure>"""
        );
}
