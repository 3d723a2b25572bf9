using System.Text.Json.Nodes;
using Balancer.Bench;
using Balancer.Files;
using Balancer.Instrument;

namespace Balancer.App.Tests;

/// <summary>System.IO.Ports on pseudo-terminals.</summary>
public sealed class SerialPortTests : IDisposable
{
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

    /// <summary>As System.IO.Ports throws them for EACCES and EBUSY. Root, who may run this test, is never refused either way.</summary>
    [UnixFact]
    public void A_forbidden_or_busy_port_is_explained()
    {
        string Explain(int errno) =>
            PortFaults
                .Explain(
                    _scratch.Folder,
                    new UnauthorizedAccessException("Access is denied.", new IOException("", errno))
                )
                .English;

        Assert.Contains("dialout", Explain(13));
        Assert.Contains("is busy", Explain(16));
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
}
