namespace Balancer.Core;

/// <summary>One run's reading at one point, in the solvers' convention.</summary>
/// <param name="Run">Its index in the job.</param>
/// <param name="Weights">The total on each plane.</param>
/// <param name="Vibration">
/// The reading less runout, against the rotor's own zero mark; without phase, its amplitude.
/// </param>
/// <param name="Sigma">The standard deviation of each component.</param>
/// <param name="Arbor">How the arbor's own error enters the vibration, in a job that is indexed.</param>
internal sealed record Sample(int Run, WeightVector[] Weights, VibrationVector Vibration, double Sigma, Complex? Arbor)
{
    /// <summary>What a machine's scatter is a share of: the amplitude as read, with a floor if it was typed.</summary>
    public double Level { get; init; } = Vibration.Magnitude;

    public bool IsTyped { get; init; }

    public bool IsAsFound => Weights.All(weight => weight.IsZero);

    /// <summary>With a further scatter of this share of the level.</summary>
    public double SigmaWith(double share) => Math.Sqrt((Sigma * Sigma) + (share * share * Level * Level));

    public Sample Widened(double share) => this with { Sigma = SigmaWith(share) };
}
