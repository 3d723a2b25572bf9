using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.App;

internal static class PortsCommand
{
    public static Command Build(Terminal terminal)
    {
        var json = CommonOptions.Json();
        var command = new Command("ports", "List the serial ports, and what answers on each. Example: balancer ports")
        {
            json,
        };
        command.SetAction(parsed =>
        {
            terminal.Status(Say($"Asking each port..."));
            PortFinding[] ports = PortSearch.AskAll(
                PortSearch.Candidates(terminal.Setting(PortSearch.Variable)),
                terminal.Cancel
            );
            if (parsed.GetValue(json))
            {
                terminal.Json(
                    new JsonObject
                    {
                        ["ports"] = ports.ToJson(port => new JsonObject
                        {
                            ["port"] = port.Port,
                            ["firmware"] = port.Firmware,
                            ["problem"] = port.Problem?.English,
                        }),
                    },
                    []
                );
                return;
            }

            terminal.Line(
                ports.Length == 0
                    ? Say($"There are no serial ports. Plug in the instrument's USB adapter.")
                    : Say($"Serial ports:")
            );
            terminal.Table(ports.Select(port => new Phrase[] { port.Port, port.Firmware ?? port.Problem! }));
            terminal.Line(Say($"With no hardware: bench:rotor, bench:disc or replay:FILE."));
        });
        return command;
    }
}
