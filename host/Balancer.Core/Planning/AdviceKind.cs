namespace Balancer.Core;

/// <summary>What to do about a correction, given how sure it is.</summary>
public enum AdviceKind
{
    /// <summary>It is sure enough to fit.</summary>
    Fit,

    /// <summary>Better readings are wanted: a longer average, a check run's phase, or its other speeds.</summary>
    MeasureLonger,

    /// <summary>The correction is too unsure. A run with weights that go part of its way will teach more.</summary>
    HeavierTrial,

    /// <summary>
    /// The runs or the planes are in doubt, or the weights break a limit. Find out why before fitting anything.
    /// </summary>
    Investigate,

    /// <summary>No further stop is worth it.</summary>
    Done,

    /// <summary>Fit the answer without the dependent planes, which is lighter and does as well.</summary>
    FewerPlanes,
}
