using CsCheck;

namespace Balancer.Core.Tests;

/// <summary>The solver's options, against closed forms and a known rotor.</summary>
public class MethodTests
{
    /// <summary>One plane that moves three points alike, so the answer is minus some centre of the three readings.</summary>
    private static readonly Job Triangle = Jobs.Of(1, "0@0 4@0 1@90") with
    {
        Coefficients =
        [
            [new(1, 0)],
            [new(1, 0)],
            [new(1, 0)],
        ],
    };

    [Fact]
    public void Point_weights_give_the_weighted_mean() =>
        IsCorrected(Triangle with { PointWeights = [1, 2, 5] }, -new Complex(1, 0.625));

    [Fact]
    public void Min_max_gives_the_centre_of_the_smallest_circle() =>
        IsCorrected(Triangle with { Method = Method.MinMax }, -new Complex(2, 0.5));

    [Fact]
    public void A_limit_on_the_weight_shortens_it() =>
        IsCorrected(
            Triangle.WithPlanes(plane => plane with { MaxMass = 0.5 }),
            -new Complex(4, 1) * 0.5 / Math.Sqrt(17)
        );

    [Fact]
    public void A_critical_point_gets_what_the_cap_on_the_others_leaves() =>
        IsCorrected(Triangle with { CriticalPoints = ["S1"], OtherPointsLimit = 3 }, -1);

    [Fact]
    public void Limits_that_cannot_be_met_say_what_can() =>
        Assert.Contains(
            "come down to 2.06 at best",
            Assert
                .Throws<BadInputException>(() =>
                    Solver.Solve(Triangle with { CriticalPoints = ["S1"], OtherPointsLimit = 2 })
                )
                .Message
        );

    [Fact]
    public void Pieces_that_break_the_cap_are_not_advised()
    {
        Solution solution = Solver.Solve(
            (Triangle with { CriticalPoints = ["S1"], OtherPointsLimit = 3 }).WithPlanes(plane =>
                plane with
                {
                    Holes = [180],
                    Stock = [new(0.8)],
                }
            )
        );
        Assert.Contains("limit-missed", solution.Warnings.Codes());
        Assert.Equal(AdviceKind.Investigate, solution.Advice.Kind);
    }

    [Fact]
    public void No_small_change_improves_a_constrained_answer() =>
        Gen.Select(LinearRotor.Any(2, 5), LinearRotor.AnyVector.Array[5], Gen.Bool)
            .ForAll(12, each =>
            {
                var (rotor, extra, isMinMax) = each;
                Complex[] asFound = [.. rotor.Vibration([], default).Zip(extra, Complex.Add)];
                Job job = Jobs.Blank(2, 5).WithPlanes(plane => plane with { MaxMass = 0.9 }) with
                {
                    Method = isMinMax ? Method.MinMax : Method.LeastSquares,
                    Coefficients =
                    [
                        .. rotor.Influence.Select(row =>
                            row.Select(entry => new Reading(entry.Magnitude, Angles.Of(entry))).ToArray()
                        ),
                    ],
                    Runs = [new Run([.. asFound.Select(vector => new Reading(vector.Magnitude, Angles.Of(vector)))])],
                };
                double Cost(Complex[] weights) =>
                    asFound.Zip(rotor.Influence, (vector, row) =>
                        (vector + row.Zip(weights, Complex.Multiply).Total()).SquaredMagnitude()
                    )
                        is var squares
                    && isMinMax
                        ? squares.Max()
                        : squares.Sum();

                Complex[] best = job.Totals(Solver.Solve(job).ToFit).Values();
                Assert.All(best, weight => Assert.InRange(weight.Magnitude, 0, 0.9));
                LinearRotor
                    .AnyVector.Array[2]
                    .ForAll(300, nudge =>
                    {
                        Complex[] other =
                        [
                            .. best.Zip(nudge, (weight, by) => weight + (0.01 * by))
                                .Select(weight => weight * Math.Min(1, 0.9 / weight.Magnitude)),
                        ];
                        Assert.True(Cost(other) >= Cost(best) * (1 - 1e-6));
                    });
            });

    [Fact]
    public void A_robust_fit_names_a_point_that_disagrees_with_the_others() =>
        LinearRotor
            .Any(2, 8)
            .ForAll(10, rotor =>
            {
                Job job = rotor.Textbook() with { Method = Method.Robust };
                Assert.Empty(Solver.Solve(job).Warnings);

                // A bent probe track adds the same vector to every run.
                Solution solution = Solver.Solve(
                    job with
                    {
                        Runs = [.. job.Runs.Select(run => Spoilt(run, 4, Near.Of("3@20")))],
                    }
                );
                Assert.Contains("S5", Assert.Single(solution.Warnings, warning => warning.Code == "outlier").Message);
                rotor.IsCancelledBy(solution, default, 1e-6);
            });

    [Fact]
    public void A_reading_that_disagrees_with_the_other_runs_is_named_and_a_robust_fit_drops_it()
    {
        var rotor = new LinearRotor(
            [
                [Near.Of("2@30")],
            ],
            [Near.Of("2@100")]
        );
        Job job = rotor.JobOf(new[] { "", "P1:1@0", "P1:1@120", "P1:1@240", "P1:2@60" }.Select(Jobs.Weights));
        job = job with { Runs = [.. job.Runs.Select((run, i) => i == 2 ? Spoilt(run, 0, Near.Of("4@100")) : run)] };

        Solution plain = Solver.Solve(job);
        Assert.Contains(
            "Without run 3",
            Assert.Single(plain.Warnings, warning => warning.Code == "inconsistent-runs").Message
        );
        Assert.Equal(AdviceKind.Investigate, plain.Advice.Kind);

        Solution robust = Solver.Solve(job with { Method = Method.Robust });
        Assert.Contains("in run 3", Assert.Single(robust.Warnings).Message);
        rotor.IsCancelledBy(robust, default, 1e-8);
    }

    [Theory]
    [InlineData(180, AngleSense.AgainstRotation)]
    [InlineData(120, AngleSense.AgainstRotation)]
    [InlineData(120, AngleSense.WithRotation)]
    public void Indexing_cancels_the_arbors_error(double index, AngleSense sense)
    {
        var conventions = new Conventions(PhaseSense.Lag, sense);
        var rotor = new LinearRotor(
            [
                [Near.Of("2@30")],
            ],
            [Near.Of("2@100")]
        );
        Complex arbor = Near.Of("1.5@200");
        Run Spin(string weights, double turned)
        {
            Complex read =
                arbor
                + (
                    rotor.Vibration(Jobs.Weights(weights), conventions)[0]
                    * LinearRotor.Physical(new Weight("", 1, turned), conventions)
                );
            return new Run([new Reading(read.Magnitude, Angles.Of(read))])
            {
                Weights = Jobs.Weights(weights),
                Index = turned,
            };
        }

        Solution solution = Solver.Solve(
            Jobs.Blank(1, 1) with
            {
                Conventions = conventions,
                Runs = [Spin("", 0), Spin("", index), Spin("P1:1@10", index)],
            }
        );
        rotor.IsCancelledBy(solution, conventions, 1e-8);
        Near.Vector(arbor, solution.Model.Models[0].ArborError, 1e-8);
    }

    [Fact]
    public void Two_planes_are_balanced_without_phase_in_seven_runs() =>
        LinearRotor
            .Any(2, 2)
            .ForAll(8, rotor =>
            {
                Job job = rotor.JobOf(
                    new[] { "", "P1:1@0", "P1:1@120", "P1:1@240", "P2:1@0", "P2:1@120", "P2:1@240" }.Select(
                        Jobs.Weights
                    ),
                    withPhase: false
                );
                rotor.IsCancelledBy(Solver.Solve(job with { ReadingSigma = 1e-4 }), default, 1e-4);
                Assert.Equal("P2", Solver.Solve(job with { Runs = [.. job.Runs.SkipLast(1)] }).Next.Plane);
            });

    /// <summary>With V0 = 4 and a trial of 1 that adds 2, the answer's error is (3 e0 - 2 e1) / 2 in size.</summary>
    [Fact]
    public void The_radius_is_the_closed_form_for_one_plane() =>
        Assert.Equal(
            Math.Sqrt(-2 * Math.Log(0.05)) * 0.1 * Math.Sqrt(13) / 2,
            Solver.Solve(Jobs.Of(1, "4@0", "P1:1@0 = 6@0") with { ReadingSigma = 0.1 }).Corrections[0].Radius95,
            1e-6
        );

    private static Run Spoilt(Run run, int point, Complex by) =>
        run with
        {
            Readings =
            [
                .. run.Readings.Select(
                    (reading, i) =>
                        i == point
                            ? default(Conventions).ToReading(new VibrationVector(Near.Of(reading) + by))
                            : reading
                ),
            ],
        };

    private static void IsCorrected(Job job, Complex expected) =>
        Near.Vector(expected, job.Totals(Solver.Solve(job).ToFit)[0], 1e-3);
}
