using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Rotors;

/// <summary>One mode's share of the readings at one speed in radians a second, with its standard deviation up to a common factor.</summary>
public sealed record ModalSample(double Speed, Complex Value, double Sigma);

/// <summary>A mode as a coast-down shows it: h = bow + W^2 unbalance / (omega^2 - W^2 - 2 i damping omega W), in lags (Gnielka 1983).</summary>
public sealed record ModeFit(double Omega, double DampingRatio, Complex Unbalance, Complex Bow)
{
    private const double PoorShare = 0.15,
        PoorSigmas = 6;

    private static readonly double[] TriedDampings = [0.005, 0.015, 0.04, 0.1];

    /// <summary>The standard deviation of each component of the unbalance.</summary>
    public double Sigma { get; init; }

    /// <summary>What the fit leaves, as a share of the samples, both RMS.</summary>
    public double Misfit { get; init; }

    /// <summary>True if that is large, and also far beyond the readings' noise.</summary>
    public bool IsPoor { get; init; }

    /// <summary>True if the sweep shows no peak of this mode, so that its frequency and damping are assumed.</summary>
    public bool IsAssumed { get; init; }

    public double Hertz => Omega / Math.Tau;

    public Complex At(double speed) => Bow + (Unbalance * Gain(speed));

    public Complex Gain(double speed) =>
        speed * speed / new Complex((Omega * Omega) - (speed * speed), -2 * DampingRatio * Omega * speed);

    /// <summary>The best of a grid of frequencies and dampings near the expected one, and then Gauss-Newton on all six unknowns.</summary>
    public static ModeFit Search(ModalSample[] samples, double expected, double window)
    {
        ModalSample[] Around(double omega, double share) =>
            [.. samples.Where(sample => Math.Abs(sample.Speed - omega) <= share * omega)];

        ModalSample[] near = Around(expected, 0.4);
        ModeFit fit = (
            from step in Enumerable.Range(-60, 121)
            from damping in TriedDampings
            select Linear(near, expected * Math.Exp(0.005 * step), damping)
        ).MinBy(each => each.Cost(near))!;
        near = Around(fit.Omega, Math.Max(window, 3 * fit.DampingRatio)) is { Length: >= 6 } enough ? enough : near;
        for (int pass = 0; pass < 30; pass++)
        {
            var step = fit.Jacobian(near, 6).QR().Solve(fit.Residuals(near));
            double cost = fit.Cost(near);
            if (
                Enumerable
                    .Range(0, 8)
                    .Select(halving => fit.Moved(step * Math.Pow(0.5, halving)))
                    .FirstOrDefault(next => next.DampingRatio > 0 && next.Cost(near) < cost * (1 - 1e-10))
                is not { } better
            )
            {
                break;
            }

            fit = better;
        }

        fit = fit.Judged(near, 6);
        bool isPeak =
            fit.DampingRatio is > 1e-4 and < 0.4
            && Math.Abs(Math.Log(fit.Omega / expected)) < 0.35
            && fit.Unbalance.Magnitude > 3 * fit.Sigma;
        return isPeak
            ? fit
            : Linear(Around(expected, 0.4), expected, 0.03).Judged(Around(expected, 0.4), 4) with
            {
                IsAssumed = true,
            };
    }

    /// <summary>With the frequency and damping fixed, the rest is a straight line in the gain.</summary>
    private static ModeFit Linear(ModalSample[] samples, double omega, double damping)
    {
        var fit = new ModeFit(omega, damping, 0, 0);
        double total = 0,
            squares = 0;
        Complex gains = 0,
            values = 0,
            products = 0;
        foreach (ModalSample sample in samples)
        {
            var (weight, gain) = (1 / (sample.Sigma * sample.Sigma), fit.Gain(sample.Speed));
            (total, squares) = (total + weight, squares + (weight * gain.SquaredMagnitude()));
            (gains, values, products) = (
                gains + (weight * gain),
                values + (weight * sample.Value),
                products + (weight * Complex.Conjugate(gain) * sample.Value)
            );
        }

        Complex unbalance =
            (products - (Complex.Conjugate(gains) * values / total)) / (squares - (gains.SquaredMagnitude() / total));
        return fit with { Unbalance = unbalance, Bow = (values - (unbalance * gains)) / total };
    }

    private static Vector<double> Parts(IEnumerable<Complex> values) =>
        Vector<double>.Build.DenseOfEnumerable(values.SelectMany(value => new[] { value.Real, value.Imaginary }));

    private double Cost(ModalSample[] samples) =>
        samples.Sum(sample => (sample.Value - At(sample.Speed)).SquaredMagnitude() / (sample.Sigma * sample.Sigma));

    private Vector<double> Residuals(ModalSample[] samples) =>
        Parts(samples.Select(sample => (sample.Value - At(sample.Speed)) / sample.Sigma));

    private ModeFit Moved(Vector<double> step) =>
        new(
            Omega * (1 + step[4]),
            DampingRatio + step[5],
            Unbalance + new Complex(step[0], step[1]),
            Bow + new Complex(step[2], step[3])
        );

    /// <summary>By the unbalance's parts, the bow's, the frequency's share and the damping.</summary>
    private Matrix<double> Jacobian(ModalSample[] samples, int unknowns)
    {
        Complex ByDenominator(double speed) => -Unbalance * Gain(speed) * Gain(speed) / (speed * speed);
        Func<double, Complex>[] slopes =
        [
            Gain,
            speed => Complex.ImaginaryOne * Gain(speed),
            _ => 1,
            _ => Complex.ImaginaryOne,
            speed => ByDenominator(speed) * 2 * Omega * new Complex(Omega, -DampingRatio * speed),
            speed => ByDenominator(speed) * new Complex(0, -2 * Omega * speed),
        ];
        return Matrix<double>.Build.DenseOfColumnVectors(
            slopes.Take(unknowns).Select(slope => Parts(samples.Select(sample => slope(sample.Speed) / sample.Sigma)))
        );
    }

    /// <summary>A misfit that goes on from speed to speed does not average out, so it counts for more than noise does.</summary>
    private ModeFit Judged(ModalSample[] samples, int unknowns)
    {
        var (left, jacobian) = (Residuals(samples), Jacobian(samples, unknowns));
        var scaled = jacobian.NormalizeColumns(2);
        var covariance = scaled.TransposeThisAndMultiply(scaled).PseudoInverse();
        double cost = Math.Max(1e-300, Cost(samples)),
            persistence = Math.Clamp(
                Enumerable.Range(2, left.Count - 2).Sum(i => left[i] * left[i - 2]) / cost,
                0,
                0.98
            );
        double variance =
            cost
            / Math.Max(1, left.Count - unknowns)
            * (1 + persistence)
            / (1 - persistence)
            * (covariance[0, 0] + covariance[1, 1])
            / 2;
        double whole = samples.Sum(sample => sample.Value.SquaredMagnitude() / (sample.Sigma * sample.Sigma));
        return this with
        {
            Sigma = Math.Sqrt(variance) / jacobian.Column(0).L2Norm(),
            Misfit = whole > 0 ? Math.Sqrt(cost / whole) : 0,
            IsPoor = cost > PoorShare * PoorShare * whole && cost > PoorSigmas * PoorSigmas * left.Count,
        };
    }
}
