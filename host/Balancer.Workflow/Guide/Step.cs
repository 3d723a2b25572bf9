namespace Balancer.Workflow;

/// <summary>The one thing that the operator should do next.</summary>
public abstract record Step(Phrase Title)
{
    /// <summary>A second way forward, where the choice is the operator's.</summary>
    public Alternative? Alternative { get; init; }
}

/// <summary>Another step than the one that is advised.</summary>
/// <param name="Question">Yes keeps the advised step, and no takes this one.</param>
/// <param name="Label">What no stands for, as words for a button.</param>
/// <param name="Step">The other step.</param>
public sealed record Alternative(Phrase Question, Phrase Label, Step Step);

/// <summary>Run the machine with the weights that are on it, and read the vibration.</summary>
public sealed record MeasureStep(Phrase Title, Phrase RunName, double? Rpm) : Step(Title)
{
    /// <summary>Why this speed is asked for again, if the last run was meant to be at it.</summary>
    public Phrase? Note { get; init; }
}
