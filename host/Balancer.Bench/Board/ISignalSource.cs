namespace Balancer.Bench;

/// <summary>
/// What is wired to the virtual board. It is asked in order of time, in seconds since the board was powered.
/// </summary>
public interface ISignalSource
{
    /// <summary>A channel's filtered signal at a gain of 1, in volts about the bias.</summary>
    double Signal(int channel, double seconds);

    /// <summary>The sensor's own output in volts; 0 if there is no sensor.</summary>
    double SensorLevel(int channel, double seconds);

    /// <summary>Takes the time of the next pulse from the key sensor, if it has come by now.</summary>
    double? TakeKeyPulse(double now);
}
