using CsCheck;
using static Balancer.Tests.ReportedJobs;

namespace Balancer.Core.Tests;

/// <summary>When to go on, when to stop, and with which weights.</summary>
public class AdviceTests
{
    private static readonly Job EightBlades = Jobs.Of(1, "0.36@18", "P1:50@180 = 0.26@121")
        .WithPlanes(plane => plane with { Holes = Plane.EvenHoles(8) });

    private static readonly Job NeedlessTrim = OnFan(
            2,
            "5.4@62 7.1@208",
            "P1:12@0 = 8.6@40 6.3@213",
            "P2:12@0 = 6.1@57 4.4@246",
            "P1:14.5@225 P1:6.41@247.5 P2:15.7@30 P2:8.17@60 = 0.04@62 0.03@208"
        )
        .WithGrade(null);

    [Fact]
    public void A_check_run_that_is_89_percent_down_is_trimmed_by_adding()
    {
        Job job = With(EightBlades, "P1:12.4@180 P1:26.9@225 = 0.04@100");

        Solution solution = Solver.Solve(job);

        Assert.Equal(AdviceKind.Fit, solution.Advice.Kind);
        Assert.Empty(solution.Warnings);
        Assert.Empty(solution.Suspects);
        var work = WeightChange.Between(job.OnRotor, solution.Advice.Weights);
        Assert.Empty(work.TakeOff);
        Near.Vector(Near.Of("4.3@295"), job.Totals(work.PutOn)[0], 0.4);
    }

    [Fact]
    public void So_is_one_on_four_points_that_repeat_within_a_tenth()
    {
        Solution solution = Solver.Solve(
            OnFan(
                2,
                "4.08@208 1.95@303 1.96@46 0.78@142",
                "P1:12@0 = 6.24@200 2.84@293 1.64@65 0.82@147",
                "P2:12@0 = 4.72@203 2.41@291 1.62@100 0.60@194",
                "P1:30.32@203.6 P2:23.30@37.6 = 0.42@274 0.10@333 0.29@114 0.14@201"
            )
        );

        Assert.Equal(AdviceKind.Fit, solution.Advice.Kind);
        Assert.Empty(solution.Warnings);
        Assert.Empty(solution.Suspects);
    }

    [Fact]
    public void A_job_with_99_percent_off_is_done()
    {
        Advice advice = Solver.Solve(NeedlessTrim).Advice;

        Assert.Equal(AdviceKind.Done, advice.Kind);
        Assert.Equal(NeedlessTrim.Runs[^1].Weights, advice.Weights);
    }

    [Fact]
    public void A_tolerance_that_is_not_met_is_worth_even_that_trim() =>
        Assert.Equal(AdviceKind.Fit, Solver.Solve(NeedlessTrim.WithGrade(0.05)).Advice.Kind);

    [Fact]
    public void A_rotor_that_was_found_within_tolerance_is_left_bare()
    {
        Advice advice = Solver.Solve(AlreadySmooth).Advice;

        Assert.Equal(AdviceKind.Done, advice.Kind);
        Assert.Empty(advice.Weights);
    }

    [Fact]
    public void No_piece_is_a_crumb_and_each_can_be_weighed()
    {
        var cases = Gen.Select(Gen.Int[0, 3599], Gen.Int[60, 300]);
        cases.ForAll(100, each =>
        {
            var (tenthsOfDegree, tenthsOfGram) = each;
            Complex unbalance = Angles.Polar(tenthsOfGram / 10.0, tenthsOfDegree / 10.0);
            Job job = TestRotors.OnePlane(0.3, unbalance).RunWith("", "P1:12@0");
            job = job.WithPlanes(plane => plane with { Holes = Plane.EvenHoles(16) }) with { RepeatabilityPercent = 1 };

            IReadOnlyList<Weight> pieces = Solver.Solve(job).Target;

            Assert.All(pieces, piece => Assert.InRange(piece.Mass, 0.009 * unbalance.Magnitude, 31));
            Assert.All(pieces, piece => Assert.Equal(Math.Round(piece.Mass, 1), piece.Mass));
            Near.Vector(-unbalance, job.Totals(pieces)[0], 0.02 * unbalance.Magnitude);
        });
    }

    [Fact]
    public void A_first_correction_replaces_the_trial_however_near_that_was()
    {
        Job job = TestRotors.OnePlane(0.3, Near.Of("14@190")).RunWith("", "P1:12@0");
        Assert.DoesNotContain(job.OnRotor[0], Solver.Solve(job).Advice.Weights);
    }

    [Fact]
    public void An_overhung_rotor_gets_one_instruction()
    {
        Job job = OnFan(2, "1.36@121 4.31@307", "P1:12@0 = 0.88@114 2.69@292", "P2:12@0 = 0.60@102 2.17@289");

        Solution solution = Solver.Solve(job);

        Assert.Equal(AdviceKind.FewerPlanes, solution.Advice.Kind);
        Assert.Equal("P2", Assert.Single(solution.Advice.Weights).Plane);
        Assert.DoesNotContain("Prefer", Assert.Single(solution.Warnings).Message);
    }

    [Fact]
    public void A_check_run_without_phase_keeps_the_phases_before_it()
    {
        Solution solution = Solver.Solve(With(EightBlades, "P1:12.4@180 P1:26.9@225 = 0.04"));

        Near.Weight("36.8@211.2", solution.Corrections[0].Ideal, 0.02);
        Assert.Equal(AdviceKind.MeasureLonger, solution.Advice.Kind);

        // The reading puts the truth on a ring of 0.04 / 0.00978 about the weights.
        Assert.InRange(solution.Corrections[0].Radius95, 4.09, 5.5);
    }

    [Fact]
    public void Trims_that_gain_nothing_on_a_rotor_that_is_not_linear_are_stopped()
    {
        Job job = Jobs.Of(
            1,
            "5@0",
            "P1:10@0 = 5@90",
            "P1:7@45 = 4@200",
            "P1:3@100 = 6@300",
            "P1:9@70 = 7@100",
            "P1:5@10 = 6@220"
        );
        SuspectKind[] all = Enum.GetValues<SuspectKind>();

        Advice advice = Solver
            .Solve(job with { Runs = [.. job.Runs.Select(run => run with { RuledOut = all })] })
            .Advice;

        Assert.Equal(AdviceKind.Investigate, advice.Kind);
        Assert.Contains("loose foot", advice.Text);
    }

    private static Job With(Job job, string run) => job with { Runs = [.. job.Runs, Jobs.RunOf(run)] };
}
