using CsCheck;
using static Balancer.Tests.ReportedJobs;

namespace Balancer.Core.Tests;

/// <summary>Slips are named, one answer mends them, and sound jobs are left alone.</summary>
public class SuspectTests
{
    private static readonly LinearRotor Rotor = new(
        [
            [Near.Of("0.3@20"), Near.Of("0.08@60")],
            [Near.Of("0.06@200"), Near.Of("0.25@310")],
        ],
        [Near.Of("20@100"), Near.Of("17@230")]
    );

    private static Job Trials => Rotor.RunWith("", "P1:12@0", "P2:12@0");

    [Fact]
    public void A_lost_decimal_point_is_the_first_suspect_and_earns_no_pass()
    {
        Solution solution = Solver.Solve(LostDecimalPoint);

        Suspect first = solution.Suspects[0];
        Assert.Equal((SuspectKind.Reading, 1, "S4"), (first.Kind, first.Run, first.Point));
        Assert.Equal(new Reading(3.4, 2), first.Mended.Runs[1].Readings[3]);
        Assert.Equal((Verdict.Unknown, null), (solution.Quality.Verdict, solution.Quality.Grade));
        Assert.Equal(AdviceKind.Investigate, solution.Advice.Kind);
        Assert.Equal(Verdict.Fail, Solver.Solve(first.Mended).Quality.Verdict);
    }

    [Fact]
    public void A_point_that_has_kept_its_vibration_earns_no_pass_though_the_slip_is_denied()
    {
        Job denied = Solver.Solve(LostDecimalPoint).Suspects[0].Slip.RuleOutIn(LostDecimalPoint);

        Solution solution = Solver.Solve(denied);

        Assert.Empty(solution.Suspects);
        Assert.Equal(Verdict.Unknown, solution.Quality.Verdict);
        Assert.Contains("S1 has kept most", solution.Quality.Caveat.English);
    }

    [Theory]
    [InlineData(1, "3.1@40", "P1:12@0 = 42@95", 1, "4.2@95")]
    [InlineData(2, "61@40 5.2@200", "P1:12@0 = 7.5@20 5.5@190", 0, "6.1@40")]
    [InlineData(1, "3.1@40", "P1:12@0 = 4.2@960", 1, "4.2@96")]
    public void A_reading_that_is_odd_as_it_stands_needs_no_spare_run(
        int planes,
        string first,
        string second,
        int run,
        string meant
    )
    {
        Suspect suspect = Solver.Solve(OnFan(planes, first, second)).Suspects[0];

        Assert.Equal((SuspectKind.Reading, run), (suspect.Kind, suspect.Run));
        Near.Reading(Near.Of(meant), suspect.Mended.Runs[run].Readings[0], 1e-9);
    }

    [Fact]
    public void A_trial_that_was_left_on_is_named_and_mended()
    {
        Suspect first = Solver.Solve(TrialLeftOn).Suspects[0];

        Assert.Equal((SuspectKind.TrialLeftOn, 1, "P1"), (first.Kind, first.Run, first.Plane));
        Assert.All(first.Mended.Runs.Skip(1), run => Assert.Contains(new Weight("P1", 12, 0), run.Weights));
        Assert.Empty(Solver.Solve(first.Mended).Warnings);
    }

    [Fact]
    public void A_trial_that_changed_nothing_is_asked_about_before_the_next_plane()
    {
        Solution solution = Solver.Solve(TrialNotFitted);

        Assert.Equal((SuspectKind.TrialNotFitted, "P1"), (solution.Suspects[0].Kind, solution.Suspects[0].Plane));
        Assert.Equal("P1", solution.Next.Plane);
        Assert.Empty(solution.Suspects[0].Mended.Runs[1].Weights);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Swapped_points_are_found_in_any_run(int run)
    {
        IReadOnlyList<Reading> right = Trials.Runs[run].Readings;
        Job swapped = Trials.WithRun(run, Trials.Runs[run] with { Readings = [right[1], right[0]] });

        Suspect first = Solver.Solve(Checked(swapped)).Suspects[0];

        Assert.Equal((SuspectKind.PointsSwapped, run), (first.Kind, first.Run));
        Rotor.IsCancelledBy(Solver.Solve(first.Mended), default, 1e-6);
    }

    [Fact]
    public void Digits_that_changed_places_are_put_back()
    {
        Reading right = Trials.Runs[1].Readings[0];
        double rounded = Math.Round(right.Amplitude, 1);
        double swapped = (10 * (rounded - Math.Floor(rounded))) + (Math.Floor(rounded) / 10);
        Job mistyped = Trials.WithReading(1, 0, new Reading(Math.Round(swapped, 1), right.Phase));

        Suspect first = Solver.Solve(Checked(mistyped)).Suspects[0];

        Assert.Equal((SuspectKind.Reading, 1, "S1"), (first.Kind, first.Run, first.Point));
        Assert.Equal(rounded, first.Mended.Runs[1].Readings[0].Amplitude);
    }

    [Theory]
    [InlineData(8.4, 11.4, 73, 11.6)]
    [InlineData(8, 13, 34, 10)]
    public void A_mistyped_amplitude_is_found_without_phase(
        double asFound,
        double atZero,
        double opposite,
        double across
    )
    {
        Job job = OnFan(1, $"{asFound}", $"P1:12@0 = {atZero}", $"P1:12@180 = {opposite}", $"P1:12@90 = {across}");

        Suspect first = Solver.Solve(job).Suspects[0];

        Assert.Equal((SuspectKind.Reading, 2), (first.Kind, first.Run));
    }

    [Fact]
    public void A_poor_check_run_without_phase_is_not_taken_for_a_mirror()
    {
        Job job = OnFan(
            1,
            "8.814",
            "P1:12@0 = 2.059",
            "P1:12@180 = 15.642",
            "P1:12@90 = 11.722",
            "P1:15.31@354.2 = 1.69"
        );

        Solution solution = Solver.Solve(job);

        Assert.Empty(solution.Suspects);
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void Coefficients_are_not_kept_while_a_suspect_is_open() =>
        Assert.Contains(
            "run 2",
            Assert.Throws<BadInputException>(() => StoredCoefficients.NewJob(LostDecimalPoint)).Message
        );

    [Fact]
    public void An_exact_job_has_no_suspect()
    {
        var rotors = LinearRotor.Any(2, 3);
        rotors.ForAll(40, rotor =>
        {
            Job job = rotor.Textbook();
            job = job with { Runs = [.. job.Runs, rotor.Spin(Solver.Solve(job).ToFit)] };
            Assert.Empty(Solver.Solve(job).Suspects);
        });
    }

    [Theory]
    [InlineData(2, 40)]
    [InlineData(6, 12)]
    public void Nor_has_a_noisy_one_of_many_readings(int planes, int points)
    {
        var random = new Random(1);
        Reading Noisy(Reading exact) =>
            new(exact.Amplitude * (0.93 + (0.14 * random.NextDouble())), exact.Phase + (8 * random.NextDouble()));

        LinearRotor
            .Any(planes, points)
            .ForAll(5, rotor =>
            {
                Job job = rotor.Textbook();
                Run[] runs =
                [
                    .. job.Runs,
                    rotor.Spin(Jobs.Weights("P1:1@200 P2:1@100")),
                    rotor.Spin(Jobs.Weights("P2:2@10")),
                ];
                job = job with
                {
                    Runs = [.. runs.Select(run => run with { Readings = [.. run.Readings.Select(Noisy)] })],
                };
                Assert.Empty(Solver.Solve(job).Suspects);
            });
    }

    /// <summary>With a true check run of whatever the job's own correction is.</summary>
    private static Job Checked(Job job) => job with { Runs = [.. job.Runs, Rotor.Spin(Solver.Solve(job).ToFit)] };
}
