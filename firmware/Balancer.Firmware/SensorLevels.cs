using Balancer.Protocol;

namespace Balancer.Firmware
{
    /// <summary>The sensors' steady outputs, which show whether they are plugged in and which way up they are.</summary>
    internal static class SensorLevels
    {
        private const int QuickSamples = 16;
        private const int SwingSamples = 128;

        /// <summary>Enough to bring 10 counts of noise under 0.1 % of the 2 g of turning a sensor over.</summary>
        private const int PreciseSamples = 512;

        /// <summary>A bit for each channel that has a sensor.</summary>
        public static int Present(IBoard board)
        {
            int present = 0;
            for (int channel = 0; channel < Identity.MaxChannels; channel++)
            {
                present |= Mean(board, channel, QuickSamples) >= Identity.LeastSensorLevel ? 1 << channel : 0;
            }

            return present;
        }

        public static double[] Measure(IBoard board) =>
            new[] { Mean(board, 0, PreciseSamples), Mean(board, 1, PreciseSamples) };

        /// <summary>The larger channel's swing ahead of the anti-alias filter, where a bearing's whine is still whole.</summary>
        public static int PeakToPeak(IBoard board)
        {
            int widest = 0;
            for (int channel = 0; channel < Identity.MaxChannels; channel++)
            {
                int least = int.MaxValue;
                int most = 0;
                for (int i = 0; i < SwingSamples; i++)
                {
                    int level = board.ReadSensorLevel(channel);
                    least = level < least ? level : least;
                    most = level > most ? level : most;
                }

                widest = most - least > widest ? most - least : widest;
            }

            return widest;
        }

        private static double Mean(IBoard board, int channel, int samples)
        {
            int sum = 0;
            for (int i = 0; i < samples; i++)
            {
                sum += board.ReadSensorLevel(channel);
            }

            return Maths.Divide(sum, samples);
        }
    }
}
