using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>
/// Fits V = V0 + A W to all of a row's runs at once, each weighted by its scatter. A quiet run scatters least, so a
/// trim leans on the check run before it, where a mildly non-linear rotor needs it to.
/// </summary>
internal static class InfluenceFit
{
    public static RowModel Fit(Row row, int planes)
    {
        var (design, observed) = WeightedEquations(row, planes);
        var qr = design.QR();
        Vector<Complex> unknowns = qr.Solve(observed);

        int termCount = planes + 1;
        Complex[] terms = unknowns.ToArray()[..termCount];
        Complex arborError = row.IsIndexed ? unknowns[termCount] : Complex.Zero;

        Vector<Complex> residuals = (design * unknowns) - observed;
        double misfit = residuals.Sum(residual => residual.SquaredMagnitude());

        // Each complex equation is two real ones.
        int degreesOfFreedom = 2 * (design.RowCount - design.ColumnCount);
        return new RowModel(terms, Errors(qr.R, termCount), misfit, degreesOfFreedom)
        {
            ArborError = new VibrationVector(arborError),
        };
    }

    /// <summary>
    /// Each divided by its sigma. The unknowns are V0, each plane's coefficient, and in an indexed job the arbor's
    /// error.
    /// </summary>
    private static (Matrix<Complex> Design, Vector<Complex> Observed) WeightedEquations(Row row, int planes)
    {
        int unknowns = row.IsIndexed ? planes + 2 : planes + 1;
        var design = Matrix<Complex>.Build.Dense(row.Samples.Count + row.Given.Count, unknowns);
        var observed = Vector<Complex>.Build.Dense(design.RowCount);
        foreach (var (equation, sample) in row.Samples.Index())
        {
            observed[equation] = sample.Vibration.Value / sample.Sigma;
            design[equation, 0] = 1 / sample.Sigma;
            for (int plane = 0; plane < planes; plane++)
            {
                design[equation, plane + 1] = sample.Weights[plane].Value / sample.Sigma;
            }

            if (sample.Arbor is { } arbor)
            {
                design[equation, planes + 1] = arbor / sample.Sigma;
            }
        }

        // A given coefficient counts as one more measurement, so that later runs can still refine it.
        foreach (var (i, given) in row.Given.Index())
        {
            int equation = row.Samples.Count + i;
            observed[equation] = given.Coefficient.Value / given.Sigma;
            design[equation, given.Plane + 1] = 1 / given.Sigma;
        }

        return (design, observed);
    }

    /// <summary>
    /// The covariance of the terms is the inverse of R times its adjoint, for the real and the imaginary part alike.
    /// </summary>
    private static Complex[][] Errors(Matrix<Complex> r, int termCount)
    {
        List<Complex[]> errors = [];
        foreach (Vector<Complex> column in r.Inverse().EnumerateColumns())
        {
            Vector<Complex> turned = column * Complex.ImaginaryOne;
            errors.Add(column.ToArray()[..termCount]);
            errors.Add(turned.ToArray()[..termCount]);
        }

        return [.. errors];
    }
}
