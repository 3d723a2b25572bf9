namespace Balancer.Core;

/// <summary>The slips that a job's runs can point to.</summary>
public enum SuspectKind
{
    /// <summary>One reading was mistyped or misread.</summary>
    Reading,

    /// <summary>Two points' readings changed places in one run.</summary>
    PointsSwapped,

    /// <summary>A weight stayed on the rotor after its run, and the job does not say so.</summary>
    TrialLeftOn,

    /// <summary>A weight that the job lists was not on the rotor.</summary>
    TrialNotFitted,

    /// <summary>Angles were counted the other way round.</summary>
    Mirrored,
}
