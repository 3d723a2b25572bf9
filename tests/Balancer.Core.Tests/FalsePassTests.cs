using CsCheck;
using static Balancer.Tests.ReportedJobs;

namespace Balancer.Core.Tests;

/// <summary>No job ends, or passes, on less than its runs show.</summary>
public class FalsePassTests
{
    /// <summary>G6.3 allows 16.9 g here, and these rotors have over 25.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void No_lost_decimal_point_ends_a_job_before_its_check_run(int run)
    {
        var cases = Gen.Select(Gen.Int[25, 60], Gen.Int[0, 359]);
        cases.ForAll(60, each =>
        {
            LinearRotor rotor = TestRotors.OnePlane(0.3, Angles.Polar(each.Item1, each.Item2));
            Job job = OnFan(1, "1@0").WithGrade(6.3) with { Runs = rotor.RunWith("", "P1:12@0").Runs };
            Reading right = job.Runs[run].Readings[0];

            Solution solution = Solver.Solve(job.WithReading(run, 0, new Reading(10 * right.Amplitude, right.Phase)));

            Assert.NotEqual(AdviceKind.Done, solution.Advice.Kind);
            Assert.True(
                solution.Quality.Verdict != Verdict.Pass
                    || rotor.Vibration(job.OnRotor, default)[0].Magnitude < 0.3 * 16.9
            );
        });
    }

    [Fact]
    public void A_pass_that_hangs_on_one_reading_stands_once_that_is_confirmed()
    {
        Job job = OnFan(1, "8@0", "P1:12@0 = 34@20");

        Suspect suspect = Assert.Single(Solver.Solve(job).Suspects);
        Solution confirmed = Solver.Solve(suspect.Slip.RuleOutIn(job));

        Assert.Equal((SuspectKind.Reading, 1), (suspect.Kind, suspect.Run));
        Assert.Equal(AdviceKind.Done, confirmed.Advice.Kind);
        Assert.Equal((Verdict.Fail, Verdict.Pass), (confirmed.Quality.Verdict, confirmed.PassedAsFound.Verdict));
    }

    /// <summary>With 6 of runout, a reading of 0.3 is a 1x of at least 5.7.</summary>
    [Fact]
    public void A_quiet_amplitude_beside_runout_is_no_pass()
    {
        Job job = OnFan(1, "10@36.9", "P1:12@0 = 13.6@73", "P1:12@60 = 0.3") with { Runout = [new Reading(6, 90)] };

        Solution solution = Solver.Solve(job);

        Assert.NotEqual(Verdict.Pass, solution.Quality.Verdict);
        Assert.Equal(AdviceKind.MeasureLonger, solution.Advice.Kind);
    }

    [Fact]
    public void A_check_at_one_speed_of_two_is_no_pass()
    {
        Job job = OnFan(1, "4@0", "8@0", "P1:12@0 = 4@60", "P1:12@0 = 8@60", "P1:12@60 = 0.05@10");
        Run[] runs = [.. job.Runs.Select((run, index) => run with { Rpm = index % 2 == 0 ? 1000 : 1480 })];

        Solution solution = Solver.Solve(job with { Speeds = [1000, 1480], Runs = runs });

        Assert.NotEqual(Verdict.Pass, solution.Quality.Verdict);
        Assert.Equal(job.OnRotor, solution.Advice.Weights);
        Assert.Contains("1480 rpm", solution.Advice.Text);
    }
}
