namespace Balancer.Signals;

/// <summary>A machine's history from its saved jobs: each as it was found, at one point.</summary>
[EnglishOnly]
public static class JobHistory
{
    private const double SameSpeed = 0.05;

    /// <summary>By default, the point whose 1x and 2x are highest in the latest job.</summary>
    public static (string Point, HistoryEntry[] Entries, Warning[] Warnings) Of(
        IReadOnlyList<(string Name, Job Job)> jobs,
        string? point
    )
    {
        var all = jobs.Select(each =>
                (
                    each.Name,
                    each.Job,
                    Run: each.Job.IncludedRuns.FirstOrDefault(run =>
                        run is { Weights.Count: 0, Time: not null, SecondOrder.Count: > 0 }
                    )
                )
            )
            .ToArray();
        var (_, latest, last) = all.Where(each => each.Run is not null).OrderBy(each => each.Run!.Time).LastOrDefault();
        if (last is null)
        {
            throw new BadInputException(
                Say(
                    $"None of these jobs has a dated run with its 2x and with no weights on. Typed readings have no 2x."
                )
            );
        }

        point ??= latest
            .Points.Index()
            .MaxBy(each => last.Readings[each.Index].Amplitude + last.SecondOrder[each.Index])
            .Item;
        JobRules.Require(
            latest.Points.Contains(point),
            "points",
            $"There is no point {Quoted(point)}. The points are {Listed(latest.Points)}."
        );
        var alike = all.Where(each =>
                each.Run is { } run
                && each.Job.Points.Contains(point)
                && each.Job.VibrationUnit == latest.VibrationUnit
                && !(Math.Abs((run.Rpm / last.Rpm) - 1 ?? 0) > SameSpeed)
            )
            .ToArray();
        string[] others = [.. all.Except(alike).Select(each => each.Name)];
        return (
            point,
            [
                .. from each in alike
                let at = each.Job.Points.ToList().IndexOf(point)
                select new HistoryEntry(
                    each.Run!.Time!.Value.DateTime,
                    each.Run.Readings[at].Amplitude,
                    each.Run.SecondOrder[at]
                ),
            ],
            others.Length == 0
                ? []
                :
                [
                    new(
                        "left-out",
                        Say(
                            $"Left out, for want of a dated run with 2x at the latest job's point, unit and speed: {Listed(others)}."
                        )
                    ),
                ]
        );
    }
}
