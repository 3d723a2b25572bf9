namespace Balancer.Instrument;

/// <summary>The codes of the instrument's warnings that other code looks for.</summary>
public static class InstrumentWarnings
{
    public const string MainsHum = "mains-hum";
    public const string SensorUnplugged = "sensor-unplugged";
}
