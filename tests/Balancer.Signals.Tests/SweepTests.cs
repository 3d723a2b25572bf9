namespace Balancer.Signals.Tests;

public class SweepTests
{
    private const double CriticalRpm = 900;
    private const double Damping = 0.05;

    [Theory]
    [InlineData(120, 480)]
    [InlineData(1200, 300)]
    [InlineData(1500, 6000)]
    public void The_tracking_follows_a_fourfold_change_in_ten_seconds(double from, double to)
    {
        Sweep sweep = SweepAnalysis.Analyse(Make(from, to, 10, _ => Synthetic.First), KeyEdge.Rising);
        Assert.Empty(sweep.Warnings);
        Assert.InRange(sweep.Points.Sum(point => point.Revolutions), ((from + to) / 12) - 4, (from + to) / 12);
        Assert.All(sweep.Points, point =>
        {
            Assert.Equal(double.Lerp(from, to, point.Seconds / 10), point.Rpm, 0.002 * point.Rpm);
            Near.Vector(Synthetic.First, point.First(0), 0.025);
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void The_critical_speed_and_its_damping_are_the_same_in_displacement_velocity_and_acceleration(
        int derivatives
    )
    {
        Complex Response(double rpm) => Jeffcott(rpm) * Complex.Pow(new Complex(0, -rpm / CriticalRpm), derivatives);

        Sweep sweep = SweepAnalysis.Analyse(Make(1800, 300, 60, Response, noise: 0.2), KeyEdge.Rising);
        Resonance found = Assert.Single(CriticalSpeeds.Of(sweep));
        Assert.Equal(CriticalRpm, found.Rpm, 3.0);
        Assert.Equal(Damping, found.DampingRatio, 0.003);
        Assert.Empty(CriticalSpeeds.OfHaste(sweep, [found]));
    }

    [Fact]
    public void A_hump_whose_phase_does_not_turn_is_no_critical_speed()
    {
        Recording hump = Make(1800, 300, 30, rpm => Jeffcott(rpm).Magnitude, noise: 0.2);
        Assert.Empty(CriticalSpeeds.Of(SweepAnalysis.Analyse(hump, KeyEdge.Rising)));
    }

    [Fact]
    public void Slow_roll_comes_off_and_a_reading_is_had_at_any_speed_passed()
    {
        Sweep sweep = SweepAnalysis
            .Analyse(Make(1800, 60, 60, rpm => Jeffcott(rpm) + Synthetic.First), KeyEdge.Rising)
            .WithoutSlowRoll(150);
        Assert.All([600.0, 1500], rpm => Near.Reading(Jeffcott(rpm), sweep.At(rpm).Channels[0].First, 0.04));
        Assert.Contains(
            "no readings close to 2000 rpm",
            Assert.Throws<NoSignalException>(() => sweep.At(2000)).Message
        );
    }

    [Fact]
    public void A_centreline_is_the_means_against_the_rest_position()
    {
        Recording one = Make(300, 1200, 10, _ => Synthetic.First);
        Signal Lifted(string name, double rest, double perSecond) =>
            new(name, [.. one.Channels[0].Values.Zip(one.Seconds, (value, time) => value + rest + (perSecond * time))]);

        Recording lifting = one with { Channels = [Lifted("x", 6, 0.1), Lifted("y", 7, 0.3)] };
        View view = Views.Of(lifting, new ViewRequest("centreline") { Rest = (6, 7) });
        Assert.Equal(1, (double)view.Figures["x"], 0.03);
        Assert.Equal(3, (double)view.Figures["y"], 0.08);
    }

    [Fact]
    public void A_waterfall_has_the_1x_at_each_speed()
    {
        Chart chart = Views
            .Of(Make(1500, 3000, 20, _ => Synthetic.First), new ViewRequest("waterfall"))
            .Charts.Single();
        Assert.InRange(chart.Curves.Count, 25, 30);
        Assert.All(chart.Curves, curve => Assert.Equal(curve.Level / 60, curve.Points.MaxBy(point => point.Y).X, 1.0));
    }

    private static Complex Jeffcott(double rpm)
    {
        double ratio = rpm / CriticalRpm;
        return ratio * ratio / new Complex(1 - (ratio * ratio), -2 * Damping * ratio);
    }

    private static Recording Make(double from, double to, double seconds, Func<double, Complex> first, double noise = 0)
    {
        var random = new Random(1);
        double[] times = [.. Enumerable.Range(0, (int)(4000 * seconds)).Select(i => i / 4000.0)];
        double Rpm(double time) => double.Lerp(from, to, time / seconds);
        double Turn(double time) => ((from + Rpm(time)) * time / 120) - 0.3;
        double Wave(double time) => (first(Rpm(time)) * Angles.Polar(1, -360 * Turn(time))).Real;
        double Noise() => noise * Math.Sqrt(12) * (random.NextDouble() - 0.5);

        var key = new Signal("key", [.. times.Select(time => Synthetic.Pulse(Turn(time)))]);
        var vibration = new Signal("x", [.. times.Select(time => Wave(time) + Noise())]);
        return new Recording(times, key, [vibration]);
    }
}
