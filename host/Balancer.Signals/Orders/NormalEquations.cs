using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Signals;

/// <summary>
/// The sums for a least-squares fit of harmonics of shaft angle. The terms are the mean, then a cosine and a sine of
/// each order. A product of two harmonics is a sum of two others, so six sums of harmonics give the whole Gram matrix.
/// </summary>
internal sealed class NormalEquations(int orders)
{
    /// <summary><see cref="AddTurn"/> is written out for just so many.</summary>
    public const int MostOrders = 3;

    public const int MeanTerm = 0;

    /// <summary>In radians. Up to here a step's series is good to 1e-12, and much quicker than a sine.</summary>
    private const double SmallStep = 0.1;

    // The coefficients of the Taylor series of the cosine and the sine: one over each factorial.
    private const double Taylor2 = 1.0 / 2;
    private const double Taylor3 = 1.0 / 6;
    private const double Taylor4 = 1.0 / 24;
    private const double Taylor5 = 1.0 / 120;
    private const double Taylor6 = 1.0 / 720;
    private const double Taylor7 = 1.0 / 5040;

    /// <summary>At index k, the sum over the samples of exp(i k angle).</summary>
    private readonly Complex[] _harmonics = new Complex[(2 * MostOrders) + 1];

    /// <summary>At index k, the sum over the samples of value x exp(i k angle).</summary>
    private readonly Complex[] _moments = new Complex[MostOrders + 1];

    public double SumOfSquares { get; private set; }

    public static int TermCount(int orders) => 1 + (2 * orders);

    public static int CosineTerm(int order) => (2 * order) - 1;

    public static int SineTerm(int order) => 2 * order;

    /// <summary>The left side: for each pair of terms, the sum of their product.</summary>
    public Matrix<double> Gram() => Matrix<double>.Build.Dense(TermCount(orders), TermCount(orders), SumOfProduct);

    /// <summary>The right side: for each term, the sum of its product with the values.</summary>
    public Vector<double> Moments() => Vector<double>.Build.Dense(TermCount(orders), Moment);

    /// <summary>Adds the samples that lie in one turn, with the offset taken from each value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTurn(ReadOnlySpan<double> seconds, ReadOnlySpan<double> values, double offset, TurnSpan turn)
    {
        double turnsPerSecond = 1 / (turn.End - turn.Start);
        double lastAngle = 0;
        Complex first = Complex.One;

        double sum = 0;
        double squares = 0;
        Complex firstMoment = Complex.Zero;
        Complex secondMoment = Complex.Zero;
        Complex thirdMoment = Complex.Zero;
        Span<Complex> harmonics = _harmonics;
        for (int i = 0; i < seconds.Length; i++)
        {
            double share = (seconds[i] - turn.Start) * turnsPerSecond;
            double angle = Math.Tau * (share - (turn.Bend * share * (1 - share)));
            double step = angle - lastAngle;
            lastAngle = angle;

            first = step < SmallStep ? first * SmallRotation(step) : Complex.FromPolarCoordinates(1, angle);
            Complex second = first * first;
            Complex third = second * first;

            double value = values[i] - offset;
            sum += value;
            squares += value * value;
            firstMoment += Scaled(first, value);
            secondMoment += Scaled(second, value);
            thirdMoment += Scaled(third, value);

            harmonics[1] += first;
            harmonics[2] += second;
            harmonics[3] += third;
            harmonics[4] += second * second;
            harmonics[5] += third * second;
            harmonics[6] += third * third;
        }

        harmonics[0] += seconds.Length;
        _moments[0] += sum;
        _moments[1] += firstMoment;
        _moments[2] += secondMoment;
        _moments[3] += thirdMoment;
        SumOfSquares += squares;
    }

    /// <summary>exp(i step), by the two series in Horner's form.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex SmallRotation(double step)
    {
        double square = step * step;
        double cosine = 1 - (square * (Taylor2 - (square * (Taylor4 - (square * Taylor6)))));
        double sine = step * (1 - (square * (Taylor3 - (square * (Taylor5 - (square * Taylor7))))));
        return new Complex(cosine, sine);
    }

    /// <summary>The product, without the checks for infinity that the operator makes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex Scaled(Complex harmonic, double value) =>
        new(value * harmonic.Real, value * harmonic.Imaginary);

    /// <summary>The mean counts as the cosine of order 0.</summary>
    private static int OrderOf(int term) => (term + 1) / 2;

    private static bool IsSine(int term) => term != MeanTerm && term % 2 == 0;

    private double Moment(int term)
    {
        Complex moment = _moments[OrderOf(term)];
        return IsSine(term) ? moment.Imaginary : moment.Real;
    }

    private double SumOfProduct(int row, int column)
    {
        Complex ofSum = Harmonic(OrderOf(row) + OrderOf(column));
        Complex ofDifference = Harmonic(OrderOf(row) - OrderOf(column));
        double twice = (IsSine(row), IsSine(column)) switch
        {
            // 2 cos a cos b = cos(a - b) + cos(a + b)
            (false, false) => ofDifference.Real + ofSum.Real,

            // 2 sin a sin b = cos(a - b) - cos(a + b)
            (true, true) => ofDifference.Real - ofSum.Real,

            // 2 sin a cos b = sin(a + b) + sin(a - b)
            (true, false) => ofSum.Imaginary + ofDifference.Imaginary,

            // 2 cos a sin b = sin(a + b) - sin(a - b)
            (false, true) => ofSum.Imaginary - ofDifference.Imaginary,
        };
        return twice / 2;
    }

    private Complex Harmonic(int order) => order >= 0 ? _harmonics[order] : Complex.Conjugate(_harmonics[-order]);
}
