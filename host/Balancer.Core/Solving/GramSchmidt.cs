using System.Runtime.InteropServices;

namespace Balancer.Core;

/// <summary>Makes the columns of a matrix square to each other, which shows how independent they are.</summary>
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
            Complex[] remainder = [.. column];
            ProjectOut(CollectionsMarshal.AsSpan(basis), remainder);
            double length = Normalise(remainder);
            double share = length == 0 ? 0 : length / Length(column);
            shares.Add(share);
            if (share > negligible)
            {
                basis.Add(remainder);
            }
        }

        return [.. shares];
    }

    public static double Length(Complex[] column) => Math.Sqrt(InnerProduct(column, column).Real);

    /// <summary>Scales the column to a length of 1, and returns the length that it had.</summary>
    public static double Normalise(Complex[] column)
    {
        double length = Length(column);
        for (int i = 0; i < column.Length && length > 0; i++)
        {
            column[i] /= length;
        }

        return length;
    }

    /// <summary>Takes from the column its part along each unit column in turn, and returns those parts.</summary>
    public static Complex[] ProjectOut(ReadOnlySpan<Complex[]> basis, Complex[] column)
    {
        var along = new Complex[basis.Length];
        for (int unit = 0; unit < basis.Length; unit++)
        {
            along[unit] = InnerProduct(basis[unit], column);
            for (int i = 0; i < column.Length; i++)
            {
                column[i] -= along[unit] * basis[unit][i];
            }
        }

        return along;
    }

    public static Complex InnerProduct(Complex[] first, Complex[] second)
    {
        Complex sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += Complex.Conjugate(first[i]) * second[i];
        }

        return sum;
    }
}
