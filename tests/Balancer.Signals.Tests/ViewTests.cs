namespace Balancer.Signals.Tests;

public class ViewTests
{
    [Theory]
    [InlineData("spectrum", Synthetic.Rpm / 60)]
    [InlineData("orders", 1)]
    public void A_spectrum_of_uneven_samples_peaks_at_the_1x(string name, double place)
    {
        View view = Views.Of(Synthetic.Make(unevenness: 0.5), new ViewRequest(name));
        var top = view.Charts[0].Curves[0].Points.MaxBy(point => point.Y);
        Assert.Equal(place, top.X, 0.005 * place);
        Assert.Equal(2, top.Y, 0.025);
    }

    [Fact]
    public void The_averaged_revolution_loses_the_noise()
    {
        static double Truth(double degrees)
        {
            Complex first = Synthetic.First * Angles.Polar(1, -degrees);
            Complex second = Synthetic.Second * Angles.Polar(1, -2 * degrees);
            return (first + second).Real;
        }

        View view = Views.Of(Synthetic.Make(20, noise: 0.5), new ViewRequest("revolution"));
        Assert.All(view.Charts[0].Curves[0].Points, point => Assert.Equal(Truth(point.X), point.Y, 0.1));
    }

    [Theory]
    [InlineData("g", "mm/s", 9806.65, 1)]
    [InlineData("m/s2", "um", 1e6, 2)]
    [InlineData("mil", "in/s", 1e-3, -1)]
    [InlineData("um", "mil", 1 / 25.4, 0)]
    public void A_sine_converts_by_its_frequency(string from, string to, double factor, int integrations)
    {
        Recording sine = Synthetic.Make(4);
        double[] values = [.. sine.Seconds.Select(time => 3 + double.CosPi(2 * Turn(time)))];
        sine = sine with { Channels = [new Signal("acc", values)] };
        double peak = factor / Math.Pow(Angles.RadiansPerSecond(Synthetic.Rpm), integrations);
        var request = new ViewRequest("waveform") { Unit = from, As = to };
        var levels = Views.Of(sine, request).Figures["levels"][0];
        Assert.Equal(peak / Math.Sqrt(2), (double)levels["rms"], 0.005 * peak);
        Assert.Equal(peak, (double)levels["peak"], 0.02 * peak);
        Assert.Equal(2 * peak, (double)levels["peak_to_peak"], 0.03 * peak);
        Near.Reading(
            Angles.Polar(peak, 90 * integrations),
            RecordingAnalysis.Analyse(Views.Converted(sine, request), KeyEdge.Rising).Channels[0].First,
            0.005 * peak
        );
    }

    [Theory]
    [InlineData(90, "forward", 1)]
    [InlineData(270, "backward", 1)]
    [InlineData(0, "flat", 0)]
    public void An_orbit_whirls_forward_when_y_lags_x(double lag, string whirl, double minor)
    {
        Recording x = Synthetic.Make(noise: 0.05);
        double radians = double.DegreesToRadians(70 + lag);
        Signal y = new("y", [.. x.Seconds.Select(time => Math.Cos((Math.Tau * Turn(time)) - radians))]);
        View view = Views.Of(x with { Channels = [x.Channels[0], y] }, new ViewRequest("orbit"));
        Assert.Equal(whirl, (string)view.Figures["whirl"]);
        Assert.Equal(minor, (double)view.Figures["minor"], 0.01);
        Assert.Equal(Synthetic.First.Real, view.Charts[1].Dots[0].X, 0.01);
    }

    [Fact]
    public void A_bump_test_finds_each_mode_among_several_blows_and_hum()
    {
        var random = new Random(2);
        static double Blow(double time) => Mode(time, 23, 0.02) + (2 * Mode(time, 141, 0.01));
        double Sample(double time)
        {
            double hum = 0.03 * double.SinPi(100 * time);
            double noise = 0.03 * random.NextDouble();
            return 1 + Blow(time - 0.5) + (0.6 * Blow(time - 3.3)) + hum + noise;
        }

        double[] times = [.. Enumerable.Range(0, 12000).Select(i => i / 2000.0)];
        Signal ringing = new("a", [.. times.Select(Sample)]);
        var found = BumpTest.Of(new Recording(times, null, [ringing])).Resonances;
        Assert.Equal([23, 141], found.Select(each => Math.Round(each.Hertz, 0)));
        Assert.Equal([0.02, 0.01], found.Select(each => Math.Round(each.DampingRatio, 3)));
        Assert.Contains("no blow", Assert.Throws<NoSignalException>(() => BumpTest.Of(Synthetic.Make())).Message);
    }

    [Fact]
    public void A_request_says_what_kind_of_view_it_names()
    {
        static string[] Those(Func<ViewRequest, bool> holds) =>
            [.. Views.Names.Where(name => holds(new ViewRequest(name)))];

        Assert.Equal(["bode", "polar"], Those(request => request.IsResponse));
        Assert.Equal(["bode", "polar", "waterfall"], Those(request => request.IsSweep));
        Assert.Equal(["bode", "polar", "waterfall", "bump"], Those(request => request.FindsResonances));
        Assert.Equal(["centreline", "bode", "polar", "waterfall"], Those(request => request.SpansPauses));
    }

    [Fact]
    public void The_turns_are_found_again_only_if_a_conversion_shortens_the_key()
    {
        var tracked = new TrackedRecording(Synthetic.Make(), KeyEdge.Rising);
        var request = new ViewRequest("orbit") { Unit = "mil" };
        Turns turns = tracked.Turns;
        Assert.Same(turns, tracked.Converted(request).Turns);
        Assert.Same(turns, tracked.Converted(request with { As = "um" }).Turns);
        Assert.True(tracked.Converted(request with { As = "mm/s" }).Turns.Count < turns.Count);
    }

    private static double Turn(double time) => (time * Synthetic.Rpm / 60) - 0.3;

    /// <summary>The ringing of one mode that is struck at time 0.</summary>
    private static double Mode(double time, double hertz, double damping)
    {
        if (time < 0)
        {
            return 0;
        }

        double envelope = Math.Exp(-damping * Math.Tau * hertz * time);
        return envelope * Math.Sin(Math.Tau * hertz * Math.Sqrt(1 - (damping * damping)) * time);
    }
}
