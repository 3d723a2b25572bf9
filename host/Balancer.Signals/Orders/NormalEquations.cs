using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Signals;

/// <summary>
/// The sums for fitting a mean, then a cosine and a sine of each order. A product of two harmonics is a sum of two
/// others, so six sums of harmonics give the whole Gram matrix.
/// </summary>
internal sealed class NormalEquations(int orders)
{
    private readonly Complex[] _harmonics = new Complex[(2 * OrderFit.MostOrders) + 1],
        _moments = new Complex[OrderFit.MostOrders + 1];

    public Matrix<double> Gram => Matrix<double>.Build.Dense(1 + (2 * orders), 1 + (2 * orders), (row, column) =>
        {
            int first = (row + 1) / 2,
                second = (column + 1) / 2;
            Complex sum = _harmonics[first + second],
                difference = first >= second
                    ? _harmonics[first - second]
                    : Complex.Conjugate(_harmonics[second - first]);
            return (IsSine(row), IsSine(column)) switch
                {
                    (false, false) => (difference + sum).Real,
                    (true, true) => (difference - sum).Real,
                    (true, false) => (sum + difference).Imaginary,
                    (false, true) => (sum - difference).Imaginary,
                } / 2;
        });

    public Vector<double> Moments =>
        Vector<double>.Build.Dense(1 + (2 * orders), term =>
            IsSine(term) ? _moments[term / 2].Imaginary : _moments[(term + 1) / 2].Real
        );

    public double Squares { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTurn(
        ReadOnlySpan<double> seconds,
        ReadOnlySpan<double> values,
        double offset,
        double start,
        double end,
        double bend
    )
    {
        double rate = 1 / (end - start),
            squares = 0,
            sum = 0,
            last = 0;
        Complex first = 1,
            moment1 = 0,
            moment2 = 0,
            moment3 = 0;
        Span<Complex> harmonics = _harmonics;
        for (int i = 0; i < seconds.Length; i++)
        {
            double share = (seconds[i] - start) * rate,
                value = values[i] - offset,
                angle = Math.Tau * (share - (bend * share * (1 - share)));

            // A small step's series is good to 1e-12, and much quicker than a sine.
            double step = angle - last,
                square = step * step;
            first =
                step < 0.1
                    ? first
                        * new Complex(
                            1 - (square * (1.0 / 2 - (square * (1.0 / 24 - (square * (1.0 / 720)))))),
                            step * (1 - (square * (1.0 / 6 - (square * (1.0 / 120 - (square * (1.0 / 5040)))))))
                        )
                    : Complex.FromPolarCoordinates(1, angle);
            Complex second = first * first,
                third = second * first;
            (last, sum, squares) = (angle, sum + value, squares + (value * value));
            moment1 += new Complex(value * first.Real, value * first.Imaginary);
            moment2 += new Complex(value * second.Real, value * second.Imaginary);
            moment3 += new Complex(value * third.Real, value * third.Imaginary);
            harmonics[1] += first;
            harmonics[2] += second;
            harmonics[3] += third;
            harmonics[4] += second * second;
            harmonics[5] += third * second;
            harmonics[6] += third * third;
        }

        harmonics[0] += seconds.Length;
        (_moments[0], _moments[1], _moments[2], _moments[3]) = (
            _moments[0] + sum,
            _moments[1] + moment1,
            _moments[2] + moment2,
            _moments[3] + moment3
        );
        Squares += squares;
    }

    private static bool IsSine(int term) => term > 0 && term % 2 == 0;
}
