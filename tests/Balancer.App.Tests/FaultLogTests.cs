using Balancer.Files;

namespace Balancer.App.Tests;

public sealed class FaultLogTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_fault_is_logged_with_its_stack_and_the_message_says_where()
    {
        Tool tool = MeetFault(_scratch.PathOf("state"));

        string path = _scratch.PathOf("state/faults.log").Replace('/', Path.DirectorySeparatorChar);
        Assert.Equal(1, tool.Code);
        Assert.Contains($"The details are in {path}.", tool.Errors);
        Assert.DoesNotContain(nameof(BrokenWriter), tool.Errors);
        Assert.Matches(
            $"(?s)balancer demo --json.*InvalidOperationException: broken.* at .*{nameof(BrokenWriter)}",
            File.ReadAllText(path)
        );
    }

    [Fact]
    public void A_log_that_cannot_be_written_gives_its_details_to_the_user()
    {
        Tool tool = MeetFault(_scratch.Write("not-a-folder", ""));

        Assert.Equal(1, tool.Code);
        Assert.Matches($"could not be written.*{nameof(BrokenWriter)}", tool.Errors);
    }

    [Fact]
    public void The_log_stays_small_and_keeps_the_latest_fault()
    {
        FaultLog log = new StateFolder(_scratch.Folder).Log;
        var fault = new InvalidOperationException(new string('x', 1 << 20));

        foreach (int number in Enumerable.Range(1, 50))
        {
            log.Record(fault, $"fault {number}");
        }

        Assert.InRange(new DirectoryInfo(_scratch.Folder).GetFiles().Sum(file => file.Length), 1, 400_000);
        Assert.Contains("fault 50", File.ReadAllText(_scratch.PathOf("faults.log")));
    }

    private static Tool MeetFault(string stateFolder)
    {
        var errors = new StringWriter();
        var terminal = new Terminal(TextReader.Null, new BrokenWriter(), errors) { Setting = _ => stateFolder };
        return new Tool(Cli.Run(["demo", "--json"], terminal), "", errors.ToString());
    }

    private sealed class BrokenWriter : StringWriter
    {
        public override void WriteLine(string value) => throw new InvalidOperationException("broken");
    }
}
