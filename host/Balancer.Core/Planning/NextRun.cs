namespace Balancer.Core;

/// <summary>The run that a job needs before it can be solved.</summary>
/// <param name="Text">What to do, and why.</param>
public sealed record NextRun(string Text)
{
    internal NextRun(Phrase phrase)
        : this("") => Phrase = phrase;

    /// <summary>What to do, and why.</summary>
    public string Text
    {
        get => Phrase.English;
        init => Phrase = value;
    }

    /// <summary>The text, for showing in any language.</summary>
    internal Phrase Phrase { get; init; } = Text;

    /// <summary>
    /// All that is to be on the rotor, as the text describes it. Where <see cref="Mass"/> is null, it lacks the trial.
    /// </summary>
    public IReadOnlyList<Weight> Weights { get; init; } = [];

    /// <summary>The plane that the trial is for; null for a run with the rotor as found.</summary>
    public string? Plane { get; init; }

    /// <summary>
    /// The mass of a trial that will do alone, in place of <see cref="Weights"/>, if the job says enough to propose
    /// one.
    /// </summary>
    public double? Mass { get; init; }

    /// <summary>That trial's angle.</summary>
    public double Angle { get; init; }

    /// <summary>The speed, in a job with several.</summary>
    public double? Rpm { get; init; }

    /// <summary>The angle to which the rotor is to be turned on its arbor, if it is to be turned.</summary>
    public double? Index { get; init; }

    /// <summary>The vibration to expect of it, once the runs say.</summary>
    internal Phrase? Expectation { get; init; }
}
