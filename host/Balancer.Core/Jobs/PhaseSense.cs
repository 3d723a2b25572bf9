namespace Balancer.Core;

/// <summary>How a meter states phase.</summary>
public enum PhaseSense
{
    /// <summary>The shaft turns this far from the key's edge to the vibration's peak.</summary>
    Lag,

    /// <summary>The vibration peaks this far before the key's edge.</summary>
    Lead,
}
