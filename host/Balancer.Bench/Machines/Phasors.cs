namespace Balancer.Bench;

/// <summary>From a vibration's vector to its waveform.</summary>
internal static class Phasors
{
    /// <summary>The unit vector at this angle.</summary>
    public static Complex At(double radians) => Complex.FromPolarCoordinates(1, radians);

    /// <summary>Amplitude times cos(angle - lag), where the angle is the phasor's.</summary>
    public static double Instant(VibrationVector vibration, Complex phasor) =>
        (vibration.Value.Real * phasor.Real) + (vibration.Value.Imaginary * phasor.Imaginary);
}
