namespace Balancer.Core;

/// <summary>One way in which a job may differ from what was really done.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Run">The index of the run that it began in; null for all of them.</param>
/// <param name="Odds">On it, against no slip: before the runs are weighed, and then after.</param>
/// <param name="Mended">The job as it should then be.</param>
internal sealed record Slip(SuspectKind Kind, int? Run, double Odds, Job Mended)
{
    public int? Point { get; init; }

    /// <summary>The one that <see cref="Point"/> changed places with.</summary>
    public int? OtherPoint { get; init; }

    /// <summary>Those that stayed on, were missing, or were really there.</summary>
    public IReadOnlyList<Weight> Pieces { get; init; } = [];

    public string? Plane { get; init; }

    /// <summary>For a reading: its likeliest true value.</summary>
    public Reading Guess => Mended.Runs[Run!.Value].Readings[Point!.Value];

    public static Slip OfReading(Job job, int run, int point, Reading guess, double odds) =>
        new(SuspectKind.Reading, run, odds, job.WithReading(run, point, guess)) { Point = point };

    /// <summary>Whether the operator has already looked for it.</summary>
    public bool IsRuledOutIn(Job job)
    {
        IEnumerable<Run> runs = Run is { } run ? [job.Runs[run]] : job.Runs;
        return runs.Any(each => each.RuledOut.Contains(Kind));
    }

    /// <summary>The job with a note that the operator has looked for it, and has not found it.</summary>
    public Job RuleOutIn(Job job)
    {
        int index = Run ?? job.Runs.Count - 1;
        return job.WithRun(index, job.Runs[index] with { RuledOut = [.. job.Runs[index].RuledOut, Kind] });
    }
}
