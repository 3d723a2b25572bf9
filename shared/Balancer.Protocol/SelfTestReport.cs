namespace Balancer.Protocol
{
    /// <summary>What the device measures of itself. Levels are in converter counts, at the lowest gain.</summary>
    public sealed class SelfTestReport
    {
        // The built-in signal. The second channel has half the amplitude, and lags 180 degrees more.
        public const double SignalRpm = 1875;
        public const double SignalAmplitude = 600;
        public const double SignalPhase = 60;

        public int Frames;
        public int BurstMicroseconds;
        public int LongestGapMicroseconds;
        public double SkewMicroseconds;

        public double[] Bias = new double[Identity.MaxChannels];
        public double[] Noise = new double[Identity.MaxChannels];
        public double[] SensorLevel = new double[Identity.MaxChannels];

        public int KeyLow;
        public int KeyHigh;
        public int KeyPulses;

        /// <summary>How long the built-in signal took to analyse.</summary>
        public int AnalysisMicroseconds;

        public BurstReading SignalReading = new BurstReading();

        public static SelfTestReport Read(PayloadReader payload)
        {
            var report = new SelfTestReport
            {
                Frames = payload.ReadUInt16(),
                BurstMicroseconds = payload.ReadInt32(),
                LongestGapMicroseconds = payload.ReadInt32(),
                SkewMicroseconds = payload.ReadDouble(),
            };
            for (int i = 0; i < Identity.MaxChannels; i++)
            {
                report.Bias[i] = payload.ReadDouble();
                report.Noise[i] = payload.ReadDouble();
                report.SensorLevel[i] = payload.ReadDouble();
            }

            report.KeyLow = payload.ReadUInt16();
            report.KeyHigh = payload.ReadUInt16();
            report.KeyPulses = payload.ReadUInt16();
            report.AnalysisMicroseconds = payload.ReadInt32();
            report.SignalReading = BurstReading.Read(payload);
            return report;
        }

        public void Write(FrameWriter frame)
        {
            frame.WriteInt16(Frames);
            frame.WriteInt32(BurstMicroseconds);
            frame.WriteInt32(LongestGapMicroseconds);
            frame.WriteDouble(SkewMicroseconds);
            for (int i = 0; i < Identity.MaxChannels; i++)
            {
                frame.WriteDouble(Bias[i]);
                frame.WriteDouble(Noise[i]);
                frame.WriteDouble(SensorLevel[i]);
            }

            frame.WriteInt16(KeyLow);
            frame.WriteInt16(KeyHigh);
            frame.WriteInt16(KeyPulses);
            frame.WriteInt32(AnalysisMicroseconds);
            SignalReading.Write(frame);
        }
    }
}
