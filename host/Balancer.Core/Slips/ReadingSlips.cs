namespace Balancer.Core;

/// <summary>The ways in which a job's readings may not be those that the meter showed.</summary>
internal static class ReadingSlips
{
    /// <summary>That some two points of a run changed places: an estimate, which its pairs share.</summary>
    private const double SwapOdds = 0.012;

    /// <summary>Among more points than this, pairs are too many to try.</summary>
    private const int MostPointsSwapped = 16;

    /// <summary>The instrument's readings can change places too, with its cables.</summary>
    public static IEnumerable<Slip> Swapped(Job job)
    {
        int points = job.Points.Count;
        if (points > MostPointsSwapped)
        {
            yield break;
        }

        foreach (int run in job.IncludedRunIndices().Reverse())
        {
            for (int second = 1; second < points; second++)
            {
                for (int first = 0; first < second; first++)
                {
                    IReadOnlyList<Reading> typed = job.Runs[run].Readings;
                    Job mended = job.WithReading(run, first, typed[second]).WithReading(run, second, typed[first]);
                    yield return new Slip(SuspectKind.PointsSwapped, run, SwapOdds / points, mended)
                    {
                        Point = first,
                        OtherPoint = second,
                    };
                }
            }
        }
    }

    /// <summary>Each typo of each typed amplitude, for a job without phase.</summary>
    public static IEnumerable<Slip> Mistyped(Job job)
    {
        foreach (int run in job.IncludedRunIndices())
        {
            foreach (var (point, typed) in job.Runs[run].Readings.Index().Where(each => each.Item.IsTyped))
            {
                foreach (Typos.Typo typo in Typos.Of(typed.Amplitude))
                {
                    var guess = new Reading(typo.Amplitude, typed.Phase);

                    // A smaller reading has a smaller scatter, and so a higher density, which a misfit leaves out.
                    double density = typed.Amplitude / typo.Amplitude / typo.Stretch;
                    yield return Slip.OfReading(job, run, point, guess, Typos.Odds * typo.Share * density);
                }
            }
        }
    }
}
