namespace Balancer.Rotors;

/// <summary>One mode's share of the readings at one speed.</summary>
/// <param name="Speed">In radians a second.</param>
/// <param name="Value">The modal coordinate, as a lag.</param>
/// <param name="Sigma">Its standard deviation, up to a factor that is common to all samples.</param>
public sealed record ModalSample(double Speed, Complex Value, double Sigma)
{
    public double Rpm => Angles.Rpm(Speed);

    internal double Variance => Sigma * Sigma;
}
