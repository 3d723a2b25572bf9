using static Balancer.Web.Forms;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The instrument's reading as it comes in. The page asks for it again and again.</summary>
internal static class LivePanel
{
    private const string NoValue = "–";

    /// <summary>Keeps an empty line as tall as a full one.</summary>
    private const string NoBreakSpace = "\u00A0";

    public static Markup Of(JobRequest open, MeasureStep step)
    {
        LiveJob live = open.RequiredLive;
        LiveState state = live.Watch(open.Job, step.Rpm, withSignal: false);
        TaskResult lastRun = live.ResultOf(LiveTask.Run);
        Markup action = state.IsBusy
            ? open.Form("/cancel", Actions(Button(Say($"Cancel"))))
            : MeasureForm(open, lastRun);
        bool isLost = live.IsInstrumentLost;
        Markup search = If(isLost, InstrumentNote.SearchButton(open.Request, open.Shop.Instrument));
        string measuring = state.IsBusy ? "1" : "";
        string answering = isLost ? "" : "1";
        string poll = open.Request.To(
            $"/live?version={open.State.Version}&measuring={measuring}&answering={answering}"
        );
        return H(
            $"""
            {ProgressPanel.Failure(lastRun)}{search}
            {action}
            <div data-poll="{poll}">{Readings(open.Job, live.Source, state)}</div>
            """
        );
    }

    /// <summary>
    /// The readings; or, if the job or the instrument's task has changed, a call to load the page again.
    /// </summary>
    public static Reply Poll(JobRequest open)
    {
        if (!open.IsCurrent || open.Live is not { } live || open.View.Step is not MeasureStep step)
        {
            return Reply.Stale;
        }

        LiveState state = live.Watch(open.Job, step.Rpm, withSignal: false);
        bool hasJustBeenLost = live.IsInstrumentLost && open.Request.Has("answering");
        if (hasJustBeenLost || state.IsBusy != open.Request.Has("measuring"))
        {
            return Reply.Stale;
        }

        return Reply.Of(Readings(open.Job, live.Source, state));
    }

    private static Markup MeasureForm(JobRequest open, TaskResult lastRun)
    {
        Markup running = If(lastRun.MayHaveStoodStill, Tick("running", Say($"The machine is really running")));
        return open.Form("/measure", Lines(running, Actions(Button(Say($"Measure this run"), "primary"))));
    }

    private static Markup Readings(Job job, IReadingSource source, LiveState state)
    {
        Run[] trail = Trail(job, source, state);
        Phrase speed = trail.LastOrDefault()?.Rpm is { } rpm ? Say($"{rpm:0}") : NoValue;
        Phrase doing = state.IsBusy
            ? Say($"Measuring, burst {state.Burst}. The run is saved when the reading has settled.")
            : Say($"Live. Nothing is saved until you measure.");
        Markup points = Each(Enumerable.Range(0, job.Points.Count), point => Point(job, point, trail));
        return H(
            $"""
            <div class="card speed"><p class="big">{speed} <small>rpm</small></p>
            <label><span>{doing}</span><progress max="100" value="{state.Percent}"></progress></label></div>
            <div class="planes">{points}</div>
            {HealthNotes.Of(job, source, state)}
            """
        );
    }

    /// <summary>A reading that lacks one of the job's sensors is left out, and told in words alone.</summary>
    private static Run[] Trail(Job job, IReadingSource source, LiveState state)
    {
        if (state.Sensors.Take(job.Points.Count).Contains(false))
        {
            return [];
        }

        var complete = state.Trail.Where(seen => seen.Channels.Count >= job.Points.Count);
        return [.. complete.Select(seen => source.ToRun(seen, job))];
    }

    private static Markup Point(Job job, int point, Run[] runs)
    {
        string name = job.Points[point];
        Reading[] trail = [.. runs.Select(run => run.Readings[point])];
        Reading? latest = trail.LastOrDefault();
        Phrase amplitude = latest is null ? NoValue : Figure(latest.Amplitude);
        Phrase? phase = latest?.Phase is { } degrees ? Degrees(Math.Round(degrees)) : null;
        Phrase sureness = latest?.Radius95 is { } radius
            ? Say($"95 % sure to within {Figure(radius, job.VibrationUnit)}")
            : NoBreakSpace;
        Markup plots = H(
            $"""<div class="pair plots">{SettlingPlot.Whole(name, trail)}{SettlingPlot.CloseUp(name, trail)}</div>"""
        );
        return H(
            $"""
            <section class="card"><h2>{name}</h2>
            <p class="big">{amplitude} <small>{job.VibrationUnit}</small> {phase}</p>
            <p class="quiet">{sureness}</p>
            {If(job.Keyphasor, plots)}</section>
            """
        );
    }
}
