using Balancer.Figures;
using Balancer.Files;

namespace Balancer.App.Tests;

public sealed class RobustnessTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Damaged_input_is_taken_or_refused() =>
        Assert.Empty(FuzzStudy.Run(Repository.PathOf(""), 400, seed: 2).SelectMany(parser => parser.Faults));

    [Theory]
    [InlineData("name = \"\\uD800\"\n")]
    [InlineData("speeds = [1\\")]
    public void An_escape_that_is_no_character_is_refused(string line) =>
        Assert.Contains(
            "line 2",
            Assert.Throws<BadInputException>(() => JobFile.Parse($"format = 1\n{line}", "job")).Message
        );

    [Fact]
    public void A_killed_host_loses_no_run_that_it_showed() =>
        Assert.All(EnduranceStudy.Kills(5, seed: 2), each => Assert.InRange(each.Saved, each.Shown, each.Shown + 1));

    [UnixFact]
    public void A_full_disk_leaves_the_job_as_it_was()
    {
        string path = _scratch.Write("job.toml", Repository.Read("examples/fan.toml"));
        var file = JobFile.Open(path);

        // Where there is no such device, the save fails for that reason instead.
        File.CreateSymbolicLink($"{path}.{Environment.ProcessId}.tmp", "/dev/full");
        Assert.Contains(
            "is as it was",
            Assert.Throws<BadInputException>(() => file.Save(file.Job with { Name = "other" })).Message
        );
        Assert.Equal(Repository.Read("examples/fan.toml"), File.ReadAllText(path));
    }
}
