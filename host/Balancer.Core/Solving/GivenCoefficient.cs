namespace Balancer.Core;

/// <summary>A coefficient that the job gives.</summary>
/// <param name="Plane">Its plane's index in the job.</param>
/// <param name="Coefficient">In the solvers' convention.</param>
/// <param name="Sigma">The standard deviation of each component.</param>
internal sealed record GivenCoefficient(int Plane, InfluenceCoefficient Coefficient, double Sigma)
{
    /// <summary>With a further scatter of this share of the coefficient.</summary>
    public double SigmaWith(double share) => double.Hypot(Sigma, share * Coefficient.Magnitude);

    public GivenCoefficient Widened(double share) => this with { Sigma = SigmaWith(share) };
}
