using Balancer.Protocol;

namespace Balancer.Firmware
{
    /// <summary>
    /// Least squares for a mean and three harmonics over the angle bins. Plain Fourier sums would let the harmonics
    /// leak into each other, because the bins are not equally full.
    /// </summary>
    internal sealed class HarmonicFit
    {
        /// <summary>The mean, then the cosine and the sine of each order.</summary>
        public const int Terms = 1 + (2 * ChannelReading.Orders);

        private const int Bins = AngleBins.PerTurn;

        /// <summary>The table runs in half bins, since the middle of bin n is at 2n + 1 of them.</summary>
        private const int HalfBinMask = (2 * Bins) - 1;

        public readonly double[] Coefficients = new double[Terms];

        /// <summary>By half bins round the turn.</summary>
        public readonly float[] Cosines = new float[2 * Bins];
        public readonly float[] Sines = new float[2 * Bins];

        private readonly double[] _cholesky = new double[Terms * Terms];
        private readonly double[] _cosineSums = new double[Terms];
        private readonly double[] _sineSums = new double[Terms];

        public HarmonicFit()
        {
            for (int i = 0; i <= HalfBinMask; i++)
            {
                Cosines[i] = Sines[(i + (Bins / 2)) & HalfBinMask] = (float)Maths.Cos(i * (Maths.Pi / Bins));
            }
        }

        /// <summary>Factors the normal equations, which both channels share. False if the samples miss much of the turn.</summary>
        public bool Prepare(int[] counts)
        {
            double[] lower = _cholesky;
            for (int order = 0; order < _cosineSums.Length; order++)
            {
                SumHarmonic(counts, order);
            }

            for (int row = 0; row < Terms; row++)
            {
                for (int column = 0; column <= row; column++)
                {
                    double sum = Product(row, column);
                    for (int k = 0; k < column; k++)
                    {
                        sum -= lower[(row * Terms) + k] * lower[(column * Terms) + k];
                    }

                    lower[(row * Terms) + column] =
                        column < row ? Maths.Divide(sum, lower[(column * Terms) + column]) : Maths.Sqrt(sum);
                }

                if (lower[(row * Terms) + row] <= 0.1 * lower[0])
                {
                    return false;
                }
            }

            return true;
        }

        public void Solve(int[] sums)
        {
            double[] lower = _cholesky;
            double[] x = Coefficients;
            for (int order = 0; order <= ChannelReading.Orders; order++)
            {
                SumHarmonic(sums, order);
            }

            for (int row = 0; row < Terms; row++)
            {
                double sum = Product(row, 0);
                for (int k = 0; k < row; k++)
                {
                    sum -= lower[(row * Terms) + k] * x[k];
                }

                x[row] = Maths.Divide(sum, lower[(row * Terms) + row]);
            }

            for (int row = Terms - 1; row >= 0; row--)
            {
                double sum = x[row];
                for (int k = row + 1; k < Terms; k++)
                {
                    sum -= lower[(k * Terms) + row] * x[k];
                }

                x[row] = Maths.Divide(sum, lower[(row * Terms) + row]);
            }
        }

        public double ValueAt(int bin)
        {
            double[] x = Coefficients;
            double value = x[0];
            for (
                int term = 1, step = (2 * bin) + 1, angle = step;
                term < Terms;
                term += 2, angle = (angle + step) & HalfBinMask
            )
            {
                value += (x[term] * Cosines[angle]) + (x[term + 1] * Sines[angle]);
            }

            return value;
        }

        private void SumHarmonic(int[] weights, int order)
        {
            float[] cosines = Cosines;
            float[] sines = Sines;
            double cosine = 0,
                sine = 0;
            for (int bin = 0, angle = order, step = 2 * order; bin < Bins; bin++, angle = (angle + step) & HalfBinMask)
            {
                double weight = weights[bin];
                cosine += weight * cosines[angle];
                sine += weight * sines[angle];
            }

            _cosineSums[order] = cosine;
            _sineSums[order] = sine;
        }

        /// <summary>The weighted sum of one term times an earlier one, from the harmonics at the sum and the difference of their orders.</summary>
        private double Product(int term, int earlier)
        {
            int sum = ((term + 1) / 2) + ((earlier + 1) / 2);
            int difference = ((term + 1) / 2) - ((earlier + 1) / 2);
            bool isSine = term > 0 && term % 2 == 0;
            bool earlierIsSine = earlier > 0 && earlier % 2 == 0;
            return isSine == earlierIsSine
                ? 0.5 * (_cosineSums[difference] + (isSine ? -_cosineSums[sum] : _cosineSums[sum]))
                : 0.5 * (_sineSums[sum] + (isSine ? _sineSums[difference] : -_sineSums[difference]));
        }
    }
}
