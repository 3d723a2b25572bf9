using CsCheck;

namespace Balancer.Core.Tests;

/// <summary>The solver's options, against closed forms and a known rotor.</summary>
public class MethodTests
{
    /// <summary>
    /// One plane that moves three points alike, so the answer is minus some centre of the three readings.
    /// </summary>
    private static readonly Job Triangle = Jobs.Of(1, "0@0 4@0 1@90").WithCoefficients("1@0", "1@0", "1@0");

    private static readonly LinearRotor OnePlane = TestRotors.OnePlane(Near.Of("2@30"), Near.Of("2@100"));

    [Fact]
    public void Point_weights_give_the_weighted_mean() =>
        IsCorrected(Triangle with { PointWeights = [1, 2, 5] }, -new Complex(1, 0.625));

    [Fact]
    public void Min_max_gives_the_centre_of_the_smallest_circle() =>
        IsCorrected(Triangle with { Method = Method.MinMax }, -new Complex(2, 0.5));

    [Fact]
    public void A_limit_on_the_weight_shortens_it()
    {
        Job job = Triangle.WithPlanes(plane => plane with { MaxMass = 0.5 });
        IsCorrected(job, -new Complex(4, 1) * 0.5 / Math.Sqrt(17));
    }

    [Fact]
    public void A_critical_point_gets_what_the_cap_on_the_others_leaves() =>
        IsCorrected(Triangle with { CriticalPoints = ["S1"], OtherPointsLimit = 3 }, -1);

    [Fact]
    public void Limits_that_cannot_be_met_say_what_can()
    {
        Job job = Triangle with { CriticalPoints = ["S1"], OtherPointsLimit = 2 };
        var problem = Assert.Throws<BadInputException>(() => Solver.Solve(job));
        Assert.Contains("come down to 2.06 at best", problem.Message);
    }

    [Fact]
    public void Pieces_that_break_the_cap_are_not_advised()
    {
        Job capped = Triangle with { CriticalPoints = ["S1"], OtherPointsLimit = 3 };
        Job job = capped.WithPlanes(plane => plane with { Holes = [180], Stock = [new(0.8)] });

        Solution solution = Solver.Solve(job);

        Assert.Contains("limit-missed", solution.Warnings.Codes());
        Assert.Equal(AdviceKind.Investigate, solution.Advice.Kind);
    }

    [Fact]
    public void No_small_change_improves_a_constrained_answer()
    {
        const double maxMass = 0.9;
        static Complex Limited(Complex weight) => weight * Math.Min(1, maxMass / weight.Magnitude);

        var cases = Gen.Select(LinearRotor.Any(2, 5), LinearRotor.AnyVector.Array[5], Gen.Bool);
        var anyNudges = LinearRotor.AnyVector.Array[2];
        cases.ForAll(12, each =>
        {
            var (rotor, extra, isMinMax) = each;
            Method method = isMinMax ? Method.MinMax : Method.LeastSquares;
            Complex[] asFound = [.. rotor.Vibration([], default).Zip(extra, Complex.Add)];
            Job job = Jobs.Blank(2, 5).WithPlanes(plane => plane with { MaxMass = maxMass }) with
            {
                Method = method,
                Coefficients = [.. rotor.Influence.Select(ToReadings)],
                Runs = [new Run(ToReadings(asFound))],
            };
            double Cost(Complex[] weights) => TestRotors.Cost(method, asFound, rotor.Influence, weights);

            Complex[] best = job.Totals(Solver.Solve(job).ToFit).Values();

            Assert.All(best, weight => Assert.InRange(weight.Magnitude, 0, maxMass));
            anyNudges.ForAll(300, nudges =>
            {
                Complex[] other = [.. best.Zip(nudges, (weight, nudge) => Limited(weight + (0.01 * nudge)))];
                Assert.True(Cost(other) >= Cost(best) * (1 - 1e-6));
            });
        });
    }

    [Fact]
    public void A_robust_fit_names_a_point_that_disagrees_with_the_others()
    {
        var rotors = LinearRotor.Any(2, 8);
        rotors.ForAll(10, rotor =>
        {
            Job job = rotor.Textbook() with { Method = Method.Robust };
            Assert.Empty(Solver.Solve(job).Warnings);

            // A bent probe track adds the same vector to every run.
            Run[] runs = [.. job.Runs.Select(run => Spoilt(run, point: 4, Near.Of("3@20")))];
            Solution solution = Solver.Solve(job with { Runs = runs });

            Warning outlier = Assert.Single(solution.Warnings, warning => warning.Code == "outlier");
            Assert.Contains("S5", outlier.Message);
            rotor.IsCancelledBy(solution, default, 1e-6);
        });
    }

    [Fact]
    public void A_reading_that_disagrees_with_the_other_runs_is_named_and_a_robust_fit_drops_it()
    {
        Job sound = OnePlane.RunWith("", "P1:1@0", "P1:1@120", "P1:1@240", "P1:2@60");
        Run[] runs = [.. sound.Runs];
        runs[2] = Spoilt(runs[2], point: 0, Near.Of("4@100"));
        Job job = sound with { Runs = runs };

        Solution plain = Solver.Solve(job);
        Assert.Contains("inconsistent-runs", plain.Warnings.Codes());
        Assert.Equal((SuspectKind.Reading, 2), (plain.Suspects[0].Kind, plain.Suspects[0].Run));
        Assert.Contains("slip", plain.Advice.Text);

        Solution lookedAt = Solver.Solve(plain.Suspects[0].Slip.RuleOutIn(job) with { RepeatabilityPercent = 2 });
        Assert.Contains(lookedAt.Warnings, warning => warning.Message.Contains("Without run 3"));

        Solution robust = Solver.Solve(job with { Method = Method.Robust });
        Assert.Contains("in run 3", Assert.Single(robust.Warnings).Message);
        OnePlane.IsCancelledBy(robust, default, 1e-8);
    }

    [Theory]
    [InlineData(180, AngleSense.AgainstRotation)]
    [InlineData(120, AngleSense.AgainstRotation)]
    [InlineData(120, AngleSense.WithRotation)]
    public void Indexing_cancels_the_arbors_error(double index, AngleSense sense)
    {
        var conventions = new Conventions(PhaseSense.Lag, sense);
        Complex arbor = Near.Of("1.5@200");
        Run Spin(string typedWeights, double turned)
        {
            Weight[] weights = Jobs.Weights(typedWeights);
            Complex turn = LinearRotor.Physical(new Weight("", 1, turned), conventions);
            Complex read = arbor + (OnePlane.Vibration(weights, conventions)[0] * turn);
            return new Run(ToReadings([read])) { Weights = weights, Index = turned };
        }

        Run[] runs = [Spin("", 0), Spin("", index), Spin("P1:1@10", index)];
        Solution solution = Solver.Solve(Jobs.Blank(1, 1) with { Conventions = conventions, Runs = runs });

        OnePlane.IsCancelledBy(solution, conventions, 1e-8);
        Near.Vector(arbor, solution.Model.Models[0].ArborError, 1e-8);
    }

    [Fact]
    public void Two_planes_are_balanced_without_phase_in_seven_runs()
    {
        var rotors = LinearRotor.Any(2, 2);
        rotors.ForAll(8, rotor =>
        {
            Job job = rotor.RunWithoutPhase("", "P1:1@0", "P1:1@120", "P1:1@240", "P2:1@0", "P2:1@120", "P2:1@240");
            rotor.IsCancelledBy(Solver.Solve(job with { ReadingSigma = 1e-4 }), default, 1e-4);

            Job sixRuns = job with { Runs = [.. job.Runs.SkipLast(1)] };
            Assert.Equal("P2", Solver.Solve(sixRuns).Next.Plane);
        });
    }

    /// <summary>With V0 = 4 and a trial of 1 that adds 2, the answer's error is (3 e0 - 2 e1) / 2 in size.</summary>
    [Fact]
    public void The_radius_is_the_closed_form_for_one_plane()
    {
        Job job = Jobs.Of(1, "4@0", "P1:1@0 = 6@0") with { ReadingSigma = 0.1 };
        double radiusPerSigma = Math.Sqrt(-2 * Math.Log(0.05));
        double sigmaOfAnswer = 0.1 * Math.Sqrt(13) / 2;
        Assert.Equal(radiusPerSigma * sigmaOfAnswer, Solver.Solve(job).Corrections[0].Radius95, 1e-6);
    }

    private static Reading[] ToReadings(Complex[] vectors) =>
        [.. vectors.Select(vector => new Reading(vector.Magnitude, Angles.Of(vector)))];

    private static Run Spoilt(Run run, int point, Complex by)
    {
        Reading[] readings = [.. run.Readings];
        readings[point] = default(Conventions).ToReading(Near.Of(readings[point]) + by);
        return run with { Readings = readings };
    }

    private static void IsCorrected(Job job, Complex expected) =>
        Near.Vector(expected, job.Totals(Solver.Solve(job).ToFit)[0], 1e-3);
}
