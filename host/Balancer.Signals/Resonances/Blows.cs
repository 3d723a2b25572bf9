namespace Balancer.Signals;

/// <summary>Finds the blows in a bump test's recording, by its envelope.</summary>
internal static class Blows
{
    /// <summary>The envelope is the greatest deflection in each block of this length.</summary>
    private const double BlockSeconds = 0.05;

    /// <summary>The quiet level is what one block in so many stays under.</summary>
    private const int BlocksPerQuietBlock = 10;

    /// <summary>A blow must be over this many times the quiet level.</summary>
    private const double LeastContrast = 3;

    /// <summary>A blow begins where the deflection first passes this share of its greatest.</summary>
    private const double OnsetShare = 0.2;

    private const int SamplesBeforeOnset = 2;

    /// <summary>The next blow is looked for from this many blocks after the hardest.</summary>
    private const int BlocksToNextBlow = 3;

    /// <summary>It must be over this share of the hardest.</summary>
    private const double LeastNextShare = 0.1;

    /// <summary>It must also be over this many times the two blocks before it.</summary>
    private const double LeastNextJump = 2;

    private const int FewestSamples = 32;
    private const int MostSamples = 1 << 17;

    /// <summary>From where the hardest begins to where the next does, or the recording ends.</summary>
    /// <param name="recording">Evenly sampled.</param>
    public static Recording Hardest(Recording recording)
    {
        double[] deflections = Deflections(recording);
        int blockLength = Math.Max(1, (int)(BlockSeconds / recording.Step));
        double[] envelope = [.. deflections.Chunk(blockLength).Select(block => block.Max())];
        int top = Array.IndexOf(envelope, envelope.Max());
        RequireBlow(envelope, top);

        int searchFrom = Math.Max(0, top - 1) * blockLength;
        int onset = Array.FindIndex(deflections, searchFrom, deflection => deflection > OnsetShare * envelope[top]);
        int end = Math.Min(onset + MostSamples, EndBlock(envelope, top) * blockLength);
        Recording ringing = recording.Slice(Math.Max(0, onset - SamplesBeforeOnset), end);
        if (ringing.Seconds.Length < FewestSamples)
        {
            throw new NoSignalException(
                Say($"The recording ends too soon after the blow. Record until the machine is quiet.")
            );
        }

        return ringing;
    }

    /// <summary>For each sample, the farthest that any channel is from its mean.</summary>
    private static double[] Deflections(Recording recording)
    {
        double[] deflections = new double[recording.Seconds.Length];
        foreach (Signal channel in recording.Channels)
        {
            double mean = channel.Values.Average();
            for (int i = 0; i < deflections.Length; i++)
            {
                deflections[i] = Math.Max(deflections[i], Math.Abs(channel.Values[i] - mean));
            }
        }

        return deflections;
    }

    private static void RequireBlow(double[] envelope, int top)
    {
        double quietLevel = envelope.Order().ElementAt(envelope.Length / BlocksPerQuietBlock);
        bool standsOut = envelope[top] > LeastContrast * quietLevel;
        if (!standsOut)
        {
            throw new NoSignalException(
                Say(
                    $"""
                    There is no blow that dies away in this recording. Stop the machine, strike it once, and record
                    until it is quiet.
                    """
                )
            );
        }
    }

    /// <summary>The block before the next blow, or the end of the envelope if there is none.</summary>
    private static int EndBlock(double[] envelope, int top)
    {
        for (int block = top + BlocksToNextBlow; block < envelope.Length; block++)
        {
            double justBefore = Math.Max(envelope[block - 1], envelope[block - 2]);
            double least = Math.Max(LeastNextShare * envelope[top], LeastNextJump * justBefore);
            if (envelope[block] > least)
            {
                return block - 1;
            }
        }

        return envelope.Length;
    }
}
