using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Instrument;
using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.App;

internal static class DoctorCommand
{
    public static Command Build(Terminal terminal)
    {
        var port = new PortOptions(terminal);
        var json = CommonOptions.Json();
        var command = new Command(
            "doctor",
            "Have the instrument test itself, with the machine stopped. Example: balancer doctor --port bench:rotor"
        ).With([.. port.WithoutReplay, json]);
        command.SetAction(parsed =>
        {
            using Station station = port.Open(parsed);
            station.Bench?.Machine.Stop();
            SelfTestReport report = station.Use(
                device => device.SelfTest(percent => terminal.Status(Say($"Testing, {percent} %")), terminal.Cancel),
                terminal.Cancel
            );
            IReadOnlyList<Finding> findings = Doctor.Judge(report, station.Path);
            if (parsed.GetValue(json))
            {
                terminal.Json(
                    ToJson(station, report, findings),
                    findings
                        .Where(finding => finding.Advice is not null)
                        .Select(finding => new Warning("self-test", $"{finding.Name}: {finding.Advice}"))
                );
            }
            else
            {
                Print(terminal, station, findings);
            }

            return findings.Any(finding => finding.Fails) ? Cli.NoSignal : Cli.Done;
        });
        return command;
    }

    private static string Verdict(Finding finding) =>
        finding.Fails ? "fail"
        : finding.Advice is null ? "ok"
        : "check";

    private static void Print(Terminal terminal, Station station, IReadOnlyList<Finding> findings)
    {
        terminal.Line(Say($"{station.Identity.Firmware} on {station.Port}, protocol {Frame.ProtocolVersion}"));
        terminal.Table(findings.Select(finding => new Phrase[] { Verdict(finding), finding.Name, finding.Seen }));
        terminal.Lines(
            findings
                .Where(finding => finding.Advice is not null)
                .Select(finding => $"{finding.Name}: {finding.Advice}"),
            ""
        );
        string[] nominal = [.. station.Identity.ChannelNames.Where(name => !station.Calibration.ContainsKey(name))];
        terminal.Lines(
            nominal.Length == 0
                ? []
                :
                [
                    Say(
                        $"Not calibrated: {Listed(nominal)}. Balancing does not need it; true mm/s do. See balancer calibrate."
                    ),
                ],
            ""
        );
    }

    private static JsonObject ToJson(Station station, SelfTestReport report, IReadOnlyList<Finding> findings) =>
        new()
        {
            ["firmware"] = station.Identity.Firmware,
            ["frame_rate_hz"] = Doctor.FrameRate(report),
            ["longest_gap_us"] = report.LongestGapMicroseconds,
            ["channels"] = station
                .Identity.ChannelNames.Index()
                .ToJson(channel => new JsonObject
                {
                    ["name"] = channel.Item,
                    ["bias"] = report.Bias[channel.Index],
                    ["noise"] = report.Noise[channel.Index],
                    ["sensor_level"] = report.SensorLevel[channel.Index],
                    ["counts_per_g"] = station.Path.CountsPerUnit(channel.Index),
                }),
            ["key"] = new JsonObject
            {
                ["low"] = report.KeyLow,
                ["high"] = report.KeyHigh,
                ["pulses"] = report.KeyPulses,
            },
            ["checks"] = findings.ToJson(finding => new JsonObject
            {
                ["name"] = finding.Name.English,
                ["seen"] = finding.Seen.English,
                ["verdict"] = Verdict(finding),
            }),
        };
}
