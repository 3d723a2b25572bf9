namespace Balancer.Core;

/// <summary>The advice that goes with a correction.</summary>
/// <param name="Kind">For programs.</param>
/// <param name="Text">For the operator.</param>
public sealed record Advice(AdviceKind Kind, string Text)
{
    internal Advice(AdviceKind kind, Phrase phrase)
        : this(kind, "") => Phrase = phrase;

    /// <summary>For the operator.</summary>
    public string Text
    {
        get => Phrase.English;
        init => Phrase = value;
    }

    /// <summary>The text, for showing in any language.</summary>
    internal Phrase Phrase { get; init; } = Text;

    /// <summary>The heavier trial, where one is advised and is safe.</summary>
    internal NextRun? Trial { get; init; }

    /// <summary>The run to repeat, where longer averaging is advised.</summary>
    internal int? Repeat { get; init; }
}
