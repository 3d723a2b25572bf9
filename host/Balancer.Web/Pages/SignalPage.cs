using Balancer.Signals;

namespace Balancer.Web;

/// <summary>The waveform and the spectrum of the live signal.</summary>
internal static class SignalPage
{
    private const int TurnsShown = 4;
    private const int OrdersMarked = 3;
    private const int PollMilliseconds = 1500;

    public static Markup Of(JobRequest open)
    {
        string poll = open.Request.To("/spectrum");
        Markup content = H($"""<div data-poll="{poll}" data-every="{PollMilliseconds}">{Plots(open)}</div>""");
        return Frame.Page(open, "/signal", Say($"Live signal"), content);
    }

    public static Markup Plots(JobRequest open)
    {
        LiveJob live = open.RequiredLive;
        LiveState state = live.Watch(open.Job, open.Job.Rotor.ServiceRpm, withSignal: true);
        Markup health = HealthNotes.Of(open.Job, live.Source, state);
        if (state.Signal is not { } signal || state.Trail.Count == 0)
        {
            return health;
        }

        double rpm = state.Trail[^1].Rpm;
        string unit = live.Source.InG ? "g" : "";
        Markup channels = Each(Enumerable.Range(0, signal.Spectra.Count), channel => Card(signal, channel, rpm, unit));
        return H(
            $"""
            <p class="big">{Say($"{rpm:0}")} <small>rpm</small></p>
            <div class="planes">{channels}</div>
            {health}
            """
        );
    }

    private static Markup Card(LiveSignal signal, int channel, double rpm, string unit)
    {
        Signal waveform = signal.Waveforms.Channels[channel];
        Chart[] charts =
        [
            WaveformChart(signal.Waveforms.Seconds, waveform, rpm, unit),
            SpectrumChart(waveform.Name, signal.Spectra[channel], rpm, unit),
        ];
        Markup drawn = Each(charts, chart => H($"<h2>{chart.Title}</h2>{ChartPlot.Of(chart)}"));
        return H($"""<section class="card">{drawn}</section>""");
    }

    private static Chart WaveformChart(double[] seconds, Signal channel, double rpm, string unit)
    {
        double mean = channel.Values.Average();
        double secondsShown = TurnsShown * Units.SecondsPerMinute / rpm;
        var elapsed = seconds.Select(time => time - seconds[0]).TakeWhile(time => time <= secondsShown);
        var points = elapsed.Zip(channel.Values, (time, value) => (Units.MillisecondsPerSecond * time, value - mean));
        return new Chart(Say($"Waveform of sensor {channel.Name}"), "ms", unit, [new Curve("", [.. points])]);
    }

    private static Chart SpectrumChart(string channel, Spectrum spectrum, double rpm, string unit)
    {
        var curve = new Curve("", [.. spectrum.Hertz.Zip(spectrum.Amplitudes)]);
        var orders = Enumerable
            .Range(1, OrdersMarked)
            .Select(order => (order * rpm / Units.SecondsPerMinute, Say($"{order}x")));
        return new Chart(Say($"Spectrum of sensor {channel}"), "Hz", unit, [curve]) { Marks = [.. orders] };
    }
}
