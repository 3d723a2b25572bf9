using CsCheck;
using static Balancer.Tests.ReportedJobs;

namespace Balancer.Core.Tests;

/// <summary>Each run is chosen for what it teaches and how safe it is.</summary>
public class NextRunTests
{
    /// <summary>The trial raises or lowers the vibration by up to a tenth, from any side.</summary>
    [Fact]
    public void A_heavier_trial_lowers_the_vibration_and_says_what_to_expect()
    {
        var angles = Gen.Int[0, 359];
        angles.ForAll(30, heavySpot =>
        {
            LinearRotor rotor = TestRotors.OnePlane(0.16, Angles.Polar(175, heavySpot));
            Job job = rotor.RunWith("", "P1:19@0").WithPlanes(plane => plane with { RadiusMm = 300 }) with
            {
                Rotor = new Rotor { MassKg = 200, ServiceRpm = 1480 },
            };

            Advice advice = Solver.Solve(job).Advice;

            Assert.Equal(AdviceKind.HeavierTrial, advice.Kind);
            Assert.Equal(16, rotor.Vibration(advice.Weights, default)[0].Magnitude, 0.5);
            Assert.Null(HeavyWeights.Danger(job, advice.Weights));
            Assert.Contains("Expect", advice.Text);
        });
    }

    [Fact]
    public void A_weight_whose_force_is_unknown_says_so_and_only_doubles()
    {
        Solution solution = Solver.Solve(Jobs.Of(1, "9@10", "P1:100@0 = 9.3@12"));

        Assert.Contains("force-unchecked", solution.Warnings.Codes());
        Assert.Equal(200, Assert.Single(solution.Advice.Weights).Mass);
        Assert.DoesNotContain("force-unchecked", Solver.Solve(OnFan(1, "9@10")).Warnings.Codes());
    }

    [Fact]
    public void Part_of_the_first_planes_correction_goes_on_with_the_second_trial()
    {
        var rotors = LinearRotor.Any(2, 2).Where(rotor => rotor.Unbalance[0].Magnitude > 1);
        rotors.ForAll(30, unit =>
        {
            LinearRotor rotor = unit with { Unbalance = [.. unit.Unbalance.Select(grams => 12 * grams)] };
            Job job = OnFan(2, "1@0 1@0") with { Runs = rotor.RunWith("", "P1:12@0").Runs };

            NextRun next = Solver.Solve(job).Next;

            Weight[] helpful = [.. next.Weights.Where(weight => weight.Plane == "P1")];
            Assert.True(rotor.Vibration(helpful, default)[0].Magnitude < 0.8 * job.Runs[0].Readings[0].Amplitude);
            Assert.InRange(Assert.Single(next.Weights.Except(helpful)).Mass, 12, 17);

            // A program that fits the trial alone gets what it always did.
            Assert.Equal(("P2", 12, 0), (next.Plane, next.Mass, next.Angle));
        });
    }

    [Fact]
    public void A_trial_that_helps_as_it_is_stays_on()
    {
        Job job = OnFan(2, "6@0 1@0", "P1:12@0 = 2.4@0 0.4@0");
        Assert.Contains(job.OnRotor[0], Solver.Solve(job).Next.Weights);
    }

    /// <summary>The usual trial here is 12 g, and one of 51 g would need confirming.</summary>
    [Theory]
    [InlineData(new[] { 5.0, 10, 20 }, new[] { 10.0 })]
    [InlineData(new[] { 3.0 }, new[] { 3.0, 3, 3 })]
    [InlineData(new[] { 40.0, 80 }, new[] { 40.0 })]
    public void Trials_come_from_the_stock(double[] sizes, double[] expected)
    {
        StockItem[] stock = [.. sizes.Select(size => new StockItem(size))];
        Job job = OnFan(1, "9@10").WithPlanes(plane => plane with { Holes = Plane.EvenHoles(12), Stock = stock });

        IReadOnlyList<Weight> pieces = Solver.Solve(job).Next.Weights;

        Assert.Equal(expected, pieces.Select(piece => piece.Mass));
        Assert.Equal(pieces.Count, pieces.DistinctBy(piece => piece.Angle).Count());
    }

    [Fact]
    public void A_trial_opposite_a_drilled_one_makes_up_for_the_drilling()
    {
        Job job = OnFan(1, "8", "P1:-12@0 = 10").WithPlanes(plane => plane with { Removes = true });
        Near.Vector(12, job.Totals(Solver.Solve(job).Next.Weights)[0], 1e-9);
    }

    [Fact]
    public void A_stock_with_no_safe_piece_is_said_to_be_so()
    {
        Job job = OnFan(1, "9@10").WithPlanes(plane => plane with { Holes = Plane.EvenHoles(12), Stock = [new(100)] });
        Assert.Equal(["not-in-stock"], Solver.Solve(job).Warnings.Codes());
    }

    /// <summary>Readings all round one circle fit the true correction and its inverse in that circle alike.</summary>
    [Theory]
    [InlineData(7.7, 203.5)]
    [InlineData(3.1, 20)]
    [InlineData(12, 310)]
    public void One_clamp_in_four_places_is_followed_by_a_run_that_decides(double mass, double angle)
    {
        LinearRotor rotor = TestRotors.OnePlane(1.03, -Angles.Polar(mass, angle));
        Job job = rotor.RunWithoutPhase("P1:5@0", "P1:5@90", "P1:5@180", "P1:5@270");

        Run next = rotor.Spin(Solver.Solve(job).Next.Weights, withPhase: false);
        Solution solution = Solver.Solve(job with { Runs = [.. job.Runs, next] });

        rotor.IsCancelledBy(solution, default, 0.05 * mass);
    }
}
