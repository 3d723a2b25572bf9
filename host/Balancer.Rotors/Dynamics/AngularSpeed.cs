namespace Balancer.Rotors;

internal static class AngularSpeed
{
    private const double RpmPerRadianPerSecond = Units.SecondsPerMinute / Math.Tau;

    public static double ToRpm(double radiansPerSecond) => RpmPerRadianPerSecond * radiansPerSecond;
}
