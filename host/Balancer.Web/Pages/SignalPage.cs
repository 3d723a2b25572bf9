using Balancer.Signals;

namespace Balancer.Web;

/// <summary>The waveform and the spectrum of the live signal.</summary>
internal static class SignalPage
{
    private const int TurnsShown = 4;

    public static Markup Of(JobRequest open) =>
        Frame.Page(
            open,
            "/signal",
            Say($"Live signal"),
            H($"""<div data-poll="{open.Request.To("/spectrum")}" data-every="1500">{Plots(open)}</div>""")
        );

    public static Markup Plots(JobRequest open)
    {
        LiveInstrument instrument = open.Instrument ?? throw new NoSignalException(Say($"No instrument is attached."));
        LiveState state = instrument.Watch(open.Request.JobName, open.Job, open.Job.Rotor.ServiceRpm, withSignal: true);
        string unit = instrument.Station.Path.InG ? "g" : "";
        return H(
            $"""
            {(state is { Signal: { } signal, Trail: [.., var now] }
                ? H($"""
                    <p class="big">{Say($"{now.Rpm:0}")} <small>rpm</small></p>
                    <div class="planes">{Each(signal.Channels.Zip(state.Spectra), each => Channel(signal.Seconds, each.First, each.Second, now.Rpm, unit))}</div>
                    """)
                : default)}
            {LivePanel.Health(open.Job, instrument.Station, state)}
            """
        );
    }

    private static Markup Channel(double[] seconds, Signal channel, Spectrum spectrum, double rpm, string unit)
    {
        double mean = channel.Values.Average();
        var shown = seconds.Zip(channel.Values).TakeWhile(each => each.First - seconds[0] <= TurnsShown * 60 / rpm);
        Chart[] charts =
        [
            new(
                Say($"Waveform of sensor {channel.Name}"),
                "ms",
                unit,
                [new("", [.. shown.Select(each => (1000 * (each.First - seconds[0]), each.Second - mean))])]
            ),
            new(
                Say($"Spectrum of sensor {channel.Name}"),
                "Hz",
                unit,
                [new("", [.. spectrum.Hertz.Zip(spectrum.Amplitudes)])]
            )
            {
                Marks = [.. Enumerable.Range(1, 3).Select(order => (order * rpm / 60, Say($"{order}x")))],
            },
        ];
        return H(
            $"""<section class="card">{Each(charts, chart => H($"<h2>{chart.Title}</h2>{ChartPlot.Of(chart)}"))}</section>"""
        );
    }
}
