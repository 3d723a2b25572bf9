using System.CommandLine;
using Balancer.Files;
using Balancer.Signals;

namespace Balancer.App;

internal static class RunCommand
{
    public static Command Build(Terminal terminal)
    {
        var path = new Argument<string>("JOB") { Description = "The job file to create or resume" };
        var port = new PortOptions(terminal);
        var typed = new Option<bool>("--typed")
        {
            Description = "Use no instrument: readings are typed from another meter",
        };
        var noKey = new Option<bool>("--no-key")
        {
            Description = "For a new job: there is no keyphasor, so balance from amplitudes alone",
        };
        var from = new Option<string>("--from")
        {
            Description = "For a new job: take the set-up and coefficients of an earlier one, and make no trial run",
            HelpName = "OLD",
        };
        var speeds = CommonOptions.Numbers(
            "--speeds",
            "A,B",
            "For a job with no runs yet: its balancing speeds, in rpm"
        );
        var coastDown = new Option<bool>("--coast-down")
        {
            Description = "Take all of the job's speeds from one coast-down a run",
        };
        var command = new Command(
            "run",
            "Be led through a balancing job, step by step. Example: balancer run my-job.toml --port bench:rotor"
        )
        {
            path,
        }.With([.. port.All, typed, noKey, from, speeds, coastDown]);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(typed) && port.IsGiven(parsed))
            {
                throw new BadInputException(Say($"Give --port or --typed, not both."));
            }

            string name = parsed.GetRequiredValue(path);
            Job? stored = parsed.GetValue(from) is { } old
                ? JobFile
                    .Open(old)
                    .Locating(job =>
                        job is { Runs.Count: 0, Coefficients.Count: > 0 } ? job : StoredCoefficients.NewJob(job)
                    )
                : null;
            JobFile? file = stored is null && Path.Exists(name) ? JobFile.Open(name) : null;
            using Station? station = parsed.GetValue(typed)
                ? null
                : port.OwnBench(parsed, stored ?? file?.Job) ?? OpenIfAny(terminal, port, parsed);
            file =
                stored is not null ? BeginFrom(terminal, name, stored)
                : file is null ? Begin(terminal, name, station, parsed.GetValue(noKey))
                : Resume(terminal, file, parsed.GetValue(noKey));
            return file.Locating(job =>
            {
                job = WithSpeeds(station?.Suit(job) ?? job, parsed.GetValue(speeds) ?? []);
                return
                    parsed.GetValue(coastDown)
                    && (job.Speeds.Count == 0 || !job.Keyphasor || station is not { Recording: null })
                    ? throw new BadInputException(
                        Say(
                            $"--coast-down needs an instrument with a key, and the speeds: give --speeds. For a recorded coast-down, use balancer add-run."
                        )
                    )
                    : Lead(terminal, file, job, station, parsed.GetValue(coastDown));
            });
        });
        return command;
    }

    private static Job WithSpeeds(Job job, double[] speeds) =>
        speeds.Length == 0 || speeds.SequenceEqual(job.Speeds) ? job
        : job is { Runs.Count: 0, Coefficients.Count: 0 } ? job with { Speeds = speeds }
        : throw new BadInputException(Say($"--speeds is for a job with no runs or coefficients yet."));

    private static Station? OpenIfAny(Terminal terminal, PortOptions port, ParseResult parsed)
    {
        try
        {
            return port.Open(parsed);
        }
        catch (NoSignalException problem) when (!port.IsGiven(parsed))
        {
            terminal.Line(Say($"{problem.Message} Readings will be typed."));
            return null;
        }
    }

    private static JobFile Begin(Terminal terminal, string path, Station? station, bool noKey)
    {
        if (
            !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path.Length > 0 ? path : ".")))
            || path.Length == 0
        )
        {
            throw new BadInputException(Say($"{Quoted(path)} cannot be created: its folder does not exist."));
        }

        if (station?.Bench is { } bench)
        {
            terminal.Line(
                Say($"This is the virtual bench: it fits the weights that you confirm, and starts and stops by itself.")
            );
            return JobFile.Create(path, bench.Machine.Rig.Description with { Keyphasor = !noKey, Bench = bench.Name });
        }

        try
        {
            return JobFile.Create(
                path,
                new SetUpDialogue(terminal, new Prompts(terminal), station).Ask(
                    Path.GetFileNameWithoutExtension(path),
                    noKey
                )
            );
        }
        catch (OperatorLeftException)
        {
            throw new BadInputException(Say($"The set-up was not finished, so {path} was not created."));
        }
    }

    private static JobFile BeginFrom(Terminal terminal, string path, Job stored)
    {
        var file = JobFile.Create(path, stored);
        terminal.Line(
            Say(
                $"No trial run is needed, if the sensors, the key's mark and the zero mark are exactly where they were. Weights from last time stay on, and count as part of the rotor."
            )
        );
        return file;
    }

    private static JobFile Resume(Terminal terminal, JobFile file, bool noKey)
    {
        if (noKey && file.Job.Keyphasor)
        {
            throw new BadInputException(
                Say($"{file.Path} is a job with a keyphasor. To go on without one, put keyphasor = false at its top.")
            );
        }

        terminal.Line(Say($"Resuming {file.Path} after {file.Job.Runs.Count} run(s). On the rotor now:"));
        terminal.Lines(Instructions.ByPlane(file.Job, file.Job.OnRotor));
        return file;
    }

    private static int Lead(Terminal terminal, JobFile file, Job job, Station? station, bool byCoastDown)
    {
        terminal.Line(Say($"Every step is saved in {file.Path}. Type q at any question to stop."));
        var guide = new GuidedJob(job, file.Save, GuidedJob.Now);
        var dialogue = new JobDialogue(terminal, guide, station, byCoastDown);
        try
        {
            dialogue.Run();
            terminal.Line(Say($"Finished. These weights stay on the rotor:"));
            terminal.Lines(Instructions.ByPlane(guide.Job, guide.Job.OnRotor));
            return Cli.Done;
        }
        catch (OperatorLeftException)
        {
            terminal.Line(Say($"Stopped. The same command resumes the job."));
            return dialogue.HasFailed ? Cli.NoSignal : Cli.Done;
        }
    }
}
