namespace Balancer.Rotors;

/// <summary>A point of a Campbell diagram. The speed is in radians a second.</summary>
internal readonly record struct ModeAtSpeed(Mode Mode, double Speed)
{
    /// <summary>How far the natural frequency is above the speed.</summary>
    public double Margin => Mode.Omega - Speed;

    public bool IsAboveSpeed => Mode.Omega > Speed;
}
