using Balancer.Protocol;

namespace Balancer.Firmware
{
    /// <summary>Takes bursts in short steps, so that commands are heard meanwhile, and chooses their gain and pace.</summary>
    internal sealed class Acquisition
    {
        private const int FramesPerStep = 250;

        /// <summary>A whole turn at the slowest rated speed.</summary>
        private const int RangingFrames = 500;

        /// <summary>The share of the converter's span that the signal may fill when a range is chosen.</summary>
        private const double Headroom = 0.6;

        /// <summary>Part of any swing is the converter's own noise, which more gain does not enlarge.</summary>
        private const int ConverterNoiseSwing = 40;

        // Four seconds hold 18 whole turns at 300 rpm. The gap up to the second figure keeps the pace from hunting.
        private const int FewestTurnsAtFullPace = 18;
        private const int MostTurnsAtSlowPace = 90;

        public readonly Burst Burst = new Burst();

        private readonly IBoard _board;
        private readonly ISampler _sampler;
        private readonly Identity _identity;
        private bool _ranging;
        private bool _slow;

        public Acquisition(IBoard board, ISampler sampler, Identity identity)
        {
            _board = board;
            _sampler = sampler;
            _identity = identity;
        }

        public int Percent => _ranging ? 0 : Burst.Count * 100 / Burst.Capacity;

        /// <summary>Begins at the lowest gain: to stay there, or for a short look that chooses the range.</summary>
        public void Start(bool chooseRange)
        {
            _slow = false;
            _ranging = chooseRange && _identity.Gains.Length > 1;
            BeginBurst(0);
        }

        /// <summary>Captures for a quarter of a second or so. Returns true once the burst is complete.</summary>
        public bool Step()
        {
            bool more = _sampler.Fill(Burst, FramesPerStep);
            if (_ranging && (Burst.Count >= RangingFrames || !more))
            {
                _ranging = false;
                BeginBurst(BestRange());
                return false;
            }

            if (!more)
            {
                Burst.SensorsPresent &= SensorLevels.Present(_board);
            }

            return !more;
        }

        public static bool NeedsLowerGain(BurstReading reading) =>
            reading.Range > 0
            && reading.HasVibration
            && reading.Channels[0].ClippedSamples + reading.Channels[1].ClippedSamples > 0;

        /// <summary>Begins the next burst, at the gain and pace that this reading calls for.</summary>
        public void ContinueAfter(BurstReading reading)
        {
            _slow =
                (reading.Key == KeyStatus.Good || reading.Key == KeyStatus.TooSlow)
                && reading.Revolutions < (_slow ? MostTurnsAtSlowPace : FewestTurnsAtFullPace);
            BeginBurst(NeedsLowerGain(reading) ? reading.Range - 1 : reading.Range);
        }

        private void BeginBurst(int range)
        {
            _board.SelectRange(range);
            Burst.Range = range;
            Burst.SensorsPresent = SensorLevels.Present(_board);
            _sampler.Begin(Burst, _slow);
        }

        private int BestRange()
        {
            int first = PeakToPeak(Burst.First);
            int second = PeakToPeak(Burst.Second);
            int swing = first > second ? first : second;

            // The gain comes before the filter, so it could be overloaded by what the filter then hides.
            int unfiltered = SensorLevels.PeakToPeak(_board);
            swing = (unfiltered > swing ? unfiltered : swing) - ConverterNoiseSwing;
            double room = Headroom * (_identity.HighestCount - _identity.LowestCount) * _identity.Gains[0];
            int range = _identity.Gains.Length - 1;
            while (range > 0 && swing * _identity.Gains[range] > room)
            {
                range--;
            }

            return range;
        }

        private int PeakToPeak(short[] samples)
        {
            int least = short.MaxValue;
            int most = 0;
            for (int i = Burst.Count - 1; i >= 0; i--)
            {
                int value = samples[i];
                least = value < least ? value : least;
                most = value > most ? value : most;
            }

            return most - least;
        }
    }
}
