using System.Diagnostics;

namespace Balancer.App.Tests;

/// <summary>
/// The tool as a process that can be sent signals. Its input stays open, so only a signal can end it.
/// </summary>
internal sealed class RunningTool : IDisposable
{
    /// <summary>A shell's background jobs ignore Ctrl-C, and so would all that a test run in one starts.</summary>
    private const string HeedingCtrlC = "$SIG{INT} = 'DEFAULT'; exec @ARGV";

    private readonly Process _process;

    /// <param name="scratch">Holds the tool's own files.</param>
    /// <param name="ports">The machine's only serial ports.</param>
    /// <param name="args">The command line.</param>
    public RunningTool(Scratch scratch, string ports, params string[] args)
    {
        var start = new ProcessStartInfo("perl", ["-e", HeedingCtrlC, .. Tool.Program, .. args])
        {
            Environment = { ["BALANCER_PORTS"] = ports, ["BALANCER_STATE"] = scratch.PathOf("state") },
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        _process = Process.Start(start);
    }

    public StreamWriter Input => _process.StandardInput;

    public StreamReader Output => _process.StandardOutput;

    public TimeSpan ProcessorTime
    {
        get
        {
            _process.Refresh();
            return _process.TotalProcessorTime;
        }
    }

    /// <summary>Sends a signal, such as INT, and returns the exit code.</summary>
    public int StopWith(string signal)
    {
        using (var kill = Process.Start("sh", ["-c", $"kill -{signal} {_process.Id}"]))
        {
            kill.WaitForExit();
        }

        Assert.True(_process.WaitForExit(Eventually.Patience), $"The process outlived SIG{signal}.");
        return _process.ExitCode;
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
