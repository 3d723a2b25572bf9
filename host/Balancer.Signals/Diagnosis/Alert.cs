namespace Balancer.Signals;

/// <summary>The highest of a trend's levels that its latest reading has reached.</summary>
public enum Alert
{
    Normal,
    Alarm,
    Trip,
}
