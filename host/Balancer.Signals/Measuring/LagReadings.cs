namespace Balancer.Signals;

/// <summary>Between vectors and the readings of a measurement, whose phase is always a lag.</summary>
public static class LagReadings
{
    private static Conventions Lags => new(PhaseSense.Lag, AngleSense.AgainstRotation);

    public static VibrationVector ToVector(this Reading lag) => Lags.ToVector(lag);

    public static Reading ToLagReading(this VibrationVector vector, double? radius95 = null) =>
        Lags.ToReading(vector, radius95);
}
