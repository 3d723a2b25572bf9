using MathNet.Numerics.Distributions;

namespace Balancer.Core;

/// <summary>
/// For one plane without phase. Given the correction C, a squared level is linear in its two other unknowns:
/// u² = g² |W - C|² + B². This fits them at one guess at the scatter, and integrates them out.
/// </summary>
internal sealed class LevelFit
{
    /// <summary>The chance that typed amplitudes are overall levels, with a background that matters.</summary>
    private const double OverallLevelPrior = 0.4;

    /// <summary>
    /// Drift and misplaced weights move even a quiet run. They are taken as this share of the scatter, at the level of
    /// the first run.
    /// </summary>
    private const double WanderShare = 0.15;

    /// <summary>A fit with more chi-squared than this has no chance that could be added up.</summary>
    private const double Hopeless = 1400;

    private readonly double[] _squares;
    private readonly double[] _precisions;
    private readonly double _firstLevel;
    private readonly double _backgroundPrior;

    // Sums over the runs, each weighted by its precision: of 1, of u², and of its square.
    private readonly double _sum;
    private readonly double _sumOfSquares;
    private readonly double _sumOfFourths;

    /// <param name="row">Its levels are scaled so that the loudest is 1.</param>
    /// <param name="guess">At the scatter.</param>
    /// <param name="loudest">The scale.</param>
    public LevelFit(Row row, Roughness guess, double loudest)
    {
        Guess = guess;
        _firstLevel = Math.Max(row.Samples[0].Level / loudest, guess.Scatter);
        _backgroundPrior = Background.IsPossible(row) ? OverallLevelPrior : 0;
        _squares = new double[row.Samples.Count];
        _precisions = new double[row.Samples.Count];
        LogFactor = Math.Log(guess.Prior);
        foreach (var (run, sample) in row.Samples.Index())
        {
            double level = sample.Vibration.Magnitude / loudest;
            double wander = WanderShare * guess.Scatter * _firstLevel;
            double sigma = double.Hypot(sample.SigmaWith(guess.Scatter) / loudest, wander);
            double sigmaOfSquare = 2 * sigma * double.Hypot(level, sigma);
            _squares[run] = level * level;
            _precisions[run] = 1 / (sigmaOfSquare * sigmaOfSquare);
            LogFactor -= Math.Log(sigma);
            _sum += _precisions[run];
            _sumOfSquares += _precisions[run] * _squares[run];
            _sumOfFourths += _precisions[run] * _squares[run] * _squares[run];
        }
    }

    public Roughness Guess { get; }

    /// <summary>The logarithm of a factor that all of its chances share.</summary>
    public double LogFactor { get; }

    /// <summary>Fits of the 1x alone, and with a background.</summary>
    /// <param name="squaredDistances">From each run's weights to the correction.</param>
    public (Result Alone, Result WithBackground) At(double[] squaredDistances)
    {
        double sumOfDistances = 0;
        double sumOfSquaredDistances = 0;
        double sumOfProducts = 0;
        for (int run = 0; run < _squares.Length; run++)
        {
            double weighted = _precisions[run] * squaredDistances[run];
            sumOfDistances += weighted;
            sumOfSquaredDistances += weighted * squaredDistances[run];
            sumOfProducts += weighted * _squares[run];
        }

        var sums = new Sums(sumOfDistances, sumOfSquaredDistances, sumOfProducts);
        return (Alone(sums), WithBackground(sums));
    }

    /// <summary>Every size of gain is as likely as any other, so its density goes as its inverse.</summary>
    private static double ChanceOfGain(double squaredGain, double variance) =>
        Math.Sqrt(Math.Tau * variance / ((squaredGain * squaredGain) + variance));

    private Result Alone(Sums sums)
    {
        double squaredGain = sums.Products / sums.SquaredDistances;
        double variance = 1 / sums.SquaredDistances;
        double misfit = _sumOfFourths - (squaredGain * sums.Products);
        if (misfit > Hopeless || !(squaredGain > 0))
        {
            return default;
        }

        double chance = (1 - _backgroundPrior) * ChanceOfGain(squaredGain, variance) * Math.Exp(-misfit / 2);
        return new Result(chance, misfit, squaredGain, variance, SquaredBackground: 0);
    }

    private Result WithBackground(Sums sums)
    {
        double determinant = (sums.SquaredDistances * _sum) - (sums.Distances * sums.Distances);
        double squaredGain = ((sums.Products * _sum) - (sums.Distances * _sumOfSquares)) / determinant;
        double squaredBackground = (_sumOfSquares - (squaredGain * sums.Distances)) / _sum;
        double misfit = _sumOfFourths - (squaredGain * sums.Products) - (squaredBackground * _sumOfSquares);
        if (_backgroundPrior == 0 || misfit > Hopeless || !(determinant > 0 && squaredGain > 0))
        {
            return default;
        }

        // B is as likely to be any share of the first level as any other, and B² cannot be negative.
        double sigma = Math.Sqrt(sums.SquaredDistances / determinant);
        double positive = Math.Max(0, squaredBackground);
        double density =
            Normal.CDF(0, sigma, squaredBackground) / (2 * _firstLevel * Math.Sqrt(positive + (sigma / 2)));
        double chanceOfBackground = _backgroundPrior * density * Math.Sqrt(Math.Tau / _sum);

        double variance = _sum / determinant;
        double chance = chanceOfBackground * ChanceOfGain(squaredGain, variance) * Math.Exp(-misfit / 2);
        double misfitIfNegative = Math.Pow(Math.Min(0, squaredBackground) / sigma, 2);
        return new Result(chance, misfit + misfitIfNegative, squaredGain, variance, positive);
    }

    /// <param name="Chance">In proportion, and but for <see cref="LogFactor"/>.</param>
    /// <param name="Misfit">Chi-squared.</param>
    /// <param name="SquaredGain">g².</param>
    /// <param name="Variance">Of g².</param>
    /// <param name="SquaredBackground">B².</param>
    public readonly record struct Result(
        double Chance,
        double Misfit,
        double SquaredGain,
        double Variance,
        double SquaredBackground
    );

    private readonly record struct Sums(double Distances, double SquaredDistances, double Products);
}
