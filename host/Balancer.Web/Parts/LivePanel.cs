using Balancer.Signals;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The instrument's reading as it comes in. The page asks for it again and again.</summary>
internal static class LivePanel
{
    public static Markup Of(JobRequest open, LiveInstrument instrument, MeasureStep step)
    {
        LiveState state = instrument.Watch(open.Request.JobName, open.Job, step.Rpm, withSignal: false);
        Markup actions = state.IsMeasuring
            ? open.Form("/cancel", H($"""<div class="actions">{Button(Say($"Cancel"))}</div>"""))
            : open.Form(
                "/measure",
                H(
                    $"""
                    {If(
                        state.Failure is not null && !open.Job.Keyphasor,
                        Tick("running", Say($"The machine is really running"))
                    )}
                    <div class="actions">{Button(Say($"Measure this run"), "primary")}</div>
                    """
                )
            );
        return H(
            $"""
            {(state.Failure is { } failure ? H($"""<div role="alert">{Note(Tone.Danger, failure)}</div>""") : default)}
            {actions}
            <div data-poll="{open.Request.To("/live")}?version={open.File.Version}&amp;measuring={(
                state.IsMeasuring ? "1" : ""
            )}">{Readings(open.Job, instrument.Station, state)}</div>
            """
        );
    }

    public static Reply Poll(JobRequest open) =>
        open.Request["version"] == open.File.Version
        && open.Step is MeasureStep step
        && open.Instrument is { } instrument
        && instrument.Watch(open.Request.JobName, open.Job, step.Rpm, withSignal: false) is var state
        && state.IsMeasuring == open.Request.Has("measuring")
            ? Reply.Of(Readings(open.Job, instrument.Station, state))
            : Reply.Stale;

    /// <summary>The state of the key and of each sensor, in words.</summary>
    public static Markup Health(Job job, Station station, LiveState state)
    {
        Measurement? now = state.Trail is [.., var last] ? last : null;
        Markup key =
            state.Problem is { } problem ? Note(Tone.Danger, problem)
            : now is null ? Note(Tone.Plain, Say($"Listening to the machine…"))
            : !job.Keyphasor ? Note(Tone.Plain, Say($"No key is used: this job takes amplitudes alone."))
            : If(
                !now.Warnings.Any(warning => warning.Code.StartsWith("key-", StringComparison.Ordinal)),
                Note(Tone.Good, Say($"The key gives one clean pulse a turn."))
            );
        return H(
            $"""
            <div class="health">{key}
            {Each(job.Points.Zip(state.Sensors, station.Identity.ChannelNames), each => each.Second
                ? Note(Tone.Good, Say($"Sensor {each.Third} ({each.First}) is plugged in."))
                : Note(Tone.Danger, Say($"Sensor {each.Third} ({each.First}) is not plugged in.")))}
            {Warnings(now?.Warnings.Where(warning => warning.Code != "sensor-unplugged") ?? [])}</div>
            """
        );
    }

    private static Markup Readings(Job job, Station station, LiveState state)
    {
        // A reading that lacks one of the job's sensors is told in words alone.
        Run[] trail =
        [
            .. state
                .Trail.Where(seen =>
                    seen.Channels.Count >= job.Points.Count && state.Sensors.Take(job.Points.Count).All(has => has)
                )
                .Select(seen => station.ToRun(seen, job)),
        ];
        Run? now = trail.LastOrDefault();
        Phrase doing = state.IsMeasuring
            ? Say($"Measuring, burst {state.Burst}. The run is saved when the reading has settled.")
            : Say($"Live. Nothing is saved until you measure.");
        return H(
            $"""
            <div class="card speed"><p class="big">{(
                now?.Rpm is { } rpm ? Say($"{rpm:0}") : "–"
            )} <small>rpm</small></p>
            <label><span>{doing}</span><progress max="100" value="{state.Percent}"></progress></label></div>
            <div class="planes">{Each(job.Points.Index(), point =>
                Point(job, point.Item, [.. trail.Select(run => run.Readings[point.Index])])
            )}</div>
            {Health(job, station, state)}
            """
        );
    }

    private static Markup Point(Job job, string name, Reading[] trail) =>
        H(
            $"""
            <section class="card"><h2>{name}</h2>
            <p class="big">{(
                trail is [.., var now] ? Figure(now.Amplitude) : "–"
            )} <small>{job.VibrationUnit}</small> {(
                trail is [.., { Phase: { } phase }] ? Degrees(Math.Round(phase)) : ""
            )}</p>
            <p class="quiet">{(
                trail is [.., { Radius95: { } radius }]
                    ? Say($"95 % sure to within {Figure(radius, job.VibrationUnit)}")
                    : "\u00A0"
            )}</p>
            {If(
                job.Keyphasor,
                H(
                    $"""<div class="pair plots">{SettlingPlot.Whole(name, trail)}{SettlingPlot.CloseUp(name, trail)}</div>"""
                )
            )}</section>
            """
        );
}
