using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>
/// A run's true vibration, given its amplitude and what was expected of it, summed over a polar grid.
/// </summary>
/// <param name="Mean">Of the whole ring.</param>
/// <param name="Covariance">Sized to have the ring's own 95 % radius.</param>
/// <param name="Misfit">The chi-squared of the likeliest spot.</param>
internal sealed record RingPosterior(VibrationVector Mean, Covariance Covariance, double Misfit)
{
    private const int Circles = 24;
    private const int Directions = 120;

    /// <summary>The grid reaches this many standard deviations either side of the amplitude that was read.</summary>
    private const double HalfWidthSigmas = 4;

    /// <summary>A cell is not a point: it adds a scatter of this share of the grid's step.</summary>
    private const double CellSigmaShare = 0.25;

    /// <summary>From this argument, the Bessel function is taken in its asymptotic form.</summary>
    private const double AsymptoticFrom = 50;

    private const double HeldChance = 0.95;

    /// <param name="sample">The run, of which only the amplitude is known.</param>
    /// <param name="expected">What the other runs predict for it.</param>
    /// <param name="precision">The inverse of that prediction's covariance.</param>
    public static RingPosterior Of(Sample sample, VibrationVector expected, Matrix<double> precision)
    {
        double amplitude = sample.Vibration.Magnitude;
        double inner = Math.Max(0, amplitude - (HalfWidthSigmas * sample.Sigma));
        double outer = amplitude + (HalfWidthSigmas * sample.Sigma);
        double step = (outer - inner) / Circles;
        Cell[] cells = Grid(sample, expected.Value, precision, inner, step);

        double leastMisfit = cells.Min(cell => cell.Misfit);
        double total = cells.Sum(cell => cell.Likelihood(leastMisfit));
        Spot[] spots = [.. cells.Select(cell => new Spot(cell.At, cell.Likelihood(leastMisfit) / total))];

        Complex mean = spots.Select(spot => spot.Chance * spot.At).Total();
        var deviations = spots.Select(spot => Math.Sqrt(spot.Chance) * (spot.At - mean));
        Covariance covariance = Covariance.Of(deviations) + Covariance.Round(CellSigmaShare * step);

        double radius = Math.Max(Radius95(spots, mean), step);
        double scale = Math.Pow(radius / covariance.Radius95(), 2);
        return new RingPosterior(new VibrationVector(mean), scale * covariance, leastMisfit);
    }

    private static Cell[] Grid(Sample sample, Complex expected, Matrix<double> precision, double inner, double step)
    {
        double amplitude = sample.Vibration.Magnitude;
        double sigma = sample.Sigma;
        double xx = precision[0, 0];
        double xy = precision[0, 1];
        double yy = precision[1, 1];
        double MisfitOfPrediction(Complex miss) =>
            (xx * miss.Real * miss.Real)
            + (2 * xy * miss.Real * miss.Imaginary)
            + (yy * miss.Imaginary * miss.Imaginary);

        var cells = new Cell[Circles * Directions];
        for (int circle = 0; circle < Circles; circle++)
        {
            double radius = inner + ((circle + 0.5) * step);
            double misfitOfAmplitude = Math.Pow((radius - amplitude) / sigma, 2);

            // An amplitude's noise follows Rice's law: near zero it can only add.
            double factor = radius * ScaledBesselI0(amplitude * radius / (sigma * sigma));
            for (int direction = 0; direction < Directions; direction++)
            {
                Complex at = Angles.Polar(radius, Angles.FullTurn * (direction + 0.5) / Directions);
                double misfit = MisfitOfPrediction(at - expected) + misfitOfAmplitude;
                cells[(circle * Directions) + direction] = new Cell(at, misfit, factor);
            }
        }

        return cells;
    }

    /// <summary>I0(x) exp(-x).</summary>
    private static double ScaledBesselI0(double x) =>
        x < AsymptoticFrom ? SpecialFunctions.BesselI0(x) * Math.Exp(-x) : 1 / Math.Sqrt(Math.Tau * x);

    private static double Radius95(Spot[] spots, Complex mean)
    {
        double held = 0;
        foreach (Spot spot in spots.OrderBy(spot => (spot.At - mean).SquaredMagnitude()))
        {
            held += spot.Chance;
            if (held >= HeldChance)
            {
                return (spot.At - mean).Magnitude;
            }
        }

        throw new InvalidOperationException("The ring's chances do not add up to 1.");
    }

    /// <param name="At">The vibration at its centre.</param>
    /// <param name="Misfit">Chi-squared, against the prediction and the amplitude together.</param>
    /// <param name="Factor">For the cell's area, and for how Rice's law differs from the normal.</param>
    private readonly record struct Cell(Complex At, double Misfit, double Factor)
    {
        public double Likelihood(double leastMisfit) => Factor * Math.Exp((leastMisfit - Misfit) / 2);
    }

    private readonly record struct Spot(Complex At, double Chance);
}
