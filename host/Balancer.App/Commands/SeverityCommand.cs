using System.CommandLine;

namespace Balancer.App;

internal static class SeverityCommand
{
    public static Command Build(Terminal terminal)
    {
        var level = CommonOptions.Positive(
            "--broadband-mm-s",
            "V",
            "The broadband velocity in mm/s RMS. A 1x reading will not do"
        );
        var machine = new Option<string>("--class")
        {
            Description = "Medium is 15 to 300 kW, and large is more; then its support",
        }.AcceptOnlyFromAmong(Severity.ClassNames);
        level.Required = machine.Required = true;
        var json = CommonOptions.Json();
        var command = new Command(
            "severity",
            "The ISO 20816-3 zone of a vibration. Example: balancer severity --broadband-mm-s 3.2 --class medium-rigid"
        )
        {
            level,
            machine,
            json,
        };
        command.SetAction(parsed =>
        {
            var severity = Severity.Of(
                (MachineClass)Array.IndexOf(Severity.ClassNames, parsed.GetRequiredValue(machine)),
                parsed.GetValue(level)!.Value
            );
            if (parsed.GetValue(json))
            {
                terminal.Json(SolutionJson.Of(severity), []);
            }
            else
            {
                terminal.Line(severity.Text);
            }
        });
        return command;
    }
}
