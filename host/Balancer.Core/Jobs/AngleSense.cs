namespace Balancer.Core;

/// <summary>Which way round the rotor the angles of weights are counted.</summary>
public enum AngleSense
{
    /// <summary>As the rotor turns, rising angles pass a fixed pointer.</summary>
    AgainstRotation,

    /// <summary>As the rotor turns, falling angles pass a fixed pointer.</summary>
    WithRotation,
}
