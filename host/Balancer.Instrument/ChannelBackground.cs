namespace Balancer.Instrument;

/// <summary>
/// What one channel picks up while the machine stands. Amplitudes are zero-to-peak, in the sensor's unit.
/// </summary>
/// <param name="Name">The channel's.</param>
/// <param name="Rms">About the signal's mean.</param>
/// <param name="Mains">The strongest tone at a frequency of the grid.</param>
/// <param name="Strongest">The strongest at any other speed that the instrument is rated for.</param>
public sealed record ChannelBackground(string Name, double Rms, Tone Mains, Tone Strongest);
