using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Instrument;
using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.App;

internal sealed class DoctorCommand(Terminal terminal)
{
    private const string Description =
        "Have the instrument test itself, with the machine stopped. Example: balancer doctor --port bench:rotor";

    private readonly PortOptions _port = new(terminal);
    private readonly Option<bool> _json = CommonOptions.Json();

    public Command Build()
    {
        var command = new Command("doctor", Description);
        command.With([.. _port.WithoutReplay, _json]);
        command.SetAction(Run);
        return command;
    }

    private static string VerdictOf(Finding finding)
    {
        if (finding.Fails)
        {
            return "fail";
        }

        return finding.Advice is null ? "ok" : "check";
    }

    private static IEnumerable<Phrase> Advice(IEnumerable<Finding> findings) =>
        findings
            .Where(finding => finding.Advice is not null)
            .Select(finding => Say($"{finding.Name}: {finding.Advice}"));

    private static JsonObject ToJson(FirmwareSource source, SelfTestReport report, IReadOnlyList<Finding> findings)
    {
        JsonObject Channel(int channel) =>
            new()
            {
                ["name"] = source.ChannelNames[channel],
                ["bias"] = report.Bias[channel],
                ["noise"] = report.Noise[channel],
                ["sensor_level"] = report.SensorLevel[channel],
                ["counts_per_g"] = source.Path.CountsPerUnit(channel),
            };

        static JsonObject Check(Finding finding) =>
            new()
            {
                ["name"] = finding.Name.English,
                ["seen"] = finding.Seen.English,
                ["verdict"] = VerdictOf(finding),
            };

        return new JsonObject
        {
            ["firmware"] = source.Identity.Firmware,
            ["frame_rate_hz"] = Doctor.FrameRate(report),
            ["longest_gap_us"] = report.LongestGapMicroseconds,
            ["channels"] = Enumerable.Range(0, source.ChannelNames.Count).ToJson(Channel),
            ["key"] = new JsonObject
            {
                ["low"] = report.KeyLow,
                ["high"] = report.KeyHigh,
                ["pulses"] = report.KeyPulses,
            },
            ["checks"] = findings.ToJson(Check),
        };
    }

    private int Run(ParseResult parsed)
    {
        using FirmwareSource source = _port.Choice(parsed).Open(terminal.Cancel);
        source.Bench?.Machine.Stop();
        SelfTestReport report = source.SelfTest(
            percent => terminal.Status(Say($"Testing, {percent} %")),
            terminal.Cancel
        );
        IReadOnlyList<Finding> findings = Doctor.Judge(report, source.Path);
        if (parsed.GetValue(_json))
        {
            var warnings = Advice(findings).Select(advice => new Warning("self-test", advice));
            terminal.Json(ToJson(source, report, findings), warnings);
        }
        else
        {
            Print(source, findings);
        }

        return findings.Any(finding => finding.Fails) ? Cli.NoSignal : Cli.Done;
    }

    private void Print(FirmwareSource source, IReadOnlyList<Finding> findings)
    {
        terminal.Line(Say($"{source.Identity.Firmware} on {source.Port}, protocol {Frame.ProtocolVersion}"));
        terminal.Table(findings.Select(finding => new Phrase[] { VerdictOf(finding), finding.Name, finding.Seen }));
        terminal.Lines(Advice(findings), indent: "");

        string[] nominal = [.. source.ChannelNames.Where(name => !source.Calibration.ContainsKey(name))];
        if (nominal.Length > 0)
        {
            Phrase names = Listed(nominal);
            terminal.Line(
                Say($"Not calibrated: {names}. Balancing does not need it; true mm/s do. See balancer calibrate.")
            );
        }
    }
}
