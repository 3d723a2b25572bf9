namespace Balancer.Core;

/// <summary>A direction round a plane, as it is seen from one side.</summary>
public enum Turning
{
    /// <summary>The top moves to the right.</summary>
    Clockwise,

    /// <summary>The top moves to the left.</summary>
    Anticlockwise,
}
