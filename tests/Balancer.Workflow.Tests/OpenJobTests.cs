using Balancer.Files;

namespace Balancer.Workflow.Tests;

public sealed class OpenJobTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly JobFile _file;

    public OpenJobTests() => _file = JobFile.Create(_scratch.PathOf("fan.toml"), Jobs.Of(1, "4@0", "P1:10@0 = 3@70"));

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_version_is_solved_once()
    {
        var open = OpenJob.Following(() => JobFile.Open(_file.Path));

        Assert.Same(open.State.Next, open.State.Next);
    }

    [Fact]
    public void A_change_to_what_the_operator_no_longer_sees_is_refused()
    {
        var open = OpenJob.Following(() => JobFile.Open(_file.Path));
        JobState seen = open.State;
        _file.Save(_file.Job with { Name = "edited elsewhere" });

        Assert.Throws<StaleJobException>(() => open.Change(seen, Language.English, guide => guide.Redo(1)));

        Assert.Equal("edited elsewhere", open.Job.Name);
        Assert.Equal(_file.Contents, File.ReadAllBytes(_file.Path));
    }

    [Fact]
    public void Amendments_are_saved_with_the_first_change_and_not_before()
    {
        var open = OpenJob.Holding(_file, _file.Job with { VibrationUnit = "um pp" });
        Assert.Null(JobFile.Open(_file.Path).Job.VibrationUnit);

        open.Change(guide => guide.SetTurning(0, Turning.Clockwise));

        Assert.Equal("um pp", JobFile.Open(_file.Path).Job.VibrationUnit);
    }
}
