using System.CommandLine;
using Balancer.Files;

namespace Balancer.App;

internal static class SolveCommand
{
    public static Command Build(Terminal terminal)
    {
        var path = new Argument<string>("JOB") { Description = "A job file" };
        var keep = new Option<string>("--save-coefficients")
        {
            Description = "Also write a new job for this machine, which needs no trial run",
            HelpName = "NEW",
        };
        var json = CommonOptions.Json();
        var command = new Command(
            "solve",
            "Work out the correction from a job's runs. Example: balancer solve examples/fan.toml"
        )
        {
            path,
            keep,
            json,
        };
        command.SetAction(parsed =>
        {
            var file = JobFile.Open(parsed.GetRequiredValue(path));
            Solution solution = file.Locating(job =>
                job.Runs.Count > 0
                    ? Solver.Solve(job)
                    : throw new BadInputException(
                        Say(
                            $"The job has no run. Add a [[run]] with readings = [\"6.28@96\"], or measure one with balancer run."
                        ),
                        "run"
                    )
            );
            if (parsed.GetValue(keep) is { } next)
            {
                JobFile.Create(next, file.Locating(StoredCoefficients.NewJob));
                terminal.Note(
                    Say(
                        $"Saved {next}. Next time, put the sensors and the key back where they were, and use: balancer run {next}"
                    )
                );
            }

            if (parsed.GetValue(json))
            {
                terminal.Json(SolutionJson.Of(file.Job, solution), solution.Warnings);
            }
            else
            {
                SolutionText.Print(terminal, file.Job, solution);
            }
        });
        return command;
    }
}
