namespace Balancer.Signals;

/// <summary>A machine's history from its saved jobs: each as it was found, at one point.</summary>
[EnglishOnly]
public sealed record JobHistory(string Point, HistoryEntry[] Entries, Warning[] Warnings)
{
    /// <summary>Runs are comparable if their speeds differ by no more than this share.</summary>
    private const double SameSpeed = 0.05;

    /// <summary>By default, the point whose 1x and 2x are highest in the latest job.</summary>
    public static JobHistory Of(IReadOnlyList<(string Name, Job Job)> jobs, string? point)
    {
        AsFound? latest = jobs.Select(each => AsFound.Of(each.Job))
            .OfType<AsFound>()
            .OrderBy(found => found.Run.Time)
            .LastOrDefault();
        if (latest is null)
        {
            throw new BadInputException(
                Say(
                    $"""
                    None of these jobs has a dated run with its 2x and with no weights on. Typed readings have no 2x.
                    """
                )
            );
        }

        point ??= latest.HighestPoint();
        IReadOnlyList<string> points = latest.Job.Points;
        JobRules.Require(
            points.Contains(point),
            "points",
            $"There is no point {Quoted(point)}. The points are {Listed(points)}."
        );

        List<HistoryEntry> entries = [];
        List<string> leftOut = [];
        foreach (var (name, job) in jobs)
        {
            if (AsFound.Of(job) is { } found && found.IsComparableTo(latest, point))
            {
                entries.Add(found.EntryAt(point));
            }
            else
            {
                leftOut.Add(name);
            }
        }

        return new JobHistory(point, [.. entries], WarningsOf(leftOut));
    }

    private static Warning[] WarningsOf(List<string> leftOut)
    {
        if (leftOut.Count == 0)
        {
            return [];
        }

        Phrase message = Say(
            $"Left out, for want of a dated run with 2x at the latest job's point, unit and speed: {Listed(leftOut)}."
        );
        return [new Warning("left-out", message)];
    }

    /// <summary>A job, and its first run that has a date, a 2x and no weights.</summary>
    private sealed record AsFound(Job Job, Run Run)
    {
        public static AsFound? Of(Job job)
        {
            Run? run = job.IncludedRuns.FirstOrDefault(IsUsable);
            return run is null ? null : new AsFound(job, run);
        }

        public string HighestPoint()
        {
            int highest = Enumerable
                .Range(0, Job.Points.Count)
                .MaxBy(i => Run.Readings[i].Amplitude + Run.SecondOrder[i]);
            return Job.Points[highest];
        }

        /// <summary>A speed that was not noted is taken to be the same.</summary>
        public bool IsComparableTo(AsFound other, string point)
        {
            double speedRatio = Run.Rpm / other.Run.Rpm ?? 1;
            bool isOtherSpeed = Math.Abs(speedRatio - 1) > SameSpeed;
            return Job.Points.Contains(point) && Job.VibrationUnit == other.Job.VibrationUnit && !isOtherSpeed;
        }

        public HistoryEntry EntryAt(string point)
        {
            int index = Job.Points.ToList().IndexOf(point);
            return new HistoryEntry(Run.Time!.Value.DateTime, Run.Readings[index].Amplitude, Run.SecondOrder[index]);
        }

        private static bool IsUsable(Run run) => run is { Weights.Count: 0, Time: not null, SecondOrder.Count: > 0 };
    }
}
