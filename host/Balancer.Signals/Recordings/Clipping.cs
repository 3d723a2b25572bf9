namespace Balancer.Signals;

/// <summary>Finds clipping in a recording whose full scale is unknown.</summary>
internal static class Clipping
{
    /// <summary>So many samples in a row at the extreme make a flat top.</summary>
    private const int FlatSamples = 3;

    private const int FewestFlats = 3;

    /// <summary>The band just inside the extreme is this share of the swing.</summary>
    private const double BandShare = 0.03;

    /// <summary>In a coarsely quantised signal the band must take in two levels, so it spans this many steps.</summary>
    private const double BandSteps = 2.5;

    /// <summary>A clean peak of such a signal can hold 1.4 times the samples of those two levels.</summary>
    private const double LeastPileUp = 1.5;

    /// <summary>One for each channel that is clipped.</summary>
    public static IEnumerable<Warning> WarningsFor(Recording recording)
    {
        IEnumerable<Signal> clipped = recording.Channels.Where(channel => IsIn(channel.Values));
        return clipped.Select(channel => SignalWarnings.Clipping(channel.Name));
    }

    private static bool IsIn(double[] values)
    {
        var extremes = SignalLevels.Of(values, outliers: 0);
        return PilesUpAt(values, extremes.High, extremes.Swing) || PilesUpAt(values, extremes.Low, extremes.Swing);
    }

    /// <summary>A clipped signal stays at its extreme, and has more samples there than in the band inside it.</summary>
    private static bool PilesUpAt(double[] values, double extreme, double swing)
    {
        // Most signals have no flat top at all, which this finds far faster than the loop.
        Span<double> flatTop = stackalloc double[FlatSamples];
        flatTop.Fill(extreme);
        if (values.AsSpan().IndexOf(flatTop) < 0)
        {
            return false;
        }

        double smallestStep = swing;
        int atExtreme = 0;
        int inARow = 0;
        int flats = 0;
        foreach (double value in values)
        {
            if (value != extreme)
            {
                inARow = 0;
                smallestStep = Math.Min(smallestStep, Math.Abs(value - extreme));
                continue;
            }

            atExtreme++;
            inARow++;
            if (inARow == FlatSamples)
            {
                flats++;
            }
        }

        if (flats < FewestFlats)
        {
            return false;
        }

        double band = Math.Max(BandShare * swing, BandSteps * smallestStep);
        int inBand = values.Count(value => value != extreme && Math.Abs(value - extreme) <= band);
        return atExtreme > LeastPileUp * inBand;
    }
}
