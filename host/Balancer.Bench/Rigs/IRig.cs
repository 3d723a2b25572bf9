namespace Balancer.Bench;

/// <summary>The physics of a rotor on its supports.</summary>
public interface IRig
{
    /// <summary>
    /// What an operator could learn by looking: its points, planes, holes, mass and speed. Masses are in grams.
    /// </summary>
    Job Description { get; }

    /// <summary>
    /// The unbalance hidden in each plane, in grams at the plane's radius and counted against rotation.
    /// </summary>
    IReadOnlyList<WeightVector> Unbalance { get; }

    /// <summary>The acceleration at each point, in g, for 1x, 2x and 3x.</summary>
    /// <param name="weights">The total that has been put on each plane.</param>
    /// <param name="omega">The speed, in radians a second.</param>
    /// <param name="supports">For each point, this run's factor on its support's dynamic stiffness.</param>
    VibrationVector[][] Respond(IReadOnlyList<WeightVector> weights, double omega, IReadOnlyList<Complex> supports);
}
