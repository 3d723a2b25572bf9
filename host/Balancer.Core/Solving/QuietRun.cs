using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>
/// A check run without phase says how far its weights are from the answer, but not in which direction: the answer lies on
/// a ring. A best fit would pick one spot on that ring and be sure of it. This takes the ring's mean and spread instead.
/// </summary>
internal static class QuietRun
{
    private const int Radii = 24,
        Directions = 120;

    /// <summary>Whether the model cannot tell which way the vibration of this run points.</summary>
    public static bool Is(Sample sample, RowModel rest)
    {
        double radius = rest.CovarianceAt(sample.Weights).Radius95();
        return rest.Rivals.Count == 0
            && radius > 0
            && radius < 0.7 * rest.AsFound.Magnitude
            && rest.Predict(sample.Weights).Magnitude < 2 * radius;
    }

    public static RowModel Add(Sample sample, RowModel rest)
    {
        Complex expected = rest.Predict(sample.Weights).Value;
        var effects = Matrix<double>.Build.DenseOfColumnVectors(
            rest.Errors.Select(error => Pair(RowModel.Apply(error, sample.Weights)))
        );
        var before = Matrix(rest.CovarianceAt(sample.Weights));
        var (mean, spread, misfit) = Ring(sample, expected, before.Inverse());

        // The terms follow the run's vibration in proportion, so they take on its new mean and spread.
        var back = effects.TransposeThisAndMultiply(before.Inverse());
        var reshape =
            (Matrix(spread).Cholesky().Factor * before.Cholesky().Factor.Inverse())
            - Matrix<double>.Build.DenseIdentity(2);
        var mixing = Matrix<double>.Build.DenseIdentity(rest.Errors.Count) + (back * reshape * effects);
        Complex[] Mixed(Vector<double> shares) =>
            [.. rest.Terms.Select((_, term) => rest.Errors.Select((error, i) => shares[i] * error[term]).Total())];
        return new RowModel(
            [.. rest.Terms.Zip(Mixed(back * Pair(mean - expected)), Complex.Add)],
            [.. mixing.EnumerateColumns().Select(Mixed)],
            rest.Misfit + misfit,
            rest.Freedom + 1
        );
    }

    /// <summary>The run's true vibration, given its amplitude and what was expected. The spread is sized to have the right 95 % radius.</summary>
    private static (Complex Mean, Covariance Covariance, double Misfit) Ring(
        Sample sample,
        Complex expected,
        Matrix<double> precision
    )
    {
        double read = sample.Value.Magnitude,
            sigma = sample.Sigma,
            inner = Math.Max(0, read - (4 * sigma)),
            step = (read + (4 * sigma) - inner) / Radii;
        var (xx, xy, yy) = (precision[0, 0], precision[0, 1], precision[1, 1]);
        var cells = new (Complex At, double Misfit, double Chance)[Radii * Directions];
        for (int ring = 0, i = 0; ring < Radii; ring++)
        {
            // An amplitude's noise follows Rice's law: near zero it can only add.
            double size = inner + ((ring + 0.5) * step),
                product = read * size / (sigma * sigma);
            double factor =
                size
                * (
                    product < 50
                        ? SpecialFunctions.BesselI0(product) * Math.Exp(-product)
                        : 1 / Math.Sqrt(Math.Tau * product)
                );
            for (int direction = 0; direction < Directions; direction++)
            {
                Complex at = Angles.Polar(size, 360.0 * (direction + 0.5) / Directions),
                    off = at - expected;
                double surprise =
                    (xx * off.Real * off.Real)
                    + (2 * xy * off.Real * off.Imaginary)
                    + (yy * off.Imaginary * off.Imaginary);
                cells[i++] = (at, surprise + Math.Pow((size - read) / sigma, 2), factor);
            }
        }

        double least = cells.Min(cell => cell.Misfit),
            total = cells.Sum(cell => cell.Chance * Math.Exp((least - cell.Misfit) / 2));
        var likely = cells
            .Select(cell => (cell.At, Chance: cell.Chance * Math.Exp((least - cell.Misfit) / 2) / total))
            .ToArray();
        Complex mean = likely.Select(cell => cell.Chance * cell.At).Total();
        Covariance spread =
            Covariance.Of(likely.Select(cell => Math.Sqrt(cell.Chance) * (cell.At - mean)))
            + Covariance.Round(step / 4);
        double held = 0,
            radius =
                (
                    likely
                        .OrderBy(cell => (cell.At - mean).SquaredMagnitude())
                        .First(cell => (held += cell.Chance) >= 0.95)
                        .At - mean
                ).Magnitude;
        double scale = Math.Pow(Math.Max(radius, step) / spread.Radius95(), 2);
        return (mean, new Covariance(scale * spread.XX, scale * spread.XY, scale * spread.YY), least);
    }

    private static Vector<double> Pair(Complex vector) => Vector<double>.Build.Dense([vector.Real, vector.Imaginary]);

    private static Matrix<double> Matrix(Covariance spread)
    {
        double floor = 1e-9 * spread.MeanSquare;
        return Matrix<double>.Build.Dense(2, 2, [spread.XX + floor, spread.XY, spread.XY, spread.YY + floor]);
    }
}
