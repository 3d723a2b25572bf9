using Balancer.Instrument;

namespace Balancer.Workflow;

/// <summary>What a task in the background left. It is empty after a run that was saved, or a cancelled task.</summary>
public sealed record TaskResult
{
    /// <summary>Why it came to nothing.</summary>
    public Phrase? Failure { get; init; }

    /// <summary>True if a run was not saved only because nothing showed that the machine was running.</summary>
    public bool MayHaveStoodStill { get; init; }

    public KeptRecording? Recording { get; init; }

    public Standstill? Standstill { get; init; }
}
