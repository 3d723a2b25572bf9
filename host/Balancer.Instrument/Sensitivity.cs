using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>Works out a channel's counts for one g, and refuses what cannot be right.</summary>
[EnglishOnly]
public static class Sensitivity
{
    /// <summary>The sensor and the converter may each be 10 % off.</summary>
    private const double WorstError = 0.22;

    /// <summary>A shaker's level must be read to this share to be worth keeping.</summary>
    private const double WorstRadius = 0.02;

    /// <summary>Turning a sensor over changes what it feels by 2 g.</summary>
    public static double FromGravity(SignalPath path, int channel, double levelUp, double levelDown) =>
        Plausible(
            path,
            channel,
            Math.Abs(levelUp - levelDown) / 2,
            Say($"Its measuring axis must point straight up and then straight down, and it must lie still.")
        );

    /// <param name="path">What the reading came through.</param>
    /// <param name="channel">The channel on the shaker.</param>
    /// <param name="read">The shaker as the instrument read it.</param>
    /// <param name="level">The shaker's true level, in the same unit.</param>
    public static double FromShaker(SignalPath path, int channel, Reading read, double level) =>
        read.Radius95 <= WorstRadius * read.Amplitude
            ? Plausible(
                path,
                channel,
                path.CountsPerUnit(channel) * read.Amplitude / level,
                Say($"Check the shaker's level and unit, and that the sensor's axis lies along the shaking.")
            )
            : throw new NoSignalException(
                Say(
                    $"The shaker is too faint or unsteady on channel {path.NameOf(channel)}. Check its frequency, and that the sensor is fixed to it."
                )
            );

    private static double Plausible(SignalPath path, int channel, double countsPerG, Phrase advice)
    {
        double nominal = path.Identity.CountsPerUnit[channel];
        return Math.Abs((countsPerG / nominal) - 1) <= WorstError
            ? countsPerG
            : throw new NoSignalException(
                Say(
                    $"Channel {path.NameOf(channel)} gives {countsPerG:0} counts a g, where about {nominal:0} is expected, so nothing was saved. {advice}"
                )
            );
    }
}
