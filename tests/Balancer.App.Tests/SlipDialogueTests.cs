using Balancer.Files;

namespace Balancer.App.Tests;

/// <summary>In the terminal, one answer mends a job, with no new run.</summary>
public sealed class SlipDialogueTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private string JobPath => _scratch.PathOf("job.toml");

    private Job Saved => JobFile.Open(JobPath).Job;

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_trial_that_was_left_on_is_recorded_and_then_taken_off()
    {
        Tool tool = Resume(ReportedJobs.TrialLeftOn, "yes|yes");

        Assert.Contains("Is it still on the rotor?", tool.Output);
        Assert.Contains(new Weight("P1", 12, 0), Saved.Runs[3].Weights);
        Assert.Matches("take off .*12 g at 0°", tool.Output);
    }

    [Fact]
    public void A_wrong_reading_is_typed_again_and_never_guessed()
    {
        Tool tool = Resume(ReportedJobs.LostDecimalPoint, "yes||3.5@2");

        Assert.Contains("Type an answer", tool.Output);
        Assert.Equal(new Reading(3.5, 2), Saved.Runs[1].Readings[3]);
    }

    [Fact]
    public void A_reading_that_is_lost_leaves_its_run_out()
    {
        Resume(ReportedJobs.LostDecimalPoint, "yes|unknown");
        Assert.True(Saved.Runs[1].Excluded);
    }

    [Fact]
    public void A_slip_that_was_not_made_is_not_asked_about_again()
    {
        Resume(ReportedJobs.TrialNotFitted, "no");

        Assert.Equal([SuspectKind.TrialNotFitted], Saved.Runs[1].RuledOut);
        Assert.Null(Tool.Run("solve", JobPath, "--json").Json["suspects"]);
    }

    [Fact]
    public void A_phase_over_a_full_turn_is_asked_about_as_soon_as_it_is_typed_and_is_saved_as_typed()
    {
        Tool tool = Resume(ReportedJobs.OnFan(1, "1@0") with { Runs = [] }, "4@960|");

        Assert.Contains("phase of 960°", tool.Output);
        Assert.Contains("4@960", File.ReadAllText(JobPath));
    }

    [Fact]
    public void A_mirror_is_settled_by_saying_which_sense_was_wrong()
    {
        Resume(ReportedJobs.OnFan(1, "4.01@0", "P1:10@0 = 4.01@90", "P1:7.07@45 = 5.66@45"), "phase");
        Assert.Equal(PhaseSense.Lead, Saved.Conventions.Phase);
    }

    [Fact]
    public void A_smooth_rotor_loses_its_trial_and_needs_no_further_run()
    {
        Tool tool = Resume(ReportedJobs.AlreadySmooth, "done|");

        Assert.Contains("take off 12 g", tool.Output);
        Assert.Contains("Finished.", tool.Output);
        Assert.Equal((2, 0), (Saved.Runs.Count, Saved.OnRotor.Count));
    }

    [Theory]
    [InlineData("P1:19@0 = 31@11", "heavier-trial")]
    [InlineData("P1:19@0 = 280@11", "investigate")]
    public void The_work_in_the_JSON_is_what_the_advice_says(string trial, string action)
    {
        JobFile.Create(JobPath, Jobs.Of(1, "28@10", trial));

        var json = Tool.Run("solve", JobPath, "--json").Json;

        double[] Masses(string field) => [.. (json[field]?.AsArray() ?? []).Select(piece => (double)piece["mass"])];
        Assert.Equal(action, (string)json["advice"]["action"]);
        Assert.Equal(Masses("next_weights"), Masses("put_on"));
    }

    private Tool Resume(Job job, string answers)
    {
        JobFile.Create(JobPath, job);
        return Tool.Answering(answers, "run", JobPath, "--typed");
    }
}
