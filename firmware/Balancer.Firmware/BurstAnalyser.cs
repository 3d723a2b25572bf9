using Balancer.Protocol;

namespace Balancer.Firmware
{
    /// <summary>From a burst to a reading: key edges, one mark a turn, angle bins, then each channel.</summary>
    internal sealed class BurstAnalyser
    {
        private const double MicrosecondsPerMinute = 60e6;

        /// <summary>A machine that runs at the very limit wanders a little beyond it.</summary>
        private const double RatedMargin = 0.02;

        public readonly KeyEdges Edges = new KeyEdges();

        private readonly BurstReading _reading = new BurstReading();
        private readonly Identity _identity;
        private readonly TurnMarks _marks;
        private readonly AngleBins _bins;
        private readonly ChannelAnalyser _channels;

        public BurstAnalyser(Identity identity)
        {
            _identity = identity;
            _marks = new TurnMarks(Edges);
            _bins = new AngleBins(identity.LowestCount, identity.HighestCount);
            _channels = new ChannelAnalyser(_bins);
        }

        /// <summary>The result is overwritten by the next call.</summary>
        public BurstReading Analyse(Burst burst)
        {
            BurstReading reading = _reading;
            Edges.Find(burst);
            reading.Key = _marks.Choose(burst.Count == 0 ? 0 : burst.Time[burst.Count - 1]);
            reading.Range = burst.Range;
            reading.Frames = burst.Count;
            reading.Blocks = 0;
            reading.Revolutions = _marks.Turns;
            reading.ExtraPulses = _marks.Extra;
            reading.MissedPulses = _marks.Missed;
            reading.KeyJitter = _marks.Jitter;
            reading.SlowestRpm = reading.FastestRpm = reading.Rpm = RpmBetween(0, _marks.Turns);

            if (reading.HasVibration && reading.Rpm < _identity.MinRpm * (1 - RatedMargin))
            {
                reading.Key = KeyStatus.TooSlow;
            }
            else if (reading.HasVibration && reading.Rpm > _identity.MaxRpm * (1 + RatedMargin))
            {
                reading.Key = KeyStatus.TooFast;
            }
            else if (reading.HasVibration)
            {
                AnalyseVibration(burst, reading);
            }

            return reading;
        }

        private void AnalyseVibration(Burst burst, BurstReading reading)
        {
            _bins.Fill(burst, _marks);
            if (!_channels.Prepare())
            {
                reading.Key = KeyStatus.Erratic;
                return;
            }

            reading.Frames = _bins.Frames;
            reading.Blocks = _bins.Blocks;
            for (int block = 0; block < _bins.Blocks; block++)
            {
                double rpm = RpmBetween(
                    _bins.FirstTurnOf(block, _marks.Turns),
                    _bins.FirstTurnOf(block + 1, _marks.Turns)
                );
                reading.SlowestRpm = rpm < reading.SlowestRpm ? rpm : reading.SlowestRpm;
                reading.FastestRpm = rpm > reading.FastestRpm ? rpm : reading.FastestRpm;
            }

            // A step that starts before the last has settled has a head start, and so seems to have begun early.
            const double Tau = FrontEnd.KeyTimeConstantMicroseconds;
            double headStart = Tau * Maths.Decay(Maths.Divide(MicrosecondsPerMinute / Tau, reading.Rpm));
            double degreesPerMicrosecond = reading.Rpm * (360 / MicrosecondsPerMinute);
            for (int channel = 0; channel < Identity.MaxChannels; channel++)
            {
                _channels.Analyse(
                    channel,
                    (((channel + 1) * burst.Skew) - headStart) * degreesPerMicrosecond,
                    reading.Channels[channel]
                );
                reading.Channels[channel].SensorPresent = burst.HasSensor(channel);
            }
        }

        private double RpmBetween(int firstMark, int lastMark) =>
            Maths.Divide(
                (lastMark - firstMark) * MicrosecondsPerMinute,
                _marks.Times[lastMark] - _marks.Times[firstMark]
            );
    }
}
