using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Signals;

namespace Balancer.App;

internal static class AddRunCommand
{
    public static Command Build(Terminal terminal)
    {
        var path = new Argument<string>("JOB") { Description = "A job file" };
        var recording = new Argument<string>("FILE") { Description = "A recording of the run" };
        var columns = new ColumnOptions(terminal);
        var weights = new Option<string[]>("--weight")
        {
            Description = "A weight that was on the rotor, like hub=12@45 or hub=12#3; repeat for each. Or: none",
            HelpName = "PLANE=WEIGHT",
            Required = true,
        };
        var sweep = new Option<bool>("--sweep")
        {
            Description = "It is a coast-down: take a run at each of the job's speeds",
        };
        var unit = new Option<string>("--unit")
        {
            Description = "What the file's numbers are in, if not the job's unit: g, m/s2, mm/s, in/s, um or mil",
            HelpName = "UNIT",
        };
        var json = CommonOptions.Json();
        var command = new Command(
            "add-run",
            "Add a run to a job from a recording. Example: balancer add-run my-job.toml burst.csv --tach key --unit g --weight none"
        )
        {
            path,
            recording,
        }.With([.. columns.WithSpan, weights, sweep, unit, json]);
        command.SetAction(parsed =>
        {
            var file = JobFile.Open(parsed.GetRequiredValue(path));
            string source = parsed.GetRequiredValue(recording);
            Job job = file.Job with
            {
                Fitted = [.. parsed.GetRequiredValue(weights).SelectMany(text => ReadWeights(file.Job, text))],
                Redo = null,
            };
            var request = new ViewRequest("") { Edge = columns.Edge(parsed), Unit = parsed.GetValue(unit) };
            RecordedRuns found = ColumnOptions.Naming(source, () =>
                RecordedRuns.Of(columns.Read(parsed, source), job, request, parsed.GetValue(sweep))
            );
            var guide = new GuidedJob(job, file.Save, () =>
                DateTimeOffset
                    .FromUnixTimeSeconds(new DateTimeOffset(File.GetLastWriteTime(source)).ToUnixTimeSeconds())
                    .ToLocalTime()
            );
            guide.Record(new MeasureStep("", Path.GetFileName(source), null), found.Runs, found.ResonanceRpm);
            if (parsed.GetValue(json))
            {
                terminal.Json(
                    new JsonObject { ["added"] = found.Runs.Count, ["runs"] = guide.Job.Runs.Count },
                    found.Runs.SelectMany(run => run.Warnings).Distinct()
                );
                return;
            }

            new StepPrinter(terminal).Readings(guide.Job, found.Runs.Count);
            terminal.Line(Say($"{file.Path} now has {guide.Job.Runs.Count} run(s). Next: balancer solve {file.Path}"));
        });
        return command;
    }

    private static Weight[] ReadWeights(Job job, string text)
    {
        int split = text.LastIndexOf('=');
        return text == TypedWeights.None ? []
            : job.Planes.FirstOrDefault(plane => split < 0 ? job.Planes.Count == 1 : plane.Name == text[..split].Trim())
                is { } named
                ? TypedWeights.Parse(named, text[(split + 1)..].Trim())
            : throw new BadInputException(
                Say(
                    $"--weight {Quoted(text)} names no plane. Write it like {job.Planes[0].Name}=12@45; the planes are {Listed(job.Planes.Select(plane => plane.Name))}."
                )
            );
    }
}
