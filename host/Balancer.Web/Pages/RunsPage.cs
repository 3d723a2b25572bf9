using static Balancer.Web.Forms;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>All of a job's runs, and what can be done with them and with the job.</summary>
internal static class RunsPage
{
    private const string Tab = "/runs";

    public static Markup Of(JobRequest open)
    {
        Job job = open.Job;
        var (solution, problem) = Results.TrySolve(job);
        Markup warnings = problem is null ? Warnings(solution!.Warnings) : Note(Tone.Danger, problem);
        Markup none = H($"""<p class="quiet">{Say($"There is no run yet.")}</p>""");
        Markup cards = Each(Enumerable.Range(0, job.Runs.Count), index => Card(open, index));
        Markup content = H(
            $"""
            {warnings}
            {If(job.Runs.Count == 0, none)}
            <div class="planes">{cards}</div>
            {Results.Plots(solution?.Model?.Job ?? job, solution?.Model)}
            <h2>{Say($"Keep and share")}</h2>
            {SharingLinks(open.Request)}
            {If(solution is { Coefficients.Count: > 0 }, AgainForm(open))}
            """
        );
        return Frame.Page(open, Tab, Say($"Runs"), content);
    }

    public static Markup Editor(JobRequest open)
    {
        int index = RunActions.RunOf(open);
        Run run = open.Job.Runs[index];
        Markup fields = H(
            $"""
            <h2>{Say($"Readings")}</h2>{ReadingFields.Show(open.Job, run)}
            <h2>{Say($"All that was on the rotor")}</h2>{WeightFields.Show(open.Job, run.Weights)}
            {Actions(Button(Say($"Save"), "primary"), Link(open.Request.To(Tab), Say($"Cancel")))}
            """
        );
        return Frame.Page(open, Tab, Say($"Edit run {index + 1}"), open.Form(PageOf(index), fields));
    }

    private static string PageOf(int index) => Invariant($"{Tab}/{index + 1}");

    private static Markup SharingLinks(PageRequest request) =>
        Actions(
            Link(request.To("/report"), Say($"Open the report")),
            Link(request.To("/report.html"), Say($"Download the report")),
            Link(request.To("/download"), Say($"Download the job")),
            Link(request.To("/runs.csv"), Say($"Download the runs as CSV"))
        );

    private static Markup AgainForm(JobRequest open)
    {
        Phrase about = Say(
            $"""
            A new job can use this one's coefficients, and needs no trial run. The sensors, the key's mark and the zero
            mark must be exactly where they were.
            """
        );
        Markup begin = Actions(Button(Say($"Begin a new job from these coefficients")));
        return open.Form("/again", H($"<h2>{Say($"This machine again")}</h2><p>{about}</p>{begin}"));
    }

    private static Markup Card(JobRequest open, int index)
    {
        Run run = open.Job.Runs[index];
        string style = run.Excluded ? "card run excluded" : "card run";
        string name = run.Name is null ? "" : $": {run.Name}";
        Phrase toggle = run.Excluded ? Say($"Include") : Say($"Exclude");
        Markup buttons = Lines(
            open.Form($"{PageOf(index)}/redo", Button(Say($"Redo"))),
            Link(open.Request.To(PageOf(index)), Say($"Edit")),
            open.Form($"{PageOf(index)}/exclude", Button(toggle))
        );
        return H(
            $"""
            <section class="{style}"><h2>{Say($"Run {index + 1}")}{name}</h2>
            {If(run.Excluded, Note(Tone.Plain, Say($"Excluded: it does not count.")))}
            {Readings(open.Job, run)}
            <p class="quiet">{Instructions.Summary(open.Job, run.Weights)}</p>{Warnings(run.Warnings)}
            <div class="row">{buttons}</div></section>
            """
        );
    }

    private static Markup Readings(Job job, Run run)
    {
        static Markup Entry(Phrase term, Phrase value) => H($"<dt>{term}</dt><dd>{value}</dd>");

        Markup points = Concat([
            .. job.Points.Zip(run.Readings, (point, reading) => Entry(point, Instructions.Show(job, reading))),
        ]);
        Markup speed = run.Rpm is { } rpm ? Entry(Say($"Speed"), Say($"{rpm:0} rpm")) : Markup.Empty;
        return H($"<dl>{points}{speed}</dl>");
    }
}
