using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>
/// Fits |V0 + A W| to a row's amplitudes, with V0 taken as real. Den Hartog's construction is the case of trials at 0
/// and 180 degrees. The fit can have several answers, so it is started from many places and keeps all that fit.
/// </summary>
internal sealed class AmplitudeFit
{
    public const int MostPlanes = 4;
    public const int MostRows = 32;
    public const int MostRuns = 64;

    /// <summary>An answer whose chi-squared is within this of the best is over a hundredth as likely.</summary>
    private const double RivalMisfit = 9.2;

    private const double QuietShare = 0.3;
    private const int StartsPerPlane = 12;
    private const int MostSteps = 200;

    private readonly IReadOnlyList<Sample> _samples;
    private readonly int _planes;
    private readonly double _amplitudeScale;
    private readonly double[] _massScales;

    private AmplitudeFit(Row row, int planes)
    {
        _samples = row.Samples;
        _planes = planes;
        _amplitudeScale = _samples.Max(sample => Math.Max(sample.Value.Magnitude, sample.Sigma));
        _massScales =
        [
            .. Enumerable.Range(0, planes).Select(plane => _samples.Max(sample => sample.Weights[plane].Magnitude)),
        ];
    }

    private int Unknowns => 1 + (2 * _planes);

    /// <summary>The best answer, with any others as its rivals.</summary>
    public static RowModel Fit(Row row, int planes)
    {
        // Only a run beyond the three trials a plane can be a check run.
        double loudest = row.Samples.Max(sample => sample.Value.Magnitude);
        if (
            row.Samples.Skip(1 + (3 * planes)).LastOrDefault(sample => sample.Value.Magnitude < QuietShare * loudest)
                is { } quiet
            && Fit(row with { Samples = [.. row.Samples.Where(sample => sample.Run != quiet.Run)] }, planes) is var rest
            && QuietRun.Is(quiet, rest)
        )
        {
            return QuietRun.Add(quiet, rest);
        }

        List<RowModel> answers = new AmplitudeFit(row, planes).Answers();
        return answers[0] with { Rivals = answers[1..] };
    }

    private List<RowModel> Answers()
    {
        List<(Vector<double> Unknowns, double Misfit)> found =
        [
            .. Starts().Select(Descend).OrderBy(answer => answer.Misfit),
        ];
        List<Vector<double>> kept = [];
        foreach (var (unknowns, _) in found.Where(answer => answer.Misfit <= found[0].Misfit + RivalMisfit))
        {
            if (kept.All(other => (other - unknowns).L2Norm() > 0.01))
            {
                kept.Add(unknowns);
            }
        }

        return [.. kept.Select(ToModel)];
    }

    /// <summary>Each plane's effect at evenly spread angles, and of mixed sizes. The planes' angles go round at different rates.</summary>
    private IEnumerable<Vector<double>> Starts()
    {
        double asFound =
            _samples.MinBy(sample => sample.Weights.Sum(weight => weight.Magnitude))!.Value.Magnitude / _amplitudeScale;
        int count = StartsPerPlane * _planes * _planes;
        for (int start = 0; start < count; start++)
        {
            var unknowns = Vector<double>.Build.Dense(Unknowns);
            unknowns[0] = Math.Max(asFound, 0.01);
            for (int plane = 0; plane < _planes; plane++)
            {
                Complex effect = Angles.Polar(
                    start % 2 == 0 ? 0.4 : 1.3,
                    360 * (start + 0.5) * Math.Pow(7, plane) / count
                );
                (unknowns[1 + (2 * plane)], unknowns[2 + (2 * plane)]) = (effect.Real, effect.Imaginary);
            }

            yield return unknowns;
        }
    }

    /// <summary>Levenberg-Marquardt.</summary>
    private (Vector<double> Unknowns, double Misfit) Descend(Vector<double> unknowns)
    {
        var (residuals, slopes) = Linearise(unknowns);
        double misfit = residuals.DotProduct(residuals);
        double damping = 1e-3;
        for (int step = 0; step < MostSteps && damping < 1e8; step++)
        {
            var normal = slopes.TransposeThisAndMultiply(slopes);
            var change = Damped(normal, damping).Cholesky().Solve(slopes.TransposeThisAndMultiply(residuals));
            var (nextResiduals, nextSlopes) = Linearise(unknowns - change);
            double next = nextResiduals.DotProduct(nextResiduals);
            if (next < misfit)
            {
                (unknowns, residuals, slopes, misfit) = (unknowns - change, nextResiduals, nextSlopes, next);
                damping = Math.Max(damping / 10, 1e-12);
            }
            else
            {
                damping *= 10;
            }

            if (change.L2Norm() < 1e-7)
            {
                break;
            }
        }

        return (unknowns[0] < 0 ? -unknowns : unknowns, misfit);
    }

    private static Matrix<double> Damped(Matrix<double> normal, double damping) =>
        normal + Matrix<double>.Build.DenseDiagonal(normal.RowCount, damping * normal.Trace() / normal.RowCount);

    private (Vector<double> Residuals, Matrix<double> Slopes) Linearise(Vector<double> unknowns)
    {
        Complex[] terms = ToTerms(unknowns);
        var residuals = Vector<double>.Build.Dense(_samples.Count);
        var slopes = Matrix<double>.Build.Dense(_samples.Count, Unknowns);
        for (int i = 0; i < _samples.Count; i++)
        {
            Sample sample = _samples[i];
            Complex predicted = RowModel.Apply(terms, sample.Weights);
            Complex back =
                (predicted == 0 ? 1 : Complex.Conjugate(predicted) / predicted.Magnitude)
                * _amplitudeScale
                / sample.Sigma;
            residuals[i] = (predicted.Magnitude - sample.Value.Magnitude) / sample.Sigma;
            slopes[i, 0] = back.Real;
            for (int plane = 0; plane < _planes; plane++)
            {
                Complex slope = back * sample.Weights[plane].Value / _massScales[plane];
                (slopes[i, 1 + (2 * plane)], slopes[i, 2 + (2 * plane)]) = (slope.Real, -slope.Imaginary);
            }
        }

        return (residuals, slopes);
    }

    /// <summary>The unknowns are scaled to be near 1, whatever the job's units.</summary>
    private Complex[] ToTerms(Vector<double> unknowns)
    {
        var terms = new Complex[_planes + 1];
        terms[0] = unknowns[0] * _amplitudeScale;
        for (int plane = 0; plane < _planes; plane++)
        {
            terms[plane + 1] =
                new Complex(unknowns[1 + (2 * plane)], unknowns[2 + (2 * plane)])
                * _amplitudeScale
                / _massScales[plane];
        }

        return terms;
    }

    private RowModel ToModel(Vector<double> unknowns)
    {
        var (residuals, slopes) = Linearise(unknowns);
        var root = Damped(slopes.TransposeThisAndMultiply(slopes), 1e-12).Cholesky().Factor.Inverse();
        return new RowModel(
            ToTerms(unknowns),
            [.. root.EnumerateRows().Select(ToTerms)],
            residuals.DotProduct(residuals),
            _samples.Count - Unknowns
        );
    }
}
