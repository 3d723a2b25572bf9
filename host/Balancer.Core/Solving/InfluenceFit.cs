namespace Balancer.Core;

/// <summary>
/// Fits V = V0 + A W to all of a row's runs at once, by generalised least squares. A quiet run scatters least, so a
/// trim leans on the check run before it, where a mildly non-linear rotor needs it to.
/// </summary>
/// <remarks>
/// The QR factors come from modified Gram-Schmidt on plain arrays, since weighing a job's slips takes thousands of
/// these small fits.
/// </remarks>
internal sealed class InfluenceFit
{
    private readonly RowEquations _equations;
    private readonly Whitening _whitening;

    /// <summary>The columns of Q.</summary>
    private readonly Complex[][] _basis;

    /// <summary>The columns of R, each down to the diagonal.</summary>
    private readonly Complex[][] _triangle;

    private readonly Complex[] _observedAlongBasis;
    private readonly Complex[] _residuals;

    /// <param name="equations">They must determine the unknowns.</param>
    /// <param name="roughness">Its scatter adds to the row's own sigmas.</param>
    /// <param name="shared">As for <see cref="Whitening"/>.</param>
    public InfluenceFit(RowEquations equations, Roughness roughness, double[][] shared)
    {
        _equations = equations;
        _whitening = new Whitening(equations.Sigmas(roughness), shared);

        int unknowns = equations.Columns.Length;
        _basis = new Complex[unknowns][];
        _triangle = new Complex[unknowns][];
        for (int i = 0; i < unknowns; i++)
        {
            Complex[] remainder = _whitening.Apply(equations.Columns[i]);
            Complex[] along = GramSchmidt.ProjectOut(_basis.AsSpan(0, i), remainder);
            double length = GramSchmidt.Normalise(remainder);
            _basis[i] = remainder;
            _triangle[i] = [.. along, length];
        }

        _residuals = _whitening.Apply(equations.Observed);
        _observedAlongBasis = GramSchmidt.ProjectOut(_basis, _residuals);
        Misfit = Math.Pow(GramSchmidt.Length(_residuals), 2);
    }

    /// <summary>Chi-squared.</summary>
    public double Misfit { get; }

    /// <summary>Each complex equation is two real ones.</summary>
    public int DegreesOfFreedom => 2 * (_residuals.Length - _basis.Length);

    /// <summary>
    /// The logarithm of how likely the readings are, over all values of the unknowns. It lacks a constant that is the
    /// same for any fit of as many equations.
    /// </summary>
    public double LogEvidence
    {
        get
        {
            double logVolume = -2 * _triangle.Sum(column => Math.Log(column[^1].Real));
            return logVolume - _whitening.LogDeterminant - (Misfit / 2);
        }
    }

    /// <summary>With the row's own sigmas, and nothing shared.</summary>
    public static RowModel Fit(Row row, int planes) =>
        new InfluenceFit(new RowEquations(row, planes), roughness: default, shared: []).ToModel();

    /// <summary>
    /// The covariance of the terms is the inverse of R times its adjoint, for the real and the imaginary part alike.
    /// </summary>
    public RowModel ToModel()
    {
        int termCount = _equations.TermCount;
        Complex[] unknowns = DivideByTriangle(_observedAlongBasis);
        var errors = Enumerable.Range(0, _basis.Length).Select(i => DivideByTriangle(Unit(i, _basis.Length)));
        Complex[][] roundErrors = RowModel.RoundErrors(errors.Select(error => error[..termCount]));
        return new RowModel(unknowns[..termCount], roundErrors, Misfit, DegreesOfFreedom)
        {
            ArborError = new VibrationVector(unknowns.ElementAtOrDefault(termCount)),
        };
    }

    /// <summary>
    /// How far a sample lies from what all the other equations predict for it, and the variance of each component of
    /// that, its own error included. The variance is infinite if they predict nothing.
    /// </summary>
    public (Complex Miss, double Variance) LeavingOut(int sample)
    {
        Complex[] free = _whitening.Apply(Unit(sample, _residuals.Length));
        GramSchmidt.ProjectOut(_basis, free);
        double variance = 1 / Math.Pow(GramSchmidt.Length(free), 2);
        return (variance * GramSchmidt.InnerProduct(free, _residuals), variance);
    }

    private static Complex[] Unit(int index, int length)
    {
        var unit = new Complex[length];
        unit[index] = Complex.One;
        return unit;
    }

    private Complex[] DivideByTriangle(Complex[] right)
    {
        Complex[] result = [.. right];
        for (int column = result.Length - 1; column >= 0; column--)
        {
            result[column] /= _triangle[column][column].Real;
            for (int above = 0; above < column; above++)
            {
                result[above] -= _triangle[column][above] * result[column];
            }
        }

        return result;
    }
}
