namespace Balancer.Core;

/// <summary>The covariance of a vector's two components. It need not be round: without phase it seldom is.</summary>
internal readonly record struct Covariance(double XX, double XY, double YY)
{
    private const int Directions = 24;
    private const int SpiralPoints = 400;
    private const double GoldenAngle = 2.399963229728653;

    public static Covariance Round(double sigma) => new(sigma * sigma, 0, sigma * sigma);

    /// <summary>From independent errors, each of one standard deviation.</summary>
    public static Covariance Of(IEnumerable<Complex> errors) =>
        errors.Aggregate(default(Covariance), (sum, error) => sum + error);

    public static Covariance operator +(Covariance left, Covariance right) =>
        new(left.XX + right.XX, left.XY + right.XY, left.YY + right.YY);

    public static Covariance operator +(Covariance spread, Complex error) =>
        spread
        + new Covariance(error.Real * error.Real, error.Real * error.Imaginary, error.Imaginary * error.Imaginary);

    public double MeanSquare => XX + YY;

    private double Major => (MeanSquare / 2) + double.Hypot((XX - YY) / 2, XY);

    private double Minor => Math.Max(0, MeanSquare - Major);

    /// <summary>The radius of the circle that holds the vector 95 times in 100.</summary>
    public double Radius95()
    {
        double major = Major,
            minor = Minor;
        if (!(major > 0))
        {
            return 0;
        }

        // Between the radius of a scatter along a line and that of a round one.
        double low = 1.9 * Math.Sqrt(major),
            high = 2.5 * Math.Sqrt(major);
        for (int halving = 0; halving < 24; halving++)
        {
            double radius = (low + high) / 2,
                outside = 0;
            for (int i = 0; i < Directions; i++)
            {
                double along = Math.Pow(double.CosPi((i + 0.5) / (2 * Directions)), 2);
                outside += Math.Exp(-radius * radius / (2 * ((major * along) + (minor * (1 - along))))) / Directions;
            }

            (low, high) = outside > 0.05 ? (radius, high) : (low, radius);
        }

        return high;
    }

    /// <summary>The range that holds the vector's length 95 times in 100. It starts at 0 where the centre is well inside the scatter.</summary>
    public (double Low, double High) LengthRange(Complex centre)
    {
        double major = Math.Sqrt(Major),
            minor = Math.Sqrt(Minor);
        Complex alongAxes = centre * Complex.FromPolarCoordinates(1, -Math.Atan2(2 * XY, XX - YY) / 2);
        double[] lengths = new double[SpiralPoints];
        for (int i = 0; i < SpiralPoints; i++)
        {
            // A spiral of equally likely points stands in for random draws, so the answer never varies.
            Complex draw = Complex.FromPolarCoordinates(
                Math.Sqrt(-2 * Math.Log((i + 0.5) / SpiralPoints)),
                i * GoldenAngle
            );
            lengths[i] = (alongAxes + new Complex(major * draw.Real, minor * draw.Imaginary)).Magnitude;
        }

        Array.Sort(lengths);
        return centre.Magnitude <= Radius95() / 2
            ? (0, lengths[SpiralPoints * 95 / 100])
            : (lengths[SpiralPoints * 25 / 1000], lengths[SpiralPoints * 975 / 1000]);
    }
}
