using System.CommandLine;

namespace Balancer.App;

/// <summary><c>balancer severity</c>: the zone of a broadband vibration.</summary>
internal sealed class SeverityCommand(Terminal terminal)
{
    private const string Description =
        "The ISO 20816-3 zone of a vibration. Example: balancer severity --broadband-mm-s 3.2 --class medium-rigid";

    private readonly Option<double?> _broadband = CommonOptions.Positive(
        "--broadband-mm-s",
        "V",
        "The broadband velocity in mm/s RMS. A 1x reading will not do"
    );

    private readonly Option<string> _machineClass = new("--class")
    {
        Description = "Medium is 15 to 300 kW, and large is more; then its support",
    };

    private readonly Option<bool> _json = CommonOptions.Json();

    public Command Build()
    {
        _broadband.Required = true;
        _machineClass.Required = true;
        _machineClass.AcceptOnlyFromAmong(Severity.ClassNames);

        var command = new Command("severity", Description) { _broadband, _machineClass, _json };
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        string className = parsed.GetRequiredValue(_machineClass);
        var machine = (MachineClass)Array.IndexOf(Severity.ClassNames, className);
        var severity = Severity.Of(machine, parsed.GetValue(_broadband)!.Value);
        if (parsed.GetValue(_json))
        {
            terminal.Json(SolutionJson.Of(severity), []);
        }
        else
        {
            terminal.Line(severity.Text);
        }
    }
}
