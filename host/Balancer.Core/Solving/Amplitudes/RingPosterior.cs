using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>
/// A run's true vibration, given its amplitude and what was expected of it, summed over a polar grid.
/// </summary>
/// <param name="Spots">Their chances add up to 1.</param>
/// <param name="Step">From one of the grid's circles to the next.</param>
/// <param name="Misfit">The chi-squared of the likeliest spot.</param>
internal sealed record RingPosterior(Spot[] Spots, double Step, double Misfit)
{
    private const int Circles = 24;
    private const int Directions = 120;

    /// <summary>The grid reaches this many standard deviations either side of the amplitude that was read.</summary>
    private const double HalfWidthSigmas = 4;

    public Complex Mean => Spots.Select(spot => spot.Chance * spot.At).Total();

    /// <summary>As far out as the ring lies on average, in its likeliest direction.</summary>
    public Complex Likeliest =>
        Complex.FromPolarCoordinates(
            Spots.Sum(spot => spot.Chance * spot.At.Magnitude),
            Spots.MaxBy(spot => spot.Chance).At.Phase
        );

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
        return new RingPosterior(spots, step, leastMisfit);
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
            double factor = radius * Chances.ScaledBesselI0(amplitude * radius / (sigma * sigma));
            for (int direction = 0; direction < Directions; direction++)
            {
                Complex at = Angles.Polar(radius, Angles.FullTurn * (direction + 0.5) / Directions);
                double misfit = MisfitOfPrediction(at - expected) + misfitOfAmplitude;
                cells[(circle * Directions) + direction] = new Cell(at, misfit, factor);
            }
        }

        return cells;
    }

    /// <param name="At">The vibration at its centre.</param>
    /// <param name="Misfit">Chi-squared, against the prediction and the amplitude together.</param>
    /// <param name="Factor">For the cell's area, and for how Rice's law differs from the normal.</param>
    private readonly record struct Cell(Complex At, double Misfit, double Factor)
    {
        public double Likelihood(double leastMisfit) => Factor * Math.Exp((leastMisfit - Misfit) / 2);
    }
}
