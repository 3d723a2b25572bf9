using Balancer.Protocol;

namespace Balancer.Firmware
{
    /// <summary>Judges the board from a burst that it has just taken, and the computation from a burst that is made up.</summary>
    internal sealed class SelfTest
    {
        private const int FrameMicroseconds = 997;
        private const int TurnMicroseconds = (int)(60e6 / SelfTestReport.SignalRpm);
        private const int Bias = 1440,
            KeyLow = 200,
            KeySwing = 2400;

        private readonly SelfTestReport _report = new SelfTestReport();
        private readonly IBoard _board;
        private readonly BurstAnalyser _analyser;

        public SelfTest(IBoard board, BurstAnalyser analyser)
        {
            _board = board;
            _analyser = analyser;
        }

        public void JudgeBoard(Burst burst)
        {
            int longestGap = 0;
            for (int i = 1; i < burst.Count; i++)
            {
                int gap = burst.Time[i] - burst.Time[i - 1];
                longestGap = gap > longestGap ? gap : longestGap;
            }

            _report.Frames = burst.Count;
            _report.BurstMicroseconds = burst.Count == 0 ? 0 : burst.Time[burst.Count - 1] - burst.Time[0];
            _report.LongestGapMicroseconds = longestGap;
            _report.SkewMicroseconds = burst.Skew;
            _report.SensorLevel = SensorLevels.Measure(_board);
            for (int channel = 0; channel < Identity.MaxChannels; channel++)
            {
                JudgeChannel(burst.Channel(channel), burst.Count, channel);
            }

            _analyser.Edges.Find(burst);
            _report.KeyLow = _analyser.Edges.LowLevel;
            _report.KeyHigh = _analyser.Edges.HighLevel;
            _report.KeyPulses = _analyser.Edges.Count;
        }

        /// <summary>Overwrites the burst.</summary>
        public SelfTestReport JudgeComputation(Burst burst)
        {
            MakeSignal(burst);
            int start = (int)_board.Timer();
            _report.SignalReading = _analyser.Analyse(burst);
            _report.AnalysisMicroseconds = (int)_board.Timer() - start;
            return _report;
        }

        private static void MakeSignal(Burst burst)
        {
            // Each sample of a cosine follows from the two before it.
            const double Step = 2 * Maths.Pi * FrameMicroseconds / TurnMicroseconds;
            const double Lag = SelfTestReport.SignalPhase * Maths.Pi / 180;
            double twiceCosine = 2 * Maths.Cos(Step);
            double before = SelfTestReport.SignalAmplitude * Maths.Cos(-Step - Lag);
            double now = SelfTestReport.SignalAmplitude * Maths.Cos(-Lag);
            for (int i = 0; i < Burst.Capacity; i++)
            {
                int time = i * FrameMicroseconds;
                int left = (int)(
                    KeySwing * Maths.Decay(time % TurnMicroseconds * (1.0 / FrontEnd.KeyTimeConstantMicroseconds))
                );
                burst.Time[i] = time;
                burst.Key[i] = (short)(KeyLow + (time / TurnMicroseconds % 2 == 0 ? left : KeySwing - left));
                burst.First[i] = (short)(int)(Bias + 0.5 + now);
                burst.Second[i] = (short)(int)(Bias + 0.5 - (0.5 * now));
                double next = (twiceCosine * now) - before;
                before = now;
                now = next;
            }

            burst.Count = Burst.Capacity;
            burst.Skew = 0;
        }

        private void JudgeChannel(short[] samples, int count, int channel)
        {
            int sum = 0;
            long squares = 0;
            for (int i = 0; i < count; i++)
            {
                int value = samples[i];
                sum += value;
                squares += value * value;
            }

            double mean = Maths.Divide(sum, count);
            _report.Bias[channel] = mean;
            _report.Noise[channel] = Maths.Sqrt(Maths.Divide(squares, count) - (mean * mean));
        }
    }
}
