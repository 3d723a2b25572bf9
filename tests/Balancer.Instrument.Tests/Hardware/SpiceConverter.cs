namespace Balancer.Instrument.Tests;

/// <summary>The ESP32's converter, which turns the simulated volts into counts.</summary>
internal static class SpiceConverter
{
    public const double LowestVolts = 0.15,
        HighestVolts = 2.45,
        VoltsPerCount = 0.8057e-3;

    public static double Counts(double volts) => (volts - LowestVolts) / VoltsPerCount;
}
