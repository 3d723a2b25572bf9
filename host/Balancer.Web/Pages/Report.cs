using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>A job as one HTML file that needs nothing else, for the record and for the customer.</summary>
public static class Report
{
    public static Markup Of(Job stated, Signals.View? recordings = null)
    {
        var (solution, problem) = Results.TrySolve(stated);
        Job job = solution is { MirroredThroughout: false, Model.Job: var mended } ? mended : stated;
        Outcome? outcome = solution is null ? null : StepChooser.OutcomeOf(stated, solution);
        Warning[] warnings =
        [
            .. solution?.Warnings ?? [new Warning("", problem!)],
            .. job
                .Runs.Index()
                .Where(run => !run.Item.Excluded)
                .SelectMany(run =>
                    run.Item.Warnings.Select(warning =>
                        warning with
                        {
                            Phrase = Say($"Run {run.Index + 1}: {warning.Phrase}"),
                        }
                    )
                ),
        ];
        return H(
            $"""
            <!DOCTYPE html>
            <html lang="{PageLanguage.Current.Tag}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Say($"Balancing report")} · {job.Name}</title><style>{new Markup(
                Asset("report.css") + Asset("plots.css")
            )}</style></head>
            <body><main>
            <header><p>{Say($"Balancing report")}</p><h1>{job.Name ?? Say($"Machine")}</h1></header>
            {If(
                job.Bench is not null,
                Note(Tone.Plain, Say($"This job was done on the virtual bench, not on a real machine."))
            )}
            <dl>{Each(Facts(job), fact => H($"<div><dt>{fact.Name}</dt><dd>{fact.Value}</dd></div>"))}</dl>
            <section><h2>{Say($"Result")}</h2>{(
                outcome is null
                    ? Unchecked(job, solution)
                    : H($"{Results.Verdict(outcome, solution!.Quality)}{BeforeAndAfter(job)}")
            )}</section>
            {If(warnings.Length > 0, H($"<section><h2>{Say($"Warnings")}</h2>{Warnings(warnings)}</section>"))}
            <section><h2>{Say($"Weights on the rotor")}</h2>
            <div class="planes plots">{Each(job.Planes, plane =>
                Fitted(job, plane, solution?.MirroredThroughout ?? false)
            )}</div></section>
            <section><h2>{Say($"Runs")}</h2>{Runs(job)}</section>
            <section><h2>{Say($"Plots")}</h2>{Results.Plots(job, solution?.Model)}</section>
            {(
                recordings is null
                    ? default
                    : H($"<section><h2>{Say($"Recordings")}</h2>{ChartPlot.Of(recordings)}</section>")
            )}
            <footer>{Say(
                $"Made with BalancerDevice. Figures after ± are 95 % radii. Grades follow ISO 21940-11; no conformity is claimed."
            )}</footer>
            </main></body></html>
            """
        );
    }

    private static IEnumerable<(Phrase Name, Phrase? Value)> Facts(Job job) =>
        new (Phrase Name, Phrase? Value)[]
        {
            (
                Say($"Date"),
                Invariant($"{job.Runs.LastOrDefault(run => run.Time is not null)?.Time:yyyy-MM-dd HH:mm}")
                    is { Length: > 0 } date
                    ? date
                    : Say($"not recorded; printed on {DateTime.Now:yyyy-MM-dd}")
            ),
            (Say($"Service speed"), job.Rotor.ServiceRpm is { } rpm ? Say($"{rpm:0} rpm") : null),
            (
                Say($"Rotor's mass"),
                job.Rotor.MassKg is { } kg
                    ? (job.ShowsImperial ? Figure(kg / Units.KgPerPound, "lb") : Figure(kg, "kg"))
                    : null
            ),
            (Say($"Grade to reach"), job.Rotor.Grade is { } grade ? Say($"G{Figure(grade)}") : null),
            (
                Say($"Phase"),
                !job.HasPhase ? Say($"not measured")
                : job.Conventions.Phase == PhaseSense.Lag ? Say($"a lag behind the key")
                : Say($"a lead on the key")
            ),
            (
                Say($"Angles of weights"),
                job.Conventions.WeightAngles == AngleSense.AgainstRotation
                    ? Say($"against rotation, from the zero mark")
                    : Say($"with rotation, from the zero mark")
            ),
        }.Where(fact => fact.Value is not null);

    private static Markup Unchecked(Job job, Solution? solution) =>
        H(
            $"""
        {Note(Tone.Warning, Say($"The job is not finished: no check run has confirmed a correction."))}
        {(solution is { Next: null }
            ? H($"""<p>{Say($"The correction, with all trial weights off:")}</p><ul>{Each(Instructions.ByPlane(job, solution.ToFit), line => H($"<li>{line}</li>"))}</ul><p>{Instructions.Counting(job, solution)}</p>""")
            : H($"<p>{solution?.Next?.Phrase}</p>"))}
        """
        );

    private static Markup BeforeAndAfter(Job job) =>
        Table(
            Say($"Before and after"),
            [Say($"Point"), Say($"Before"), Say($"After"), Say($"Change")],
            from speed in job.IncludedRuns.GroupBy(job.SpeedOf)
            let before = speed.FirstOrDefault(run => run.Weights.Count == 0)
            where before is not null
            from point in job.Points.Zip(before.Readings, speed.Last().Readings)
            select new[]
            {
                job.Speeds.Count > 1 ? Say($"{point.First} at {job.Speeds[speed.Key]:0.#} rpm") : point.First,
                Instructions.Show(job, point.Second),
                Instructions.Show(job, point.Third),
                point.Second.Amplitude > 0
                    ? Say($"{Math.Ceiling(100 * ((point.Third.Amplitude / point.Second.Amplitude) - 1)):+0;−0;0} %")
                    : "",
            }
        );

    private static Markup Fitted(Job job, Plane plane, bool isInDoubt) =>
        H(
            $"""
            <figure class="card"><figcaption>{plane.Name}{(
                plane.RadiusMm is { } radius
                    ? H($" <small>{Say($"radius {Instructions.Length(job, radius)}")}</small>")
                    : default
            )}</figcaption>
            {(
                plane.Turns is { } turns && !isInDoubt
                    ? PlaneDrawing.Of(job, plane, turns, new WeightChange([], job.OnRotor, []))
                    : default
            )}
            <p>{Instructions.Pieces(job, job.OnRotor.Where(weight => weight.Plane == plane.Name))}</p></figure>
            """
        );

    private static Markup Runs(Job job) =>
        Table(
            Say($"Runs"),
            [
                Say($"Run"),
                Say($"Weights"),
                job.VibrationUnit is { } unit ? Say($"Readings") + $", {unit}" : Say($"Readings"),
            ],
            job.Runs.Select(
                (run, index) =>
                    new Phrase[]
                    {
                        Say($"{index + 1} {run.Name} {(run.Excluded ? Say($"(excluded)") : "")}")
                            + "\n"
                            + (run.Rpm is { } rpm ? Say($"{rpm:0} rpm") : ""),
                        Instructions.Summary(job, run.Weights, "\n"),
                        Joined(
                            "\n",
                            job.Points.Zip(run.Readings, (point, reading) =>
                                Say(
                                    $"{point}: {Instructions.Show(job with { VibrationUnit = null }, reading)}{(reading.Radius95 is { } radius ? " ± " + Figure(radius) : "")}"
                                )
                            )
                        ),
                    }
            )
        );
}
