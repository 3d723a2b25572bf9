using CsCheck;

namespace Balancer.Core.Tests;

public class SolverTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(3, 7)]
    [InlineData(6, 6)]
    public void The_correction_cancels_the_unbalance_in_every_convention(int planes, int points)
    {
        var cases = Gen.Select(LinearRotor.Any(planes, points), LinearRotor.AnyConventions);
        cases.ForAll(40, each =>
        {
            var (rotor, conventions) = each;
            Solution solution = Solver.Solve(rotor.Textbook(conventions));
            rotor.IsCancelledBy(solution, conventions, 1e-8);
        });
    }

    [Fact]
    public void Trials_may_stay_on_move_share_a_run_or_remove_mass()
    {
        var rotors = LinearRotor.Any(2, 3);
        rotors.ForAll(20, rotor =>
        {
            Job job = rotor.RunWith("P1:1@10", "P1:1@10 P2:-2@50", "P1:2@200 P1:1@90 P2:1@300", "P2:1@0");
            Solution solution = Solver.Solve(job);
            rotor.IsCancelledBy(solution, default, 1e-8);

            Complex[] afterChange = rotor.Vibration([.. job.Runs[^1].Weights, .. solution.Change], default);
            Assert.All(afterChange, vibration => Near.Vector(0, vibration, 1e-8));
        });
    }

    [Theory]
    [InlineData("1@0 1@180 1@90")]
    [InlineData("1@0 1@120 1@240")]
    [InlineData("1@20 2@135 0.7@250")]
    [InlineData("1@0 1@72 1@144 1@216 1@288")]
    public void Amplitudes_alone_do_at_any_trial_angles(string trials)
    {
        var weightsOfRuns = Jobs.Words(trials).Select(trial => Jobs.Weights($"P1:{trial}")).Prepend([]);
        var cases = Gen.Select(LinearRotor.Any(1, 1), LinearRotor.AnyConventions);
        cases.ForAll(30, each =>
        {
            var (rotor, conventions) = each;
            Job job = rotor.JobOf(weightsOfRuns, conventions, withPhase: false);
            rotor.IsCancelledBy(Solver.Solve(job with { ReadingSigma = 1e-4 }), conventions, 1e-5);
        });
    }

    [Fact]
    public void Three_amplitudes_give_the_candidates_of_Den_Hartogs_closed_form()
    {
        var rotors = LinearRotor.Any(1, 1);
        rotors.ForAll(40, rotor =>
        {
            Job job = rotor.RunWithoutPhase("", "P1:1@0", "P1:1@180");
            double asFound = job.Runs[0].Readings[0].Amplitude;
            double first = job.Runs[1].Readings[0].Amplitude;
            double opposite = job.Runs[2].Readings[0].Amplitude;

            double effect = Math.Sqrt((((first * first) + (opposite * opposite)) / 2) - (asFound * asFound));
            double cosine = ((first * first) - (opposite * opposite)) / (4 * asFound * effect);
            double heavySpot = double.RadiansToDegrees(Math.Acos(cosine));
            double mass = asFound / effect;

            var candidates = Solver.Solve(job).Candidates;
            Near.Weight($"{mass}@{180 - heavySpot}", candidates[0][0], 0.02);
            Near.Weight($"{mass}@{180 + heavySpot}", candidates[1][0], 0.02);
        });
    }

    [Fact]
    public void More_runs_on_one_diameter_still_leave_the_mirror()
    {
        LinearRotor rotor = TestRotors.OnePlane(influence: 2, unbalance: Angles.Polar(1, 60));
        Solution solution = Solver.Solve(rotor.RunWithoutPhase("", "P1:1@0", "P1:1@180", "P1:2@0"));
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
        static string PlaneAskedFor(params string[] runs) => Solver.Solve(Jobs.Of(2, runs)).Next.Plane;

        Assert.Equal("P1", PlaneAskedFor("1@0 1@0"));
        Assert.Equal("P2", PlaneAskedFor("1@0 1@0", "P1:1@0 = 2@0 1@50", "P1:1@90 = 1@70 2@50"));
        Assert.Equal("P2", PlaneAskedFor("1@0 1@0", "P1:1@0 P2:1@0 = 2@0 1@50", "P1:2@0 P2:2@0 = 3@0 2@80"));
    }

    [Fact]
    public void A_trial_that_changed_nothing_gives_no_weights()
    {
        Solution solution = Solver.Solve(Jobs.Of(1, "3@40", "P1:5@0 = 3@40"));
        Assert.Empty(solution.Corrections);
        Assert.Equal(["weak-trial", "force-unchecked"], solution.Warnings.Codes());
        Assert.True(solution.Next.Mass > 5);
    }

    [Fact]
    public void An_excluded_run_is_left_out()
    {
        Job job = Jobs.Of(1, "4@0", "P1:1@0 = 99@99", "P1:1@0 = 2@0");
        Run excluded = job.Runs[1] with { Excluded = true };
        Solution solution = Solver.Solve(job with { Runs = [job.Runs[0], excluded, job.Runs[2]] });
        Near.Weight("2@0", solution.Corrections[0].Ideal, 1e-9);
    }

    [Fact]
    public void NaN_is_refused_at_the_public_edge()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new Reading(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Weight("P1", 1, double.NaN));
        Assert.Throws<BadInputException>(() => Solver.Solve(Jobs.Of(1, "1@0") with { ReadingSigma = double.NaN }));
    }
}
