using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.App;

internal sealed class PortsCommand(Terminal terminal)
{
    private readonly Option<bool> _json = CommonOptions.Json();

    public Command Build()
    {
        var command = new Command("ports", "List the serial ports, and what answers on each. Example: balancer ports")
        {
            _json,
        };
        command.SetAction(Run);
        return command;
    }

    private static JsonObject ToJson(PortFinding finding) =>
        new()
        {
            ["port"] = finding.Port,
            ["firmware"] = finding.Firmware,
            ["problem"] = finding.Problem?.English,
        };

    private void Run(ParseResult parsed)
    {
        terminal.Status(Say($"Asking each port..."));
        PortFinding[] findings = PortOptions.Finder(terminal).AskAll(terminal.Cancel);
        if (parsed.GetValue(_json))
        {
            terminal.Json(new JsonObject { ["ports"] = findings.ToJson(ToJson) }, []);
            return;
        }

        terminal.Line(
            findings.Length == 0
                ? Say($"There are no serial ports. Plug in the instrument's USB adapter.")
                : Say($"Serial ports:")
        );
        terminal.Table(findings.Select(finding => new Phrase[] { finding.Port, finding.Firmware ?? finding.Problem! }));
        terminal.Line(Say($"With no hardware: bench:rotor, bench:disc or replay:FILE."));
    }
}
