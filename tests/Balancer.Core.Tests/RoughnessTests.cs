using CsCheck;
using static Balancer.Tests.ReportedJobs;

namespace Balancer.Core.Tests;

/// <summary>What is learnt of a machine's scatter, drift and background, and what a verdict makes of it.</summary>
public class RoughnessTests
{
    private static readonly LinearRotor Rotor = TestRotors.OnePlane(Near.Of("0.3@20"), Near.Of("20@100"));

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.035)]
    [InlineData(0.1)]
    public void Many_runs_show_the_scatter(double scatter)
    {
        var random = new Random(1);
        Complex Noise() => scatter * new Complex(Normal(random), Normal(random));
        string[] weights = [.. Enumerable.Range(0, 30).Select(run => run % 2 == 0 ? "" : "P1:12@0")];
        Job job = Changed(Rotor.RunWith(weights), (vibration, _) => vibration * (1 + Noise()));

        Assert.InRange(Solver.Solve(job).Model.Repeatability.Scatter, 0.7 * scatter, 1.3 * scatter);
    }

    [Fact]
    public void A_drift_is_followed_into_the_next_run()
    {
        static Complex Drift(int run) => Near.Of("1.5@300") * (1 - Math.Exp(-run / 3.0));
        Job job = Changed(Rotor.RunWith("", "P1:12@0", "P1:19@280", "P1:19@280", "P1:19@280"), (read, run) =>
            read + Drift(run)
        );

        Solution solution = Solver.Solve(job);

        Complex truth = -Rotor.Unbalance[0] - (Drift(5) / Rotor.Influence[0][0]);
        Near.Vector(truth, job.Totals(solution.ToFit)[0], solution.Corrections[0].Radius95);
        Assert.InRange(solution.Corrections[0].Radius95, 0, 2);
        Assert.InRange(solution.Model.Repeatability.Drift, 0.07, 0.2);
        Assert.Empty(solution.Warnings);
    }

    /// <summary>With V0 = 4 and a trial that adds 2, the answer's error is (3 e0 - 2 e1) / 2.</summary>
    [Fact]
    public void A_stated_repeatability_gives_the_closed_form_and_an_unknown_one_is_wider()
    {
        Job job = Jobs.Of(1, "4.001@0", "P1:1@0 = 6.001@0");
        double sigma = 0.02 * double.Hypot(3 * double.Hypot(4, 0.6), 2 * double.Hypot(6, 0.6)) / 2;
        double stated = Solver.Solve(job with { RepeatabilityPercent = 2 }).Corrections[0].Radius95;

        Assert.Equal(Math.Sqrt(-2 * Math.Log(0.05)) * sigma, stated, 1e-3);
        Assert.InRange(Solver.Solve(job).Corrections[0].Radius95, 2.5 * stated, 5 * stated);
    }

    /// <summary>Rounding to a step leaves an even spread, whose variance is the step squared over 12.</summary>
    [Theory]
    [InlineData("7.9@270", "12@350", 1, 10)]
    [InlineData("7.93@271", "12.04@353", 0.01, 1)]
    [InlineData("53@75", "170@120", 1, 15)]
    public void Rounding_is_judged_from_all_the_readings(string first, string second, double step, double degrees)
    {
        Job job = Jobs.Of(1, first, $"P1:1@0 = {second}");
        Reading last = job.Runs[1].Readings[0];
        double across = last.Amplitude * double.DegreesToRadians(degrees);

        Assert.Equal(Math.Sqrt(((step * step) + (across * across)) / 24), new TypedRounding(job).SigmaOf(last), 1e-9);
    }

    [Fact]
    public void A_range_says_when_no_spare_run_has_checked_it()
    {
        static string Expect(Job job) => Instructions.Expect(Solver.Solve(job).Model, []).English;

        Assert.Contains("No spare run", Expect(Rotor.RunWith("", "P1:12@0")));
        Assert.DoesNotContain("No spare run", Expect(Rotor.RunWith("", "P1:12@0", "P1:19@280")));
    }

    [Fact]
    public void A_meter_of_overall_level_gives_the_correction_and_a_word_on_the_rest()
    {
        Job job = OnFan(
            1,
            "9.863",
            "P1:12@0 = 9.639",
            "P1:12@180 = 12.203",
            "P1:12@90 = 13.889",
            "P1:28.37@288.5 = 5.029"
        );

        Solution solution = Solver.Solve(job);

        Near.Weight("25.4@291", solution.Corrections[0].Ideal, 0.2);
        Assert.Equal(["not-unbalance"], solution.Warnings.Codes());
        Assert.Empty(WeightChange.Between(job.OnRotor, solution.Advice.Weights).TakeOff);
    }

    [Fact]
    public void So_it_does_for_two_planes()
    {
        var rotors = LinearRotor.Any(2, 2);
        rotors.ForAll(4, rotor =>
        {
            Job job = rotor.RunWithoutPhase("", "P1:2@0", "P1:2@120", "P1:2@240", "P2:2@0", "P2:2@120", "P2:2@240");
            Complex[] asFound = rotor.Vibration([], default);
            Run Overall(Run run) =>
                run with
                {
                    Readings =
                    [
                        .. run.Readings.Zip(asFound, (read, first) =>
                            new Reading(double.Hypot(read.Amplitude, first.Magnitude))
                        ),
                    ],
                };

            Solution solution = Solver.Solve(job with { Runs = [.. job.Runs.Select(Overall)] });

            rotor.IsCancelledBy(solution, default, 0.25);
        });
    }

    /// <summary>The check run reads a fifth of the first, and so a fifth of 30 g is left: 720 g mm, or G2.2.</summary>
    [Fact]
    public void Without_phase_the_grade_comes_from_the_amplitude_that_is_left()
    {
        Job job = OnFan(
            1,
            "8.413",
            "P1:12@0 = 11.431",
            "P1:12@180 = 7.347",
            "P1:12@90 = 11.418",
            "P1:29.92@234.2 = 1.677"
        );

        BalanceQuality quality = Solver.Solve(job).Quality;

        Assert.Equal(2.2, quality.Grade.Value, 0.4);
        Assert.Contains("takes all of the 1x", quality.Text(job).English);
    }

    [Fact]
    public void A_grade_that_is_lost_in_its_uncertainty_is_given_as_a_bound()
    {
        Job job = OnFan(1, "6@0", "P1:20@0 = 8.49@45", "P1:20@90 = 0.001@10");

        BalanceQuality quality = Solver.Solve(job).Quality;

        // A gram reads 0.3, and G1 allows 322.6 g mm.
        double gradeOfReading = 0.001 / 0.3 * 120 / 322.6;
        Assert.InRange(quality.Grade.Value, 10 * gradeOfReading, 1);
        Assert.Contains("better than grade", quality.Text(job).English);
    }

    /// <summary>
    /// The two planes act almost alike, and a quiet check run hides 2.2 times the tolerance between them.
    /// </summary>
    [Fact]
    public void Planes_that_are_hard_to_tell_apart_earn_no_pass()
    {
        Job job = OnFan(
            2,
            "5.99@151 11.39@325",
            "P1:12@0 = 5.80@156 11.24@347",
            "P1:16.8@74.6 P2:16.8@74.6 = 1.21@231 2.31@50",
            "P1:16.401@86.54 P2:17.146@86.33 = 0.07@203 0.16@105"
        );
        Assert.NotEqual(Verdict.Pass, Solver.Solve(job.WithGrade(0.893)).Quality.Verdict);
    }

    private static double Normal(Random random) => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1);

    private static Job Changed(Job job, Func<Complex, int, Complex> change)
    {
        Run Reread(Run run, int index) =>
            run with
            {
                Readings = [default(Conventions).ToReading(change(Near.Of(run.Readings[0]), index))],
            };

        return job with
        {
            Runs = [.. job.Runs.Select(Reread)],
        };
    }
}
