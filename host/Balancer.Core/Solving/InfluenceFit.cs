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
        // The last column, in an indexed job, is the arbor's error.
        var design = Matrix<Complex>.Build.Dense(
            row.Samples.Count + row.Given.Count,
            planes + (row.Samples[0].Arbor is null ? 1 : 2)
        );
        var values = Vector<Complex>.Build.Dense(design.RowCount);
        foreach (var (i, sample) in row.Samples.Index())
        {
            values[i] = sample.Value.Value / sample.Sigma;
            for (int column = 0; column < design.ColumnCount; column++)
            {
                design[i, column] =
                    (
                        column == 0 ? 1
                        : column <= planes ? sample.Weights[column - 1].Value
                        : sample.Arbor!.Value
                    ) / sample.Sigma;
            }
        }

        // A given coefficient counts as one more measurement, so that later runs can still refine it.
        foreach (var (i, given) in row.Given.Index())
        {
            values[row.Samples.Count + i] = given.Value.Value / given.Sigma;
            design[row.Samples.Count + i, given.Plane + 1] = 1 / given.Sigma;
        }

        var factors = design.QR();
        var terms = factors.Solve(values);

        // The covariance of the terms is the inverse of R times its adjoint, for the real and the imaginary part alike.
        var errors = factors
            .R.Inverse()
            .EnumerateColumns()
            .SelectMany(column =>
                new[] { column.ToArray()[..(planes + 1)], (column * Complex.ImaginaryOne).ToArray()[..(planes + 1)] }
            );
        double misfit = ((design * terms) - values).Sum(residual => residual.SquaredMagnitude());
        return new RowModel(
            terms.ToArray()[..(planes + 1)],
            [.. errors],
            misfit,
            2 * (design.RowCount - design.ColumnCount)
        )
        {
            ArborError = new VibrationVector(terms.ElementAtOrDefault(planes + 1)),
        };
    }
}
