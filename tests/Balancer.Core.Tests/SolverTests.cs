using CsCheck;

namespace Balancer.Core.Tests;

public class SolverTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(3, 7)]
    [InlineData(6, 6)]
    public void The_correction_cancels_the_unbalance_in_every_convention(int planes, int points) =>
        Gen.Select(LinearRotor.Any(planes, points), LinearRotor.AnyConventions)
            .ForAll(40, each =>
                each.Item1.IsCancelledBy(Solver.Solve(each.Item1.Textbook(each.Item2)), each.Item2, 1e-8)
            );

    [Fact]
    public void Trials_may_stay_on_move_share_a_run_or_remove_mass() =>
        LinearRotor
            .Any(2, 3)
            .ForAll(20, rotor =>
            {
                Job job = rotor.JobOf(
                    new[] { "P1:1@10", "P1:1@10 P2:-2@50", "P1:2@200 P1:1@90 P2:1@300", "P2:1@0" }.Select(Jobs.Weights)
                );
                Solution solution = Solver.Solve(job);
                rotor.IsCancelledBy(solution, default, 1e-8);
                Assert.All(rotor.Vibration([.. job.Runs[^1].Weights, .. solution.Change], default), left =>
                    Near.Vector(0, left, 1e-8)
                );
            });

    [Theory]
    [InlineData("1@0 1@180 1@90")]
    [InlineData("1@0 1@120 1@240")]
    [InlineData("1@20 2@135 0.7@250")]
    [InlineData("1@0 1@72 1@144 1@216 1@288")]
    public void Amplitudes_alone_do_at_any_trial_angles(string trials) =>
        Gen.Select(LinearRotor.Any(1, 1), LinearRotor.AnyConventions)
            .ForAll(30, each =>
            {
                Job job = each.Item1.JobOf(
                    [
                        [],
                        .. Jobs.Words(trials).Select(trial => Jobs.Weights($"P1:{trial}")),
                    ],
                    each.Item2,
                    withPhase: false
                );
                each.Item1.IsCancelledBy(Solver.Solve(job with { ReadingSigma = 1e-4 }), each.Item2, 1e-5);
            });

    [Fact]
    public void Three_amplitudes_give_the_candidates_of_Den_Hartogs_closed_form() =>
        LinearRotor
            .Any(1, 1)
            .ForAll(40, rotor =>
            {
                Job job = rotor.JobOf(
                    [
                        [],
                        Jobs.Weights("P1:1@0"),
                        Jobs.Weights("P1:1@180"),
                    ],
                    withPhase: false
                );
                double[] u = [.. job.Runs.Select(run => run.Readings[0].Amplitude)];
                double effect = Math.Sqrt((((u[1] * u[1]) + (u[2] * u[2])) / 2) - (u[0] * u[0]));
                double heavy = double.RadiansToDegrees(
                    Math.Acos(((u[1] * u[1]) - (u[2] * u[2])) / (4 * u[0] * effect))
                );

                var candidates = Solver.Solve(job).Candidates;
                Near.Weight($"{u[0] / effect}@{180 - heavy}", candidates[0][0], 0.02);
                Near.Weight($"{u[0] / effect}@{180 + heavy}", candidates[1][0], 0.02);
            });

    [Fact]
    public void More_runs_on_one_diameter_still_leave_the_mirror()
    {
        var rotor = new LinearRotor(
            [
                [2],
            ],
            [Angles.Polar(1, 60)]
        );
        Solution solution = Solver.Solve(
            rotor.JobOf(new[] { "", "P1:1@0", "P1:1@180", "P1:2@0" }.Select(Jobs.Weights), withPhase: false)
        );
        Assert.Equal([120, 240], solution.Candidates.Select(weights => Math.Round(weights[0].Angle)));
    }

    [Theory]
    [InlineData("10", "2", "3")]
    [InlineData("1", "9", "2")]
    public void Amplitudes_that_close_no_triangle_give_no_weights(string asFound, string first, string second)
    {
        Solution solution = Solver.Solve(Jobs.Of(1, asFound, $"P1:1@0 = {first}", $"P1:1@180 = {second}"));
        Assert.Empty(solution.Candidates);
        Assert.Empty(solution.Corrections);
        Assert.NotEmpty(solution.Warnings);
    }

    [Fact]
    public void Too_few_runs_name_the_plane_that_lacks_a_trial()
    {
        Assert.Equal("P1", Solver.Solve(Jobs.Of(2, "1@0 1@0")).Next.Plane);
        Assert.Equal("P2", Solver.Solve(Jobs.Of(2, "1@0 1@0", "P1:1@0 = 2@0 1@50", "P1:1@90 = 1@70 2@50")).Next.Plane);
        Assert.Equal(
            "P2",
            Solver.Solve(Jobs.Of(2, "1@0 1@0", "P1:1@0 P2:1@0 = 2@0 1@50", "P1:2@0 P2:2@0 = 3@0 2@80")).Next.Plane
        );
    }

    [Fact]
    public void A_trial_that_changed_nothing_gives_no_weights()
    {
        Solution solution = Solver.Solve(Jobs.Of(1, "3@40", "P1:5@0 = 3@40"));
        Assert.Empty(solution.Corrections);
        Assert.Equal(["weak-trial"], solution.Warnings.Codes());
        Assert.True(solution.Next.Mass > 5);
    }

    [Fact]
    public void An_excluded_run_is_left_out()
    {
        Job job = Jobs.Of(1, "4@0", "P1:1@0 = 99@99", "P1:1@0 = 2@0");
        Near.Weight(
            "2@0",
            Solver
                .Solve(job with { Runs = [job.Runs[0], job.Runs[1] with { Excluded = true }, job.Runs[2]] })
                .Corrections[0]
                .Ideal,
            1e-9
        );
    }

    [Fact]
    public void NaN_is_refused_at_the_public_edge()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new Reading(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Weight("P1", 1, double.NaN));
        Assert.Throws<BadInputException>(() => Solver.Solve(Jobs.Of(1, "1@0") with { ReadingSigma = double.NaN }));
    }
}
