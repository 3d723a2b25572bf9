using Balancer.Bench;
using static Balancer.Workflow.StepAction;

namespace Balancer.Workflow.Tests;

public sealed class StepViewTests : IDisposable
{
    private static readonly Run AsFoundWithHum = Jobs.RunOf("4@0") with
    {
        Warnings = [new Warning("mains-hum", "Hum.")],
    };

    private readonly BenchSource _instrument = new(new VirtualBench("disc", 1));

    public void Dispose() => _instrument.Dispose();

    [Fact]
    public void A_run_is_measured_only_by_an_instrument_with_enough_channels()
    {
        Assert.Equal([Measure, TypeReadings], ViewOf(Jobs.Blank(1, 2), _instrument).Actions);
        Assert.Equal([TypeReadings], ViewOf(Jobs.Blank(1, 3), _instrument).Actions);
        Assert.Equal([TypeReadings], ViewOf(Jobs.Blank(1, 2)).Actions);
    }

    [Fact]
    public void A_correction_in_doubt_is_held_back_until_it_is_asked_for()
    {
        Job job = Jobs.Of(1, "4@0", "P1:10@0 = 3@70");
        job = job with { Runs = [job.Runs[0] with { Rpm = 1400 }, job.Runs[1] with { Rpm = 1600 }] };

        StepView held = ViewOf(job);
        StepView shown = ViewOf(job, choices: new StepChoices { GoesOnInDoubt = true });

        Assert.Equal(StepKind.Investigate, held.Kind);
        Assert.Equal([LookOverRuns, GoOnInDoubt], held.Actions);
        Assert.Equal([Fit], shown.Actions);
        Assert.Contains(shown.Notices, notice => notice.Code == "speed-mismatch");
    }

    [Fact]
    public void A_good_check_run_shows_its_result_before_any_trim()
    {
        // The trial's effect is 4 at 135 degrees, so the correction is 10 at 45.
        Job job = Jobs.Of(1, "4@0", "P1:10@0 = 3.0615@67.5", "P1:10@45 = 0.05@10");

        Assert.Equal([Finish, Trim], ViewOf(job).Actions);
        Assert.Equal(StepKind.ChangeWeights, ViewOf(job, choices: new StepChoices { Trims = true }).Kind);
    }

    [Fact]
    public void Warnings_come_before_mere_information()
    {
        Job job = Jobs.Blank(1, 1) with { Runs = [AsFoundWithHum with { FirstOrderShare = [0.96] }] };

        NoticeTopic[] expected = [NoticeTopic.LastRun, NoticeTopic.Solution, NoticeTopic.Prospect];
        Assert.Equal(expected, ViewOf(job).Notices.Select(notice => notice.Topic));
    }

    [Fact]
    public void A_reading_at_standstill_is_offered_once_and_only_with_an_instrument()
    {
        Job first = Jobs.Blank(1, 1) with { Runs = [AsFoundWithHum] };
        Run trialWithHum = Jobs.RunOf("P1:10@0 = 3@70") with { Warnings = AsFoundWithHum.Warnings };

        Assert.True(ViewOf(first, _instrument).Allows(MeasureAtStandstill));
        Assert.False(ViewOf(first).Allows(MeasureAtStandstill));
        Assert.False(ViewOf(first with { Fitted = trialWithHum.Weights }, _instrument).Allows(MeasureAtStandstill));
        Assert.False(
            ViewOf(first with { Runs = [AsFoundWithHum, trialWithHum] }, _instrument).Allows(MeasureAtStandstill)
        );
    }

    private static StepView ViewOf(Job job, IReadingSource source = null, StepChoices choices = default) =>
        OpenJob.Unsaved(job).State.View(choices, source);
}
