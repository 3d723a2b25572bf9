namespace Balancer.Signals;

/// <summary>Which edge of the key's pulse is shaft angle 0.</summary>
public enum KeyEdge
{
    Rising,
    Falling,
}
