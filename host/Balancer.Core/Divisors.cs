namespace Balancer.Core;

internal static class Divisors
{
    /// <summary>
    /// Stands in for a size of zero that is to be divided by. No size that a job may hold is smaller.
    /// </summary>
    public const double Least = 1e-30;
}
