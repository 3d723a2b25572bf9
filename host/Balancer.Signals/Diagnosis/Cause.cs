namespace Balancer.Signals;

/// <summary>What a machine's history points to.</summary>
public enum Cause
{
    Stable,
    Unbalance,
    Misalignment,
    Crack,
}
