using System;
using Balancer.Protocol;

namespace Balancer.Firmware
{
    /// <summary>
    /// The synchronous average: every frame of the whole turns is added to the bin of its shaft angle. Each block of
    /// turns has bins of its own, so that blocks can be compared. All later work is on the bins, not the frames.
    /// </summary>
    internal sealed class AngleBins
    {
        public const int PerTurn = ChannelReading.RevolutionPoints;
        public const int MostBlocks = 10;

        /// <summary>Indexed by block times <see cref="PerTurn"/>, plus bin.</summary>
        public readonly short[] Counts = new short[MostBlocks * PerTurn];
        public readonly int[][] Sums = { new int[MostBlocks * PerTurn], new int[MostBlocks * PerTurn] };

        public readonly long[] SumOfSquares = new long[Identity.MaxChannels];
        public readonly int[] Clipped = new int[Identity.MaxChannels];

        public int Blocks;
        public int Frames;

        private readonly int _lowestCount;
        private readonly int _highestCount;

        public AngleBins(int lowestCount, int highestCount)
        {
            _lowestCount = lowestCount;
            _highestCount = highestCount;
        }

        public int FirstTurnOf(int block, int turns) => ((block * turns) + Blocks - 1) / Blocks;

        public void Fill(Burst burst, TurnMarks marks)
        {
            int[] time = burst.Time;
            short[] first = burst.First;
            short[] second = burst.Second;
            short[] counts = Counts;
            int[] firstSums = Sums[0];
            int[] secondSums = Sums[1];
            int[] markTimes = marks.Times;
            int turns = marks.Turns;
            int lowest = _lowestCount;
            int highest = _highestCount;
            int blocks = turns < MostBlocks ? turns : MostBlocks;
            long firstSquares = 0,
                secondSquares = 0;
            int firstClipped = 0,
                secondClipped = 0;
            Array.Clear(counts, 0, counts.Length);
            Array.Clear(firstSums, 0, firstSums.Length);
            Array.Clear(secondSums, 0, secondSums.Length);

            // A mark is never later than the frame that showed it, so these scans stay inside the burst.
            int i = 0;
            while (time[i] < markTimes[0])
            {
                i++;
            }

            int firstFrame = i;
            for (int turn = 0; turn < turns; turn++)
            {
                // Counting from as many turns earlier as the block's number makes one division give block and bin together.
                int period = markTimes[turn + 1] - markTimes[turn];
                int start = markTimes[turn] - (turn * blocks / turns * period);
                int end = markTimes[turn + 1] - start;
                for (int elapsed = time[i] - start; elapsed < end; elapsed = time[++i] - start)
                {
                    int bin = elapsed * PerTurn / period;
                    counts[bin]++;

                    int value = first[i];
                    firstSums[bin] += value;
                    firstSquares += value * value;
                    if (value < lowest || value > highest)
                    {
                        firstClipped++;
                    }

                    value = second[i];
                    secondSums[bin] += value;
                    secondSquares += value * value;
                    if (value < lowest || value > highest)
                    {
                        secondClipped++;
                    }
                }
            }

            Blocks = blocks;
            Frames = i - firstFrame;
            SumOfSquares[0] = firstSquares;
            SumOfSquares[1] = secondSquares;
            Clipped[0] = firstClipped;
            Clipped[1] = secondClipped;
        }
    }
}
