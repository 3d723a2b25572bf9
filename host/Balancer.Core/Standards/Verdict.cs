namespace Balancer.Core;

/// <summary>How an unbalance stands against its tolerance. The first three go from best to worst.</summary>
internal enum Verdict
{
    Pass,

    /// <summary>The tolerance lies within the uncertainty.</summary>
    Marginal,
    Fail,

    /// <summary>The readings would pass, but they cannot be trusted to show all the unbalance.</summary>
    Unknown,
}
