namespace Balancer.Workflow;

/// <summary>The worst point's vibration as found and now.</summary>
/// <param name="Before">As found.</param>
/// <param name="After">In the last run.</param>
/// <param name="Finished">True if a further trim is not worth a stop.</param>
/// <param name="Lines">The same in words, with the balance grade and the severity zone where they are known.</param>
public sealed record Outcome(double Before, double After, bool Finished, IReadOnlyList<Phrase> Lines);
