using CsCheck;

namespace Balancer.Core.Tests;

public class StockTests
{
    [Theory]
    [InlineData(1, 3, 7, 7, Method.LeastSquares)]
    [InlineData(2, 2, 5, 3, Method.LeastSquares)]
    [InlineData(2, 4, 6, 2, Method.MinMax)]
    [InlineData(3, 4, 4, 2, Method.LeastSquares)]
    public void The_chosen_set_equals_brute_force(int planes, int points, int holes, int pieces, Method method) =>
        Gen.Select(
                LinearRotor.AnyVector.Array[planes].Array[points],
                LinearRotor.AnyVector.Array[points],
                LinearRotor.AnyConventions,
                Gen.Bool
            )
            .ForAll(8, each =>
            {
                // The planes are as coupled as chance makes them, so each plane's nearest set is often not the best.
                var (influence, asFound, conventions, isLimited) = each;
                Job job = Jobs.Blank(planes, points)
                    .WithPlanes(plane =>
                        plane with
                        {
                            Holes = Plane.EvenHoles(holes + 1),
                            Blocked = [2],
                            Stock = [new(0.3), new(0.7, 1), new(1, 2)],
                            MaxPieces = pieces,
                            MaxMass = isLimited ? 1.1 : null,
                        }
                    ) with
                {
                    Method = method,
                    Conventions = conventions,
                    Coefficients =
                    [
                        .. influence.Select(row => row.Select(entry => conventions.ToReading(entry)).ToArray()),
                    ],
                    Runs = [new Run([.. asFound.Select(vector => conventions.ToReading(vector))])],
                };
                double Cost(Complex[] totals)
                {
                    double[] squares =
                    [
                        .. asFound.Zip(influence, (vector, row) =>
                            (vector + row.Zip(totals, Complex.Multiply).Total()).SquaredMagnitude()
                        ),
                    ];
                    return method == Method.MinMax ? squares.Max() : squares.Sum();
                }

                var sets = EverySet(job.Planes[0], conventions);
                var all = Enumerable
                    .Range(0, planes)
                    .Aggregate(new[] { (Totals: Array.Empty<Complex>(), Count: 0) }.AsEnumerable(), (so, _) =>
                        so.SelectMany(
                            _ => sets,
                            (start, set) => ((Complex[])[.. start.Totals, set.Total], start.Count + set.Count)
                        )
                    )
                    .Select(choice => (Cost: Cost(choice.Totals), choice.Count))
                    .ToArray();
                double least = all.Min(choice => choice.Cost);

                Solution solution = Solver.Solve(job);
                Assert.Equal(least, Cost(job.Totals(solution.ToFit).Values()), 1e-9);
                Assert.Equal(
                    all.Where(choice => choice.Cost < least + 1e-11).Min(choice => choice.Count),
                    solution.ToFit.Count
                );
                Assert.True(solution.FitIsProvenBest);
            });

    /// <summary>There are 2.3 million sets of up to four, so they are joined from threes and not listed.</summary>
    [Fact]
    public void Joining_small_sets_finds_what_brute_force_does() => LinearRotor.AnyVector.ForAll(2, target =>
        {
            var plane = new Plane("P1")
            {
                Holes = [.. Plane.EvenHoles(30).Select((angle, i) => angle + (0.1 * i))],
                Stock = [new(0.35), new(0.6), new(0.95, 1)],
                MaxPieces = 4,
            };
            Job job = Wanting(target, plane);
            Assert.Equal(
                EverySet(plane, default).Min(set => (set.Total - target).Magnitude),
                (job.Totals(Solver.Solve(job).ToFit)[0].Value - target).Magnitude,
                1e-12
            );
        });

    [Fact]
    public void Of_equal_sets_it_takes_the_fewest_pieces_and_then_those_already_on()
    {
        var plane = new Plane("P1") { Holes = Plane.EvenHoles(6), Stock = [new(1), new(2)] };
        Assert.Equal(Jobs.Weights("P1:2@60"), Solver.Solve(Wanting(Near.Of("2@60"), plane)).ToFit);

        // 1 at 0 with 1 at 60, or 2 at 0 with 1 at 120: both make 1.732 at 30.
        Job job = Wanting(Angles.Polar(Math.Sqrt(3), 30), plane);
        Assert.Equal(Jobs.Weights("P1:1@0 P1:1@60"), Solver.Solve(job).ToFit);
        Assert.Equal(Jobs.Weights("P1:2@0 P1:1@120"), Solver.Solve(job with { Fitted = Jobs.Weights("P1:2@0") }).ToFit);
    }

    [Fact]
    public void A_heavy_correction_takes_as_many_pieces_as_it_needs()
    {
        Job job = Wanting(
            Near.Of("100@40"),
            new Plane("P1") { Holes = Plane.EvenHoles(72), Stock = [new(1), new(3), new(5), new(10)] }
        );
        Solution solution = Solver.Solve(job);
        Near.Vector(Near.Of("100@40"), job.Totals(solution.ToFit)[0], 0.5);
        Assert.Distinct(solution.ToFit.Select(piece => piece.Angle));
        Assert.False(solution.FitIsProvenBest);
    }

    [Fact]
    public void Stock_that_cannot_come_near_is_told() =>
        Assert.Equal(
            ["poor-fit"],
            Solver
                .Solve(Wanting(10, new Plane("P1") { Holes = Plane.EvenHoles(8), Stock = [new(2, 1)] }))
                .Warnings.Codes()
        );

    [Fact]
    public void A_plane_of_any_mass_makes_up_for_a_stocked_one()
    {
        // P2 moves the only point that P1 moves, and a second one a little.
        Job job = Jobs.Of(2, "1.4@180 0@0") with
        {
            Coefficients =
            [
                [new(1, 0), new(1, 0)],
                [new(0, 0), new(0.5, 0)],
            ],
        };
        job = job with
        {
            Planes = [job.Planes[0] with { Holes = Plane.EvenHoles(4), Stock = [new(1)] }, job.Planes[1]],
        };
        Near.Vector(0.4 / 1.25, job.Totals(Solver.Solve(job).ToFit)[1], 1e-6);
    }

    [Fact]
    public void A_split_goes_round_a_blocked_blade()
    {
        Job job = Wanting(
            Near.Of("10@72"),
            new Plane("P1")
            {
                Holes = Plane.EvenHoles(5),
                HasBlades = true,
                Blocked = [2],
            }
        );
        Assert.Equal(
            ["P1: 16.2 on blade 1 (0°) and 16.2 on blade 3 (144°)"],
            Instructions.ByPlane(job, Solver.Solve(job).ToFit)
        );
    }

    /// <summary>A 10 mm bit's point is 3.004 mm long and holds 0.617 g of steel; each millimetre beyond it is 0.6165 g.</summary>
    [Theory]
    [InlineData(0.6174 / 8, 1.502)]
    [InlineData(0.6174 + 6.165, 13.004)]
    public void A_drills_depth_allows_for_its_point(double grams, double depth) =>
        Assert.Equal(depth, new Drill(10, 7.85).DepthMm(grams), 0.002);

    [Fact]
    public void Material_comes_out_opposite_and_too_deep_a_hole_is_told()
    {
        Solution solution = Solver.Solve(
            Wanting(
                Near.Of("7@30"),
                new Plane("P1")
                {
                    Removes = true,
                    Drill = new Drill(10, 7.85) { MaxDepthMm = 12 },
                }
            )
        );
        Assert.Equal(
            (-7, 210),
            (Math.Round(solution.ToFit.Single().Mass, 9), Math.Round(solution.ToFit.Single().Angle, 9))
        );
        Assert.Equal(["too-deep"], solution.Warnings.Codes());
    }

    private static Job Wanting(Complex total, Plane plane) =>
        new(["S1"], [plane])
        {
            Coefficients =
            [
                [new(1, 0)],
            ],
            Runs = [new Run([new Reading(total.Magnitude, Angles.Of(-total))])],
        };

    private static List<(Complex Total, int Count)> EverySet(Plane plane, Conventions conventions)
    {
        List<(Complex, int)> sets = [];
        int[] used = new int[plane.Stock.Count];
        void Fill(int firstHole, Complex total, int count)
        {
            sets.AddRange(total.Magnitude > plane.MaxMass ? [] : [(total, count)]);
            for (int hole = firstHole; hole < plane.Holes.Count && count < plane.MaxPieces; hole++)
            {
                for (int size = 0; size < used.Length; size++)
                {
                    if (!plane.Blocked.Contains(hole + 1) && used[size] < (plane.Stock[size].Count ?? 99))
                    {
                        used[size]++;
                        Fill(
                            hole + 1,
                            total
                                + LinearRotor.Physical(
                                    new Weight("", plane.Stock[size].Mass, plane.Holes[hole]),
                                    conventions
                                ),
                            count + 1
                        );
                        used[size]--;
                    }
                }
            }
        }

        Fill(0, 0, 0);
        return sets;
    }
}
