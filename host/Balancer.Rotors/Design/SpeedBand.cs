namespace Balancer.Rotors;

/// <summary>A range of speeds that is to have no critical speed in it.</summary>
public sealed record SpeedBand(double LowRpm, double HighRpm)
{
    internal bool Contains(double rpm) => rpm > LowRpm && rpm < HighRpm;

    /// <summary>How far a speed is from the nearer edge, or 0 if it is outside.</summary>
    internal double DepthOf(double rpm) => Math.Max(0, Math.Min(rpm - LowRpm, HighRpm - rpm));

    /// <summary>With each edge moved out by this share of its speed.</summary>
    internal SpeedBand Widened(double share) => new(LowRpm * (1 - share), HighRpm * (1 + share));
}
