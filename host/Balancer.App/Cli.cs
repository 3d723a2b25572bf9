using System.CommandLine;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>The command line: its commands, and how each kind of failure becomes a message and an exit code.</summary>
internal static class Cli
{
    public const int Done = 0,
        Bug = 1,
        BadInput = 2,
        NoSignal = 3,
        Cancelled = 130;

    public static RootCommand Commands(Terminal terminal) =>
        new("Balances rotors: measures their vibration, and says where to bolt which weights. Try: balancer serve")
        {
            DemoCommand.Build(terminal),
            RunCommand.Build(terminal),
            ServeCommand.Build(terminal),
            ReportCommand.Build(terminal),
            SolveCommand.Build(terminal),
            WeightsCommand.Build(terminal),
            ToleranceCommand.Build(terminal),
            SeverityCommand.Build(terminal),
            MeasureCommand.Build(terminal),
            new AnalyzeCommand(terminal).Build(),
            TrendCommand.Build(terminal),
            ImportCommand.Build(terminal),
            AddRunCommand.Build(terminal),
            new RotorCommand(terminal).Build(),
            ModalCommand.Build(terminal),
            RecordCommand.Build(terminal),
            PortsCommand.Build(terminal),
            DoctorCommand.Build(terminal),
            CalibrateCommand.Build(terminal),
            BenchCommand.Build(terminal),
        };

    /// <summary>As it is typed, like "rotor modes".</summary>
    public static string NameOf(Command command) =>
        command.Parents.FirstOrDefault() is Command { Parents: var above } parent && above.Any()
            ? $"{NameOf(parent)} {command.Name}"
            : command.Name;

    public static int Run(IReadOnlyList<string> args, Terminal terminal)
    {
        RootCommand root = Commands(terminal);

        // A weight such as @45 must not be taken for a file of arguments.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var configuration = new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Errors,
            EnableDefaultExceptionHandler = false,
        };
        if (parsed.Errors.Count > 0)
        {
            string command = parsed.CommandResult.Command == root ? "" : $"{NameOf(parsed.CommandResult.Command)} ";
            terminal.Error(
                Say($"{string.Join(" ", parsed.Errors.Select(error => error.Message))} See: balancer {command}--help")
            );
            return BadInput;
        }

        try
        {
            return parsed.Invoke(configuration);
        }
        catch (OperationCanceledException)
        {
            return Cancelled;
        }
        catch (Exception problem)
        {
            int code = problem switch
            {
                BadInputException => BadInput,
                NoSignalException => NoSignal,
                _ => Bug,
            };
            terminal.Error(
                code == Bug
                    ? Say(
                        $"This is a fault in balancer; please report it with the input that caused it. {problem.GetType().Name}: {problem.Message}"
                    )
                    : problem.Message
            );
            return code;
        }
    }
}
