namespace Balancer.Core.Tests;

/// <summary>Short ways to state a known rotor, and to run it.</summary>
internal static class TestRotors
{
    /// <summary>Of one plane and one point.</summary>
    public static LinearRotor OnePlane(Complex influence, Complex unbalance)
    {
        Complex[] row = [influence];
        return new LinearRotor([row], [unbalance]);
    }

    /// <summary>
    /// A run for each set of weights, written as for <see cref="Jobs.Weights"/>; "" is the rotor as found.
    /// </summary>
    public static Job RunWith(this LinearRotor rotor, params string[] weights) =>
        rotor.JobOf(weights.Select(Jobs.Weights));

    public static Job RunWithoutPhase(this LinearRotor rotor, params string[] weights) =>
        rotor.JobOf(weights.Select(Jobs.Weights), withPhase: false);

    /// <summary>Rows of coefficients, each like "1@0 2@90".</summary>
    public static Job WithCoefficients(this Job job, params string[] rows) =>
        job with
        {
            Coefficients = [.. rows.Select(row => Jobs.RunOf(row).Readings)],
        };

    /// <summary>
    /// What a method makes least, worked out without the solver: the worst of |V0 + A W| squared, or their sum.
    /// </summary>
    public static double Cost(Method method, Complex[] asFound, Complex[][] influence, Complex[] weights)
    {
        var squares = new double[asFound.Length];
        for (int point = 0; point < squares.Length; point++)
        {
            Complex effect = influence[point].Zip(weights, Complex.Multiply).Total();
            squares[point] = (asFound[point] + effect).SquaredMagnitude();
        }

        return method == Method.MinMax ? squares.Max() : squares.Sum();
    }
}
