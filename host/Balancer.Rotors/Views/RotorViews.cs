using Balancer.Signals;

namespace Balancer.Rotors;

/// <summary>What a model says, as charts, sentences and figures.</summary>
public static class RotorViews
{
    public static View Modes(ShaftModel model, double rpm, int count) => ModesView.Of(model, rpm, count);

    public static View Campbell(ShaftModel model, double topRpm, int speeds) => CampbellView.Of(model, topRpm, speeds);

    public static View Response(Sweep sweep) => ResponseView.Of(sweep);

    /// <summary>What the model's probes read at these speeds, in micrometres, zero-to-peak.</summary>
    public static Sweep Swept(ShaftModel model, double[] speeds)
    {
        ModelRules.CheckHasResponse(model);
        var response = new Response(new Structure(model), speeds.Max());
        List<SweepPoint> points = new(speeds.Length);
        foreach (double rpm in speeds)
        {
            ChannelMeasurement[] channels = [.. model.Probes.Zip(response.At(rpm), Channel)];
            points.Add(new SweepPoint(Seconds: 0, rpm, Revolutions: 1, channels));
        }

        return new Sweep(points, InG: false, Warnings: []);
    }

    /// <summary>From one step above rest, up to the top.</summary>
    public static double[] EvenSpeeds(double topRpm, int count) =>
        [.. Enumerable.Range(1, count).Select(i => topRpm * i / count)];

    private static ChannelMeasurement Channel(Probe probe, Complex metres)
    {
        var micrometres = new VibrationVector(Units.MicrometresPerMetre * metres);
        return new ChannelMeasurement(probe.Name, Rms: 0, [micrometres.ToLagReading()]);
    }
}
