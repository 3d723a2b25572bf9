namespace Balancer.Signals;

/// <summary>
/// A 0/1 key's edge is unsure by half a sample. That averages out, unless every turn is the same whole number of
/// samples.
/// </summary>
internal static class LockedKey
{
    /// <summary>With this many turns a sample longer or shorter than the rest, the key is not locked.</summary>
    private const int FewestSlips = 2;

    /// <summary>Half a sample as radians of shaft angle; or 0 if the key is not locked to the sampling.</summary>
    public static double AngleError(Recording recording, Turns turns)
    {
        double sample = recording.Step;
        double period = turns.MeanPeriod;
        int slips = turns.Periods().Count(each => Math.Abs(each - period) > sample / 2);
        bool isLocked = slips < FewestSlips && HasOnlyTwoLevels(recording.Key!.Values);
        return isLocked ? Math.PI * sample / period : 0;
    }

    private static bool HasOnlyTwoLevels(ReadOnlySpan<double> key)
    {
        double oneLevel = key[0];
        double otherLevel = key[key.IndexOfAnyExcept(oneLevel)];
        return !key.ContainsAnyExcept(oneLevel, otherLevel);
    }
}
