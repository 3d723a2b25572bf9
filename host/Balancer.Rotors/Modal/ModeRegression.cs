using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Rotors;

/// <summary>Weighted least squares of a <see cref="ModeFit"/> on some samples (J. V. Ferreira 1989).</summary>
internal sealed class ModeRegression(ModalSample[] samples)
{
    /// <summary>The parts of the unbalance and of the bow.</summary>
    public const int LinearUnknowns = 4;

    /// <summary>Those, the frequency and the damping.</summary>
    public const int AllUnknowns = 6;

    // The unknowns' places in a step, and among the Jacobian's columns.
    private const int UnbalanceReal = 0;
    private const int UnbalanceImaginary = 1;
    private const int BowReal = 2;
    private const int BowImaginary = 3;
    private const int FrequencyShare = 4;
    private const int Damping = 5;

    /// <summary>A sample's real part and its imaginary part.</summary>
    private const int RowsPerSample = 2;

    private const int MostPasses = 30;

    /// <summary>How many lengths of a step are tried, each half of the last.</summary>
    private const int StepLengths = 8;

    /// <summary>A step must take this share off the cost.</summary>
    private const double LeastImprovement = 1e-10;

    /// <summary>Keeps a perfect fit from dividing by zero.</summary>
    private const double LeastCost = 1e-300;

    /// <summary>At 1, the variance would be infinite.</summary>
    private const double MostAutocorrelation = 0.98;

    /// <summary>A fit is poor if it leaves more than this share of the samples, both RMS.</summary>
    private const double PoorShare = 0.15;

    /// <summary>What a poor fit leaves is also more than this many of the samples' standard deviations.</summary>
    private const double PoorSigmas = 6;

    /// <summary>The sum of the squared residuals, each in its standard deviations.</summary>
    public double Cost(ModeFit fit) =>
        samples.Sum(sample => Residual(fit, sample).SquaredMagnitude() / sample.Variance);

    /// <summary>With the frequency and damping fixed, the rest is a straight line in the gain.</summary>
    public ModeFit Linear(double omega, double damping)
    {
        var resonance = new ModeFit(omega, damping, Unbalance: 0, Bow: 0);
        double sumOfWeights = 0;
        double sumOfSquaredGains = 0;
        Complex sumOfGains = 0;
        Complex sumOfValues = 0;
        Complex sumOfProducts = 0;
        foreach (ModalSample sample in samples)
        {
            double weight = 1 / sample.Variance;
            Complex gain = resonance.Gain(sample.Speed);
            sumOfWeights += weight;
            sumOfSquaredGains += weight * gain.SquaredMagnitude();
            sumOfGains += weight * gain;
            sumOfValues += weight * sample.Value;
            sumOfProducts += weight * Complex.Conjugate(gain) * sample.Value;
        }

        Complex centredProducts = sumOfProducts - (Complex.Conjugate(sumOfGains) * sumOfValues / sumOfWeights);
        double centredSquares = sumOfSquaredGains - (sumOfGains.SquaredMagnitude() / sumOfWeights);
        Complex slope = centredProducts / centredSquares;
        Complex intercept = (sumOfValues - (slope * sumOfGains)) / sumOfWeights;
        return resonance with { Unbalance = slope, Bow = intercept };
    }

    /// <summary>On all six unknowns, until no step improves the fit.</summary>
    public ModeFit GaussNewton(ModeFit start)
    {
        ModeFit fit = start;
        for (int pass = 0; pass < MostPasses; pass++)
        {
            Vector<double> step = Jacobian(fit, AllUnknowns).QR().Solve(Residuals(fit));
            ModeFit? better = LineSearch(fit, step);
            if (better is null)
            {
                break;
            }

            fit = better;
        }

        return fit;
    }

    /// <summary>The same fit with its standard deviation and its misfit, given how many unknowns were fitted.</summary>
    public ModeFit WithErrors(ModeFit fit, int unknowns)
    {
        double cost = Math.Max(LeastCost, Cost(fit));
        double signal = samples.Sum(sample => sample.Value.SquaredMagnitude() / sample.Variance);
        int rows = RowsPerSample * samples.Length;
        bool isLarge = cost > PoorShare * PoorShare * signal;
        bool isBeyondNoise = cost > PoorSigmas * PoorSigmas * rows;
        return fit with
        {
            Sigma = SigmaOfUnbalance(fit, unknowns, cost),
            Misfit = signal > 0 ? Math.Sqrt(cost / signal) : 0,
            IsPoor = isLarge && isBeyondNoise,
        };
    }

    private static Complex Residual(ModeFit fit, ModalSample sample) => sample.Value - fit.At(sample.Speed);

    private static ModeFit Moved(ModeFit fit, Vector<double> step) =>
        new(
            fit.Omega * (1 + step[FrequencyShare]),
            fit.DampingRatio + step[Damping],
            fit.Unbalance + new Complex(step[UnbalanceReal], step[UnbalanceImaginary]),
            fit.Bow + new Complex(step[BowReal], step[BowImaginary])
        );

    /// <summary>The derivative of h by one unknown.</summary>
    private static Complex Derivative(ModeFit fit, int unknown, double speed)
    {
        Complex gain = fit.Gain(speed);
        Complex byDenominator = -fit.Unbalance * gain * gain / (speed * speed);
        return unknown switch
        {
            UnbalanceReal => gain,
            UnbalanceImaginary => Complex.ImaginaryOne * gain,
            BowReal => Complex.One,
            BowImaginary => Complex.ImaginaryOne,
            FrequencyShare => byDenominator * 2 * fit.Omega * new Complex(fit.Omega, -fit.DampingRatio * speed),
            Damping => byDenominator * new Complex(0, -2 * fit.Omega * speed),
            _ => throw new ArgumentOutOfRangeException(nameof(unknown)),
        };
    }

    /// <summary>Of each residual with the same part of the one at the speed before.</summary>
    private static double Autocorrelation(Vector<double> residuals, double sumOfSquares)
    {
        double sumOfProducts = 0;
        for (int row = RowsPerSample; row < residuals.Count; row++)
        {
            sumOfProducts += residuals[row] * residuals[row - RowsPerSample];
        }

        return sumOfProducts / sumOfSquares;
    }

    /// <summary>Halves the step until it lowers the cost and keeps the damping above 0. Null if none does.</summary>
    private ModeFit? LineSearch(ModeFit fit, Vector<double> step)
    {
        double costToBeat = Cost(fit) * (1 - LeastImprovement);
        for (int halvings = 0; halvings < StepLengths; halvings++)
        {
            ModeFit moved = Moved(fit, step * Math.Pow(0.5, halvings));
            if (moved.DampingRatio > 0 && Cost(moved) < costToBeat)
            {
                return moved;
            }
        }

        return null;
    }

    private double SigmaOfUnbalance(ModeFit fit, int unknowns, double cost)
    {
        Vector<double> residuals = Residuals(fit);
        int degreesOfFreedom = Math.Max(1, residuals.Count - unknowns);

        // A misfit that goes on from speed to speed does not average out, so it counts for more than noise does.
        double autocorrelation = Math.Clamp(Autocorrelation(residuals, cost), 0, MostAutocorrelation);
        double residualVariance = cost / degreesOfFreedom * (1 + autocorrelation) / (1 - autocorrelation);

        // The covariance is that of columns of length 1. The unbalance's two columns share the length that undoes it.
        Matrix<double> jacobian = Jacobian(fit, unknowns);
        Matrix<double> scaled = jacobian.NormalizeColumns(2);
        Matrix<double> covariance = scaled.TransposeThisAndMultiply(scaled).PseudoInverse();
        double bothParts =
            covariance[UnbalanceReal, UnbalanceReal] + covariance[UnbalanceImaginary, UnbalanceImaginary];
        double scaledVariance = residualVariance * bothParts / 2;
        return Math.Sqrt(scaledVariance) / jacobian.Column(UnbalanceReal).L2Norm();
    }

    private Vector<double> Residuals(ModeFit fit) => WeightedRows(sample => Residual(fit, sample));

    private Matrix<double> Jacobian(ModeFit fit, int unknowns)
    {
        Vector<double> Column(int unknown) => WeightedRows(sample => Derivative(fit, unknown, sample.Speed));

        return Matrix<double>.Build.DenseOfColumnVectors(Enumerable.Range(0, unknowns).Select(Column));
    }

    /// <summary>The two parts of a value at each sample, in that sample's standard deviations.</summary>
    private Vector<double> WeightedRows(Func<ModalSample, Complex> valueAt)
    {
        Vector<double> rows = Vector<double>.Build.Dense(RowsPerSample * samples.Length);
        for (int i = 0; i < samples.Length; i++)
        {
            Complex weighted = valueAt(samples[i]) / samples[i].Sigma;
            rows[RowsPerSample * i] = weighted.Real;
            rows[(RowsPerSample * i) + 1] = weighted.Imaginary;
        }

        return rows;
    }
}
