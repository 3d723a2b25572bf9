using System.Diagnostics;
using System.IO.Ports;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using Balancer.Bench;
using Balancer.Files;
using Balancer.Instrument;

namespace Balancer.App.Tests;

/// <summary>System.IO.Ports on pseudo-terminals.</summary>
public sealed class SerialPortTests : IDisposable
{
    /// <summary>Far beyond what a slow machine needs: it only tells a hang from an end.</summary>
    private static readonly TimeSpan Hang = TimeSpan.FromSeconds(60);

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [UnixFact]
    public void The_instrument_is_found_among_the_ports()
    {
        using var silent = new PseudoTerminal();
        using var server = new BenchServer(new VirtualBench("rotor", 1).Instrument, 200);
        string ports = $"{silent.PortName},/dev/no-such-port,{server.PortName}";

        JsonArray listed = Tool.WithPorts(ports, "ports", "--json").Json["ports"].AsArray();
        Assert.Contains("Nothing answers", (string)listed[0]["problem"]);
        Assert.Contains("no serial port", (string)listed[1]["problem"]);
        Assert.Equal("BalancerDevice 0.1.0 (virtual)", (string)listed[2]["firmware"]);
        Assert.Equal(1480, (double)Tool.WithPorts(ports, "measure", "--json").Json["rpm"], 15.0);
    }

    [Fact]
    public void With_no_instrument_a_measurement_fails_and_a_job_is_typed()
    {
        Assert.Equal(3, Tool.Run("measure").Code);
        Assert.Contains("Readings will be typed", Tool.Run("run", _scratch.PathOf("job.toml")).Output);
    }

    [UnixFact]
    public void A_file_is_no_port() =>
        Assert.Contains(
            "did not open as a serial port",
            Tool.Run("measure", "--port", _scratch.Write("plain", "text")).Errors
        );

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void A_forbidden_port_is_explained()
    {
        using var terminal = new PseudoTerminal();
        File.SetUnixFileMode(terminal.PortName, UnixFileMode.None);

        Tool refused = MeasureWithoutPrivileges(terminal.PortName);

        Assert.Equal(3, refused.Code);
        Assert.Contains("dialout", refused.Errors);
    }

    /// <summary>System.IO.Ports claims a port with TIOCEXCL, as most serial monitors do.</summary>
    [UnixFact]
    public void A_port_that_another_program_has_claimed_is_explained()
    {
        using var terminal = new PseudoTerminal();
        using var monitor = new SerialPort(terminal.PortName);
        monitor.Open();

        Tool refused = MeasureWithoutPrivileges(terminal.PortName);

        Assert.Equal(3, refused.Code);
        Assert.Contains("is busy", refused.Errors);
    }

    [UnixFact]
    public void A_port_that_another_balancer_has_is_busy_even_for_root()
    {
        using var server = new BenchServer(new VirtualBench("disc", 1).Instrument, 200);
        using SerialLink first = SerialLink.Open(server.PortName);

        Assert.Contains("is busy", Tool.Run("measure", "--port", server.PortName).Errors);
    }

    [UnixFact]
    public void A_measurement_ends_when_its_instrument_vanishes()
    {
        var bench = new VirtualBench("rotor", 1);
        using var server = new BenchServer(bench.Instrument, timeScale: 1);

        // The name goes with the port, since another test's pseudo-terminal may get its number.
        FileSystemInfo port = File.CreateSymbolicLink(_scratch.PathOf("ttyUSB0"), server.PortName);
        Tool measure = null;
        var measuring = new Thread(() => measure = Tool.Run("measure", "--port", port.FullName))
        {
            IsBackground = true,
        };
        measuring.Start();
        Assert.True(SpinWait.SpinUntil(() => bench.Instrument.Clock > TimeSpan.FromSeconds(3), Hang));
        port.Delete();
        server.Dispose();

        Assert.True(measuring.Join(Hang), "It hangs.");
        Assert.Equal(3, measure.Code);
    }

    [UnixFact]
    public void A_job_outlives_its_cable_being_pulled_and_put_back()
    {
        var bench = new VirtualBench("disc", 2);
        string job = _scratch.PathOf("job.toml"),
            port = _scratch.PathOf("ttyUSB0");
        JobFile.Create(job, bench.Machine.Rig.Description);
        BenchServer server = null;
        void PlugIn()
        {
            server?.Dispose();
            server = new BenchServer(bench.Instrument, 200);
            File.Delete(port);
            File.CreateSymbolicLink(port, server.PortName);
        }

        PlugIn();
        var hands = new Operator(answered =>
        {
            server.Handle(() => bench.Prepare(JobFile.Open(job).Job, null));
            if (answered == 4)
            {
                PlugIn();
            }
        });
        Tool tool = Tool.Answering(hands, "run", job, "--port", port);
        server.Dispose();

        Assert.Contains("Finished.", tool.Output);
        Near.Vector(0, bench.Machine.TrueUnbalance[0], 0.1 * bench.Machine.Rig.Unbalance[0].Magnitude);
    }

    /// <summary>The system refuses root nothing, so root runs the command without its capabilities.</summary>
    private static Tool MeasureWithoutPrivileges(string port)
    {
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string[] withoutCapabilities = Environment.IsPrivilegedProcess
            ? ["setpriv", "--bounding-set=-all", "--inh-caps=-all"]
            : [];
        string[] command = [.. withoutCapabilities, dotnet, typeof(Cli).Assembly.Location, "measure", "--port", port];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            Environment = { [PortSearch.Variable] = "" },
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start);
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return new Tool(process.ExitCode, "", errors);
    }
}
