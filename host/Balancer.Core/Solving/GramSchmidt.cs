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
            Complex[] remainder = ProjectOut(basis, column);
            double length = Length(remainder);
            double share = length == 0 ? 0 : length / Length(column);
            shares.Add(share);
            if (share > negligible)
            {
                basis.Add([.. remainder.Select(value => value / length)]);
            }
        }

        return [.. shares];
    }

    public static double Length(Complex[] column) => Math.Sqrt(column.Sum(value => value.SquaredMagnitude()));

    private static Complex[] ProjectOut(List<Complex[]> basis, Complex[] column)
    {
        Complex[] remainder = [.. column];
        foreach (Complex[] unit in basis)
        {
            Complex along = InnerProduct(unit, remainder);
            for (int i = 0; i < remainder.Length; i++)
            {
                remainder[i] -= along * unit[i];
            }
        }

        return remainder;
    }

    private static Complex InnerProduct(Complex[] first, Complex[] second) =>
        first.Zip(second, (one, other) => Complex.Conjugate(one) * other).Total();
}
