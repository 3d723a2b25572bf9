using Balancer.Protocol;

namespace Balancer.Firmware
{
    /// <summary>Turns one channel's angle bins into its orders, levels, averaged revolution and standard error.</summary>
    internal sealed class ChannelAnalyser
    {
        private const int Bins = AngleBins.PerTurn;

        private readonly AngleBins _bins;
        private readonly HarmonicFit _fit = new HarmonicFit();
        private readonly int[] _counts = new int[Bins];
        private readonly int[] _sums = new int[Bins];
        private readonly double[] _fitted = new double[Bins];

        public ChannelAnalyser(AngleBins bins) => _bins = bins;

        /// <summary>Call once a burst, before its channels. False if its samples cannot be fitted.</summary>
        public bool Prepare()
        {
            short[] counts = _bins.Counts;
            for (int bin = 0, end = _bins.Blocks * Bins; bin < Bins; bin++)
            {
                int count = 0;
                for (int cell = bin; cell < end; cell += Bins)
                {
                    count += counts[cell];
                }

                _counts[bin] = count;
            }

            return _fit.Prepare(_counts);
        }

        /// <param name="channel">Which channel.</param>
        /// <param name="skewDegrees">How far the shaft turns between the key's sample and this channel's.</param>
        /// <param name="result">Filled in.</param>
        public void Analyse(int channel, double skewDegrees, ChannelReading result)
        {
            int[] cells = _bins.Sums[channel];
            for (int bin = 0, end = _bins.Blocks * Bins; bin < Bins; bin++)
            {
                int sum = 0;
                for (int cell = bin; cell < end; cell += Bins)
                {
                    sum += cells[cell];
                }

                _sums[bin] = sum;
            }

            _fit.Solve(_sums);
            result.Mean = _fit.Coefficients[0];
            result.ClippedSamples = _bins.Clipped[channel];
            ReportOrders(skewDegrees, result);
            ReportRevolution(_bins.SumOfSquares[channel], result);
            result.StandardError = StandardError(cells);
        }

        private void ReportOrders(double skewDegrees, ChannelReading result)
        {
            for (int order = 1; order <= ChannelReading.Orders; order++)
            {
                double cosine = _fit.Coefficients[(2 * order) - 1];
                double sine = _fit.Coefficients[2 * order];

                // Averaging across a bin's width shrinks a harmonic by sin(x) / x.
                double halfBin = order * (Maths.Pi / Bins);
                result.Amplitude[order - 1] =
                    Maths.Sqrt((cosine * cosine) + (sine * sine)) * (1 + (halfBin * halfBin * (1.0 / 6)));
                result.Phase[order - 1] = Maths.WrapDegrees(Maths.Direction(cosine, sine) + (order * skewDegrees));
            }
        }

        private void ReportRevolution(double sumOfSquares, ChannelReading result)
        {
            double total = 0;
            double explained = 0;
            int usedBins = 0;
            for (int bin = 0; bin < Bins; bin++)
            {
                _fitted[bin] = _fit.ValueAt(bin);
                double mean = _fitted[bin];
                if (_counts[bin] > 0)
                {
                    mean = Maths.Divide(_sums[bin], _counts[bin]);
                    total += _sums[bin];
                    explained += mean * _sums[bin];
                    usedBins++;
                }

                double steps = (mean - result.Mean) * ChannelReading.RevolutionStepsPerCount;
                result.Revolution[bin] = (short)(int)(steps < 0 ? steps - 0.5 : steps + 0.5);
            }

            int frames = _bins.Frames;
            result.Rms = Maths.Sqrt(Maths.Divide(sumOfSquares - Maths.Divide(total * total, frames), frames));
            result.Scatter = Maths.Sqrt(Maths.Divide(sumOfSquares - explained, frames - usedBins));
        }

        /// <summary>
        /// From the 1x that each block leaves unexplained. Unlike a figure from the noise level, this sees what is
        /// close to the running speed, such as a neighbouring machine.
        /// </summary>
        private double StandardError(int[] sums)
        {
            short[] counts = _bins.Counts;
            double[] fitted = _fitted;
            float[] cosines = _fit.Cosines;
            float[] sines = _fit.Sines;
            int blocks = _bins.Blocks;
            double squares = 0;
            for (int block = 0, cell = 0; block < blocks; block++)
            {
                double cosine = 0,
                    sine = 0;
                for (int bin = 0; bin < Bins; bin++, cell++)
                {
                    double left = sums[cell] - (counts[cell] * fitted[bin]);
                    cosine += left * cosines[2 * bin];
                    sine += left * sines[2 * bin];
                }

                // These angles are half a bin out, which turns the vector but leaves its length.
                squares += (cosine * cosine) + (sine * sine);
            }

            return Maths.Divide(Maths.Sqrt(Maths.Divide(2 * squares * blocks, blocks - 1)), _bins.Frames);
        }
    }
}
