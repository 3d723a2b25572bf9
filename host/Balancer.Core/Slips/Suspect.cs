namespace Balancer.Core;

/// <summary>A slip that would explain the runs. Looking for it costs no run.</summary>
public sealed record Suspect
{
    internal Suspect(Job job, Slip slip, double chance)
    {
        Slip = slip;
        Chance = chance;
        Point = slip.Point is { } point ? job.Points[point] : null;
        Question = SlipQuestions.Of(job, slip);
    }

    /// <summary>What may have happened.</summary>
    public SuspectKind Kind => Slip.Kind;

    /// <summary>The index of the run that it began in. Null if it concerns them all.</summary>
    public int? Run => Slip.Run;

    /// <summary>The point, for a reading; the first of the two, for a swap.</summary>
    public string? Point { get; }

    /// <summary>The plane, for a weight that was left on or not fitted.</summary>
    public string? Plane => Slip.Plane;

    /// <summary>From 0 to 1, against the other slips and against there being none.</summary>
    public double Chance { get; }

    /// <summary>What was seen, and the question to answer.</summary>
    public string Message => Question.English;

    /// <summary>The job as it should be, if the slip was made. For a reading, it holds the likeliest value.</summary>
    public Job Mended => Slip.Mended;

    internal Slip Slip { get; }

    internal Phrase Question { get; }
}
