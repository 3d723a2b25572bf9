using System.Text;
using Balancer.Files;
using Balancer.Protocol;

namespace Balancer.App.Tests;

/// <summary>Ctrl-C and SIGTERM.</summary>
public sealed class InterruptionTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [UnixFact]
    public void Ctrl_C_at_a_question_ends_the_job_in_good_order()
    {
        string path = _scratch.PathOf("job.toml");
        using var tool = new RunningTool(_scratch, "", "run", path, "--port", "bench:rotor");
        tool.Input.WriteLine();
        while (!tool.Output.ReadLine().StartsWith("== Trial", StringComparison.Ordinal)) { }

        Assert.Equal(130, tool.StopWith("INT"));

        Assert.Contains("The same command resumes the job.", tool.Output.ReadToEnd());
        Assert.Single(JobFile.Open(path).Job.Runs);
        Assert.Equal([path], Directory.GetFiles(_scratch.Folder));
    }

    [UnixFact]
    public void Ctrl_C_during_a_reading_stops_the_device() => StopsTheDevice("INT", 130, MessageType.Start, "measure");

    [UnixFact]
    public void SIGTERM_during_a_coast_down_stops_the_device() =>
        StopsTheDevice("TERM", 143, MessageType.CaptureRaw, "measure", "--sweep");

    [UnixFact]
    public void Ctrl_C_does_not_wait_for_a_computation()
    {
        JobFile.Create(_scratch.PathOf("slow.toml"), SlowJob.Make(speedCount: 8));
        using var tool = new RunningTool(_scratch, "", "solve", _scratch.PathOf("slow.toml"));
        Eventually.Holds(() => tool.ProcessorTime > TimeSpan.FromSeconds(1), "It never began.");

        Assert.Equal(130, tool.StopWith("INT"));

        Assert.Empty(tool.Output.ReadToEnd());
    }

    [Fact]
    public void Reading_a_long_recording_stops_part_of_the_way_and_writes_nothing()
    {
        var rows = Enumerable.Range(0, 1_500_000).Select(row => row % 50 < 5 ? "1,0.5\n" : "0,-0.5\n");
        string recording = _scratch.Write("long.csv", "key,x\n" + string.Concat(rows));
        string plot = _scratch.PathOf("plot.svg");
        using var statuses = new CancellingWriter();
        var output = new StringWriter();
        var terminal = new Terminal(TextReader.Null, output, statuses) { CanRedraw = true, Cancel = statuses.Token };

        int code = Cli.Run(["analyze", recording, "--tach", "key", "--rate", "1000", "--plot", plot], terminal);

        Assert.Equal(Cli.Cancelled, code);
        Assert.Matches(@"^Reading, \d\d? %", Assert.Single(statuses.Shown));
        Assert.Empty(output.ToString());
        Assert.False(File.Exists(plot));
    }

    private void StopsTheDevice(string signal, int exitCode, MessageType command, params string[] args)
    {
        using var instrument = new WatchedInstrument();
        using var tool = new RunningTool(_scratch, "", [.. args, "--port", instrument.Port]);
        instrument.AwaitLastCommand(command);

        Assert.Equal(exitCode, tool.StopWith(signal));

        instrument.AwaitLastCommand(MessageType.Stop);
    }

    /// <summary>An operator who presses Ctrl-C on seeing the first line of progress.</summary>
    private sealed class CancellingWriter : TextWriter
    {
        private readonly CancellationTokenSource _cancellation = new();

        public override Encoding Encoding => Encoding.UTF8;

        public CancellationToken Token => _cancellation.Token;

        public List<string> Shown { get; } = [];

        public override void Write(string value)
        {
            if (!string.IsNullOrWhiteSpace(value))
            {
                Shown.Add(value.Trim());
                _cancellation.Cancel();
            }
        }

        protected override void Dispose(bool disposing)
        {
            _cancellation.Dispose();
            base.Dispose(disposing);
        }
    }
}
