using Balancer.Instrument;

namespace Balancer.Workflow;

/// <summary>
/// What a task in the background left. All are null after a run that was saved, and after a cancelled task.
/// </summary>
public sealed record TaskResult
{
    /// <summary>Why it came to nothing.</summary>
    public Phrase? Failure { get; init; }

    public KeptRecording? Recording { get; init; }

    public Standstill? Standstill { get; init; }
}

/// <summary>A recording that has been saved beside the jobs.</summary>
/// <param name="FileName">Its name in the folder of recordings.</param>
/// <param name="IsCoastDown">False for one burst.</param>
/// <param name="KeyColumn">Null if no key was seen.</param>
/// <param name="InG">As <see cref="IReadingSource.InG"/>.</param>
public sealed record KeptRecording(string FileName, bool IsCoastDown, string? KeyColumn, bool InG);
