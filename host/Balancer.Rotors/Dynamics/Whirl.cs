namespace Balancer.Rotors;

/// <summary>The way that a mode goes round.</summary>
public enum Whirl
{
    /// <summary>It moves to and fro in one plane, as at rest.</summary>
    Planar,

    /// <summary>With the shaft's rotation.</summary>
    Forward,

    /// <summary>Against the shaft's rotation.</summary>
    Backward,
}
