using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>All of a job's runs, and what can be done with them and with the job.</summary>
internal static class RunsPage
{
    public static Markup Of(JobRequest open)
    {
        var (job, visit) = (open.Job, open.Request);
        var (solution, problem) = Results.TrySolve(job);
        return Frame.Page(
            open,
            "/runs",
            Say($"Runs"),
            H(
                $"""
            {(problem is null ? Warnings(solution!.Warnings) : Note(Tone.Danger, problem))}
            {If(job.Runs.Count == 0, H($"""<p class="quiet">{Say($"There is no run yet.")}</p>"""))}
            <div class="planes">{Each(job.Runs.Index(), run => Card(open, run.Index, run.Item))}</div>
            {Results.Plots(solution?.Model?.Job ?? job, solution?.Model)}
            <h2>{Say($"Keep and share")}</h2>
            <div class="actions">{Link(visit.To("/report"), Say($"Open the report"))}{Link(visit.To("/report.html"), Say($"Download the report"))}
            {Link(visit.To("/download"), Say($"Download the job"))}{Link(visit.To("/runs.csv"), Say($"Download the runs as CSV"))}</div>
            {If(solution is { Coefficients.Count: > 0 }, open.Form("/again", H($"""
                <h2>{Say($"This machine again")}</h2>
                <p>{Say($"A new job can use this one's coefficients, and needs no trial run. The sensors, the key's mark and the zero mark must be exactly where they were.")}</p>
                <div class="actions">{Button(Say($"Begin a new job from these coefficients"))}</div>
                """)))}
            """
            )
        );
    }

    public static Markup Editor(JobRequest open)
    {
        int index = RunActions.RunOf(open.Request, open.Job);
        return Frame.Page(
            open,
            "/runs",
            Say($"Edit run {index + 1}"),
            open.Form(
                Address(index),
                H(
                    $"""
                    <h2>{Say($"Readings")}</h2>{ReadingFields.Show(open.Job, open.Job.Runs[index])}
                    <h2>{Say($"All that was on the rotor")}</h2>{WeightFields.Show(
                        open.Job,
                        open.Job.Runs[index].Weights
                    )}
                    <div class="actions">{Button(Say($"Save"), "primary")}{Link(
                        open.Request.To("/runs"),
                        Say($"Cancel")
                    )}</div>
                    """
                )
            )
        );
    }

    private static string Address(int index) => "/runs/" + Invariant($"{index + 1}");

    private static Markup Card(JobRequest open, int index, Run run) =>
        H(
            $"""
            <section class="card run{(run.Excluded ? " excluded" : "")}"><h2>{Say($"Run {index + 1}")}{(
                run.Name is null ? "" : $": {run.Name}"
            )}</h2>
            {If(run.Excluded, Note(Tone.Plain, Say($"Excluded: it does not count.")))}
            <dl>{Each(open.Job.Points.Zip(run.Readings), each =>
                H($"<dt>{each.First}</dt><dd>{Instructions.Show(open.Job, each.Second)}</dd>")
            )}
            {(run.Rpm is { } rpm ? H($"<dt>{Say($"Speed")}</dt><dd>{Say($"{rpm:0} rpm")}</dd>") : default)}</dl>
            <p class="quiet">{Instructions.Summary(open.Job, run.Weights)}</p>{Warnings(run.Warnings)}
            <div class="row">{open.Form($"{Address(index)}/redo", Button(Say($"Redo")))}{Link(
                open.Request.To(Address(index)),
                Say($"Edit")
            )}
            {open.Form(
                $"{Address(index)}/exclude",
                Button(run.Excluded ? Say($"Include") : Say($"Exclude"))
            )}</div></section>
            """
        );
}
