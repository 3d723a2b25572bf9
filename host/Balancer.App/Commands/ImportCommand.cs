using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Signals;

namespace Balancer.App;

internal static class ImportCommand
{
    public static Command Build(Terminal terminal)
    {
        static Option<T> Column<T>(string name, string description) =>
            new(name) { Description = description, HelpName = "COL" };

        var path = new Argument<string>("TABLE")
        {
            Description = "Delimited text or xlsx, with one run a row or one reading a row",
        };
        var output = new Option<string>("--out")
        {
            Description = "The job file to create [default: the table's name, with .toml, here]",
            HelpName = "JOB",
        };
        var run = Column<string>("--run", "The column of the runs' names or numbers");
        var point = Column<string>("--point", "With one reading a row: the column that says where it was read");
        var rpm = Column<string>("--rpm", "The column of speeds");
        var amplitudes = Column<string[]>("--amplitude", "A column of amplitudes; repeat for more points");
        var phases = Column<string[]>("--phase", "The column of phases for each of those");
        var masses = Column<string[]>("--mass", "A column of all the mass that was on a plane; repeat for more planes");
        var angles = Column<string[]>("--angle", "The column of angles for each of those");
        var lead = new Option<bool>("--lead") { Description = "The phases are leads, not lags" };
        var withRotation = new Option<bool>("--with-rotation")
        {
            Description = "The weights' angles count with rotation, not against it",
        };
        var json = CommonOptions.Json();
        var command = new Command(
            "import",
            "Make a job from a table of runs. Example: balancer import examples/runs.csv --out imported.toml"
        )
        {
            path,
        }.With([output, run, point, rpm, amplitudes, phases, masses, angles, lead, withRotation, json]);
        command.SetAction(parsed =>
        {
            string table = parsed.GetRequiredValue(path),
                file = parsed.GetValue(output) ?? $"{Path.GetFileNameWithoutExtension(table)}.toml";
            var (job, warnings) = RunsImport.Read(
                table,
                new RunColumnNames(
                    parsed.GetValue(run),
                    parsed.GetValue(point),
                    parsed.GetValue(rpm),
                    parsed.GetValue(amplitudes) ?? [],
                    parsed.GetValue(phases) ?? [],
                    parsed.GetValue(masses) ?? [],
                    parsed.GetValue(angles) ?? []
                ),
                new Conventions(
                    parsed.GetValue(lead) ? PhaseSense.Lead : PhaseSense.Lag,
                    parsed.GetValue(withRotation) ? AngleSense.WithRotation : AngleSense.AgainstRotation
                )
            );
            JobRules.Check(job);
            JobFile.Create(file, job);
            if (parsed.GetValue(json))
            {
                terminal.Json(
                    new JsonObject
                    {
                        ["job"] = file,
                        ["runs"] = job.Runs.Count,
                        ["points"] = job.Points.ToJson(each => each),
                        ["planes"] = job.Planes.ToJson(plane => plane.Name),
                    },
                    warnings
                );
                return;
            }

            terminal.Table(
                job.Runs.Select(
                        (each, i) =>
                            (Phrase[])
                                [
                                    job.RunLabel(i),
                                    Instructions.Summary(job, each.Weights),
                                    .. each.Readings.Select(reading => Instructions.Show(job, reading)),
                                ]
                    )
                    .Prepend(["", "weights", .. job.Points])
            );
            terminal.Line(
                Say(
                    $"Saved {file}. Check that each run shows ALL that was on the rotor, that phase is a {(job.Conventions.Phase == PhaseSense.Lead ? "lead" : "lag")}, and that angles count {(parsed.GetValue(withRotation) ? "with" : "against")} rotation."
                )
            );
            terminal.Line(Say($"Then: balancer solve {file}"));
            terminal.Warnings(warnings);
        });
        return command;
    }
}
