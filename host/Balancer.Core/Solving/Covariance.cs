namespace Balancer.Core;

/// <summary>The covariance of a vector's two components. It need not be round: without phase it seldom is.</summary>
internal readonly record struct Covariance(double XX, double XY, double YY)
{
    // In standard deviations along the major axis, the 95 % radius lies between that of a scatter along a line and
    // that of a round one.
    private const double LeastRadius = 1.9;
    private const double MostRadius = 2.5;

    private const int Bisections = 24;

    /// <summary>Over a quarter turn, which by symmetry stands for the whole.</summary>
    private const int Directions = 24;

    private const int SpiralPoints = 400;

    /// <summary>In radians. Turning by this spreads points evenly round a spiral.</summary>
    private const double GoldenAngle = 2.399963229728653;

    // Places among the spiral's points in order of length: 95 % lie below the first, and between the other two.
    private const int OneSidedRank = SpiralPoints * 95 / 100;
    private const int LowRank = SpiralPoints * 25 / 1000;
    private const int HighRank = SpiralPoints * 975 / 1000;

    public double MeanSquare => XX + YY;

    private double MajorVariance => (MeanSquare / 2) + double.Hypot((XX - YY) / 2, XY);

    private double MinorVariance => Math.Max(0, MeanSquare - MajorVariance);

    private double MajorAxisRadians => Math.Atan2(2 * XY, XX - YY) / 2;

    public static Covariance Round(double sigma) => new(sigma * sigma, 0, sigma * sigma);

    /// <summary>From an error of one standard deviation.</summary>
    public static Covariance Of(Complex error) =>
        new(error.Real * error.Real, error.Real * error.Imaginary, error.Imaginary * error.Imaginary);

    /// <summary>From independent errors, each of one standard deviation.</summary>
    public static Covariance Of(IEnumerable<Complex> errors)
    {
        Covariance sum = default;
        foreach (Complex error in errors)
        {
            sum += Of(error);
        }

        return sum;
    }

    public static Covariance operator +(Covariance left, Covariance right) =>
        new(left.XX + right.XX, left.XY + right.XY, left.YY + right.YY);

    public static Covariance operator *(double factor, Covariance covariance) =>
        new(factor * covariance.XX, factor * covariance.XY, factor * covariance.YY);

    /// <summary>Two independent errors, each of one standard deviation, that have this covariance.</summary>
    public Complex[] Axes()
    {
        var major = Complex.FromPolarCoordinates(1, MajorAxisRadians);
        return [Math.Sqrt(MajorVariance) * major, Math.Sqrt(MinorVariance) * major * Complex.ImaginaryOne];
    }

    /// <summary>The radius of the circle that holds the vector 95 times in 100.</summary>
    public double Radius95()
    {
        double major = MajorVariance;
        double minor = MinorVariance;
        if (major <= 0 || double.IsNaN(major))
        {
            return 0;
        }

        double low = LeastRadius * Math.Sqrt(major);
        double high = MostRadius * Math.Sqrt(major);
        for (int bisection = 0; bisection < Bisections; bisection++)
        {
            double radius = (low + high) / 2;
            if (ChanceOutside(radius, major, minor) > Confidence.MissChance)
            {
                low = radius;
            }
            else
            {
                high = radius;
            }
        }

        return high;
    }

    /// <summary>
    /// The range that holds the vibration's amplitude 95 times in 100. It starts at 0 where the centre is well inside
    /// the scatter.
    /// </summary>
    public (double Low, double High) AmplitudeRange(VibrationVector centre)
    {
        double majorSigma = Math.Sqrt(MajorVariance);
        double minorSigma = Math.Sqrt(MinorVariance);
        Complex centreOnAxes = centre.Value * Complex.FromPolarCoordinates(1, -MajorAxisRadians);
        var amplitudes = new double[SpiralPoints];
        for (int i = 0; i < SpiralPoints; i++)
        {
            Complex draw = SpiralPoint(i);
            var error = new Complex(majorSigma * draw.Real, minorSigma * draw.Imaginary);
            amplitudes[i] = (centreOnAxes + error).Magnitude;
        }

        Array.Sort(amplitudes);
        if (centre.Magnitude <= Radius95() / 2)
        {
            return (0, amplitudes[OneSidedRank]);
        }

        return (amplitudes[LowRank], amplitudes[HighRank]);
    }

    private static double ChanceOutside(double radius, double majorVariance, double minorVariance)
    {
        double chance = 0;
        for (int i = 0; i < Directions; i++)
        {
            double halfTurns = (i + 0.5) / (2 * Directions);
            double majorShare = Math.Pow(double.CosPi(halfTurns), 2);
            double variance = (majorVariance * majorShare) + (minorVariance * (1 - majorShare));
            chance += Math.Exp(-radius * radius / (2 * variance)) / Directions;
        }

        return chance;
    }

    /// <summary>
    /// A spiral of equally likely points stands in for standard normal draws, so the answer never varies.
    /// </summary>
    private static Complex SpiralPoint(int index)
    {
        double chanceOutside = (index + 0.5) / SpiralPoints;
        double radius = Math.Sqrt(-2 * Math.Log(chanceOutside));
        return Complex.FromPolarCoordinates(radius, index * GoldenAngle);
    }
}
