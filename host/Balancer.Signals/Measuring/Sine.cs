namespace Balancer.Signals;

/// <summary>How the levels of a sine wave relate.</summary>
internal static class Sine
{
    public static double PeakPerRms => Math.Sqrt(2);

    public static double RmsPerPeak => Math.Sqrt(0.5);

    public static double PeakToPeakPerPeak => 2;
}
