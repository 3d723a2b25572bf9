namespace Balancer.Core;

/// <summary>
/// Turns equations whose errors are unequal, and perhaps shared, into ones with independent errors of 1. It divides by
/// the Cholesky factor of their covariance.
/// </summary>
internal sealed class Whitening
{
    private readonly double[] _diagonal;

    /// <summary>The factor below its diagonal, for the first equations. The rest share no error.</summary>
    private readonly double[][] _lower;

    /// <param name="sigmas">Each equation's own error.</param>
    /// <param name="shared">The lower triangle of a further covariance, of the first equations. It is used up.</param>
    public Whitening(double[] sigmas, double[][] shared)
    {
        _diagonal = [.. sigmas];
        _lower = shared;
        for (int i = 0; i < shared.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                shared[i][j] = (shared[i][j] - Dot(shared[i], shared[j], j)) / _diagonal[j];
            }

            // Only rounding can make this negative.
            double unexplained = Math.Max(0, shared[i][i] - Dot(shared[i], shared[i], i));
            _diagonal[i] = Math.Sqrt((sigmas[i] * sigmas[i]) + unexplained);
        }
    }

    /// <summary>Of the covariance.</summary>
    public double LogDeterminant => 2 * _diagonal.Sum(Math.Log);

    public Complex[] Apply(Complex[] column)
    {
        var whitened = new Complex[column.Length];
        for (int i = 0; i < column.Length; i++)
        {
            Complex rest = column[i];
            for (int j = 0; j < i && i < _lower.Length; j++)
            {
                rest -= _lower[i][j] * whitened[j];
            }

            whitened[i] = rest / _diagonal[i];
        }

        return whitened;
    }

    private static double Dot(double[] first, double[] second, int count)
    {
        double sum = 0;
        for (int i = 0; i < count; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }
}
