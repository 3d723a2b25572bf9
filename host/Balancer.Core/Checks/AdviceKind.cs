namespace Balancer.Core;

/// <summary>What to do about a correction, given how sure it is.</summary>
public enum AdviceKind
{
    /// <summary>It is sure enough to fit.</summary>
    Fit,

    /// <summary>The instrument's own scatter is the trouble, and longer averaging will cure it.</summary>
    MeasureLonger,

    /// <summary>A trial moved the readings too little against their scatter.</summary>
    HeavierTrial,

    /// <summary>
    /// The runs or the planes are in doubt, or the weights break a limit. Find out why before fitting anything.
    /// </summary>
    Investigate,
}
