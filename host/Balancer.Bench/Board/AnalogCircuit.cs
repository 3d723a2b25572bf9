namespace Balancer.Bench;

/// <summary>The front end in hardware/, from its parts' values. The firmware states its corners apart from this.</summary>
internal static class AnalogCircuit
{
    public const double Supply = 3.3;
    public const double Bias = 1.3;
    public const double SensorVoltsPerG = 0.33;

    public const double KeyLowVolts = Supply / KeyPullUpOhms / KeyConductance;
    public const double KeyHighVolts = KeyLowVolts + (Supply / KeySeriesOhms / KeyConductance);
    public const double KeySeconds = 100e-9 / KeyConductance;
    public const double KeyHoldOffSeconds = 3e-3;

    /// <summary>The share of the sensor's output that its pull-down leaves.</summary>
    public const double SensorLoading = PullDownOhms / (PullDownOhms + SensorOhms);

    public static readonly double[] Gains = [1, 4, 16];

    private const double SensorOhms = 32e3,
        PullDownOhms = 10e6,
        SensorFarads = 4.7e-9,
        SensorBandwidthHz = 1600;
    private const double CouplingSeconds = 470e3 * 1e-6;
    private const double FilterOhms = 27e3,
        FeedbackFarads = 22e-9,
        GroundFarads = 10e-9;
    private const double KeySeriesOhms = 11.3e3,
        KeyPullUpOhms = 75e3,
        KeyPullDownOhms = 22.1e3;
    private const double KeyConductance = (1 / KeySeriesOhms) + (1 / KeyPullUpOhms) + (1 / KeyPullDownOhms);

    /// <summary>Volts at the converter for each g at the sensor, at a gain of 1. A delay is a negative angle.</summary>
    public static Complex VoltsPerG(double radiansPerSecond)
    {
        var s = new Complex(0, radiansPerSecond);
        Complex coupling = s * CouplingSeconds / (1 + (s * CouplingSeconds));
        Complex sallenKey =
            1
            / (
                1
                + (s * 2 * FilterOhms * GroundFarads)
                + (s * s * FilterOhms * FilterOhms * FeedbackFarads * GroundFarads)
            );
        return SensorGain(radiansPerSecond) * coupling * sallenKey;
    }

    /// <summary>The same at the sensor's own output.</summary>
    public static Complex SensorGain(double radiansPerSecond)
    {
        var s = new Complex(0, radiansPerSecond);
        return SensorVoltsPerG
            * SensorLoading
            / (1 + (s * SensorOhms * SensorLoading * SensorFarads))
            / (1 + (s / (2 * Math.PI * SensorBandwidthHz)));
    }
}
