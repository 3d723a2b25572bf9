namespace Balancer.Instrument;

/// <summary>How an answer is waited for.</summary>
/// <param name="RepeatAfter">The silence after which the command is sent again.</param>
/// <param name="LongestSilence">The time without an answer or progress after which the device is given up.</param>
/// <param name="LongestChatter">The same, for a port that has sent many bytes and never a frame.</param>
internal sealed record Patience(TimeSpan RepeatAfter, TimeSpan LongestSilence, TimeSpan LongestChatter)
{
    /// <summary>Long enough for a board to boot, and short enough to give up on a silent port within 10 s.</summary>
    private static readonly TimeSpan UsualSilence = TimeSpan.FromSeconds(7);

    /// <summary>For a port that is said to be an instrument's.</summary>
    public static Patience ForIdentity { get; } = new(RepeatAfter: TimeSpan.FromSeconds(1), UsualSilence, UsualSilence);

    /// <summary>A busy device is silent while it computes. Repeats would only queue up behind that.</summary>
    public static Patience ForWork { get; } = new(RepeatAfter: TimeSpan.FromSeconds(3), UsualSilence, UsualSilence);

    /// <summary>
    /// For a port that may be someone else's. It needs few repeats, since an instrument speaks up once it has booted.
    /// </summary>
    public static Patience ForProbe(TimeSpan longestSilence) =>
        new(RepeatAfter: TimeSpan.FromSeconds(2), longestSilence, LongestChatter: TimeSpan.FromSeconds(0.5));
}
