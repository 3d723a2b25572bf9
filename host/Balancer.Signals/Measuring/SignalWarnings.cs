namespace Balancer.Signals;

/// <summary>When a signal earns a warning, and in what words: the same for the instrument and for recordings.</summary>
public static class SignalWarnings
{
    private const double UnsteadyShare = 0.02;

    /// <summary>Beyond this share of the amplitude, the phase is unsure by more than 20 degrees.</summary>
    private const double WeakShare = 0.35;

    public static IEnumerable<Warning> OfKey(int extra, int missed, int turns)
    {
        if (extra > 0)
        {
            yield return new(
                "key-extra-pulses",
                Say(
                    $"The key gave {extra} extra pulse(s) in {turns} turns; they were left out. Look for a shiny bolt or a ragged edge on the tape."
                )
            );
        }

        if (missed > 0)
        {
            yield return new(
                "key-missed-pulses",
                Say(
                    $"The key missed {missed} of {turns} turns; they were bridged. Clean the tape, or move the key sensor closer."
                )
            );
        }
    }

    public static IEnumerable<Warning> OfSpeed(double slowest, double fastest)
    {
        if (fastest - slowest > UnsteadyShare * fastest)
        {
            yield return new(
                "speed-unsteady",
                Say(
                    $"The speed moved between {slowest:0} and {fastest:0} rpm. Vibration changes with speed: wait until it is steady, and measure again."
                )
            );
        }
    }

    public static bool IsWeak(ChannelMeasurement channel) =>
        !(channel.First.Radius95 < WeakShare * channel.First.Amplitude);

    public static IEnumerable<Warning> OfStrength(IEnumerable<ChannelMeasurement> channels) =>
        from channel in channels
        where IsWeak(channel)
        select new Warning(
            "weak-signal",
            Say(
                $"No reliable reading on {channel.Name}: its 1x is lost in the noise. Either little unbalance is left, or the sensor is loose or badly placed."
            )
        );

    public static Warning Clipping(string channel) =>
        new(
            "clipping",
            Say(
                $"The signal on {channel} is clipped, so its true amplitude is higher than shown. Use a lower gain or a less sensitive sensor."
            )
        );
}
