namespace Balancer.Core;

/// <summary>The advice that goes with a correction.</summary>
/// <param name="Kind">For programs.</param>
/// <param name="Text">For the operator.</param>
public sealed record Advice(AdviceKind Kind, string Text)
{
    internal Advice(AdviceKind kind, Phrase phrase, IReadOnlyList<Weight> weights)
        : this(kind, "")
    {
        Phrase = phrase;
        Weights = weights;
    }

    /// <summary>For the operator.</summary>
    public string Text
    {
        get => Phrase.English;
        init => Phrase = value;
    }

    /// <summary>The text, for showing in any language.</summary>
    internal Phrase Phrase { get; init; } = Text;

    /// <summary>
    /// All that is on the rotor once the advice is followed, the pieces that stay included. Empty for
    /// <see cref="AdviceKind.Investigate"/>, which changes nothing.
    /// </summary>
    public IReadOnlyList<Weight> Weights { get; init; } = [];

    /// <summary>The run, where a heavier trial is advised.</summary>
    internal NextRun? Trial { get; init; }

    /// <summary>
    /// The text without that run's description, for a front end that shows the weights in its own way.
    /// </summary>
    internal Phrase? Reason { get; init; }

    /// <summary>The run to repeat, where longer averaging is advised.</summary>
    internal int? Repeat { get; init; }
}
