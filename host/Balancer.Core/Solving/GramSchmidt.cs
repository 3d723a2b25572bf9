namespace Balancer.Core;

/// <summary>How independent the columns of a matrix are.</summary>
internal static class GramSchmidt
{
    /// <summary>
    /// The share of its length that each column keeps once those before it are projected out. A column that keeps no
    /// more than <paramref name="negligible"/> is not projected out of the later ones.
    /// </summary>
    public static double[] SharesLeft(IEnumerable<Complex[]> columns, double negligible)
    {
        List<Complex[]> basis = [];
        List<double> shares = [];
        foreach (Complex[] column in columns)
        {
            Complex[] left = [.. column];
            foreach (Complex[] unit in basis)
            {
                Complex along = unit.Zip(left, (u, x) => Complex.Conjugate(u) * x).Total();
                for (int i = 0; i < left.Length; i++)
                {
                    left[i] -= along * unit[i];
                }
            }

            double length = Length(left);
            shares.Add(length == 0 ? 0 : length / Length(column));
            if (shares[^1] > negligible)
            {
                basis.Add([.. left.Select(value => value / length)]);
            }
        }

        return [.. shares];
    }

    public static double Length(Complex[] column) => Math.Sqrt(column.Sum(value => value.SquaredMagnitude()));
}
