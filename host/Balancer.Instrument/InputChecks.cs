using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>The states of the key and the sensors from which no reading can be trusted, each with its likely cause.</summary>
public static class InputChecks
{
    /// <summary>A sine that is clipped for this share of the time has lost under 0.1 % of its 1x.</summary>
    private const double HarmlessClipping = 0.02;

    public static NoSignalException KeyFault(BurstReading reading, Identity identity, bool hadKey) =>
        new(
            reading.Key switch
            {
                KeyStatus.Absent when hadKey => Say(
                    $"The key stopped during the measurement. Check that the machine still runs, that the tape is still on, and the key sensor's cable."
                ),
                KeyStatus.Absent => Say(
                    $"There is no signal from the keyphasor. Check that the machine runs at {identity.MinRpm} to {identity.MaxRpm} rpm and that the key sensor sees the tape. With no keyphasor, give the speed with --rpm."
                ),
                KeyStatus.SeveralMarks => Say(
                    $"The key gives more than one pulse on most turns, and nothing says which is the mark. Cover the shiny bolt or keyway; or, if the key bounces, fit new tape with clean edges."
                ),
                KeyStatus.TooSlow => Say(
                    $"The machine turns at about {reading.Rpm:0} rpm, below the instrument's rated range of {identity.MinRpm} to {identity.MaxRpm} rpm."
                ),
                KeyStatus.TooFast => Say(
                    $"The key says {reading.Rpm:0} rpm, above the instrument's rated range of {identity.MinRpm} to {identity.MaxRpm} rpm. If the machine is slower than that, the key sees more than one mark."
                ),
                _ => Say(
                    $"The key's pulses are too irregular to be one a turn. Steady the key sensor, shade it from sunlight, cover anything shiny, and wait for a steady speed."
                ),
            }
        );

    /// <summary>The first so many channels, all of which must have a sensor; or, if no count is given, those that have one.</summary>
    public static int[] ChannelsInUse(SignalPath path, int? wanted, Func<int, bool> hasSensor)
    {
        int[] asked = Asked(path, wanted);
        int[] present = [.. asked.Where(hasSensor)];
        return present.Length >= (wanted is null ? 1 : asked.Length)
            ? present
            : throw Unplugged(path, asked.Except(present));
    }

    public static NoSignalException Unplugged(SignalPath path, IEnumerable<int> channels) =>
        new(
            Say(
                $"There is no sensor on channel {Listed(channels.Select(path.NameOf))}. Plug it in, or check its cable and its supply."
            )
        );

    public static IEnumerable<Warning> OfUnusedChannels(SignalPath path, int? wanted, int[] inUse) =>
        from channel in Enumerable.Range(0, wanted is null ? path.Channels : 0).Except(inUse)
        select new Warning(
            "sensor-unplugged",
            Say($"There is no sensor on channel {path.NameOf(channel)}, so it was left out.")
        );

    public static void RefuseClipping(SignalPath path, int? wanted, Func<int, int> clippedSamples, int frames)
    {
        foreach (
            int channel in Asked(path, wanted).Where(channel => clippedSamples(channel) > HarmlessClipping * frames)
        )
        {
            throw new NoSignalException(
                Say(
                    $"Channel {path.NameOf(channel)} is clipped in {100.0 * clippedSamples(channel) / frames:0} % of its samples: the vibration is beyond the sensor's range. Stop the machine, and look for a loose part or too heavy a weight."
                )
            );
        }
    }

    /// <summary>For clipping that <see cref="RefuseClipping"/> has let through.</summary>
    public static IEnumerable<Warning> OfClipping(string channel, int clipped, int frames) =>
        clipped == 0
            ? []
            :
            [
                new(
                    "clipping",
                    Say(
                        $"Channel {channel} clipped in {clipped} of {frames} samples, too few to change its 1x. The vibration is at the limit of the range."
                    )
                ),
            ];

    private static int[] Asked(SignalPath path, int? wanted) =>
        [.. Enumerable.Range(0, Math.Min(wanted ?? path.Channels, path.Channels))];
}
