using CsCheck;

namespace Balancer.Core.Tests;

public class StockTests
{
    [Theory]
    [InlineData(1, 3, 7, 7, Method.LeastSquares)]
    [InlineData(2, 2, 5, 3, Method.LeastSquares)]
    [InlineData(2, 4, 6, 2, Method.MinMax)]
    [InlineData(3, 4, 4, 2, Method.LeastSquares)]
    public void The_chosen_set_equals_brute_force(int planes, int points, int holes, int pieces, Method method)
    {
        Plane Stocked(Plane plane, bool isLimited) =>
            plane with
            {
                Holes = Plane.EvenHoles(holes + 1),
                Blocked = [2],
                Stock = [new(0.3), new(0.7, 1), new(1, 2)],
                MaxPieces = pieces,
                MaxMass = isLimited ? 1.1 : null,
            };

        // The planes are as coupled as chance makes them, so each plane's nearest set is often not the best.
        var anyInfluence = LinearRotor.AnyVector.Array[planes].Array[points];
        var cases = Gen.Select(anyInfluence, LinearRotor.AnyVector.Array[points], LinearRotor.AnyConventions, Gen.Bool);
        cases.ForAll(8, each =>
        {
            var (influence, asFound, conventions, isLimited) = each;
            Reading[] ToReadings(Complex[] vectors) => [.. vectors.Select(vector => conventions.ToReading(vector))];
            double Cost(Complex[] totals) => TestRotors.Cost(method, asFound, influence, totals);
            Job job = Jobs.Blank(planes, points).WithPlanes(plane => Stocked(plane, isLimited)) with
            {
                Method = method,
                Conventions = conventions,
                Coefficients = [.. influence.Select(ToReadings)],
                Runs = [new Run(ToReadings(asFound))],
            };

            var choices = EveryChoice(EverySet(job.Planes[0], conventions), planes);
            var outcomes = choices.Select(choice => (Cost: Cost(choice.Totals), choice.Pieces)).ToArray();
            double leastCost = outcomes.Min(outcome => outcome.Cost);
            int fewestPieces = outcomes
                .Where(outcome => outcome.Cost < leastCost + 1e-11)
                .Min(outcome => outcome.Pieces);

            Solution solution = Solver.Solve(job);
            Assert.Equal(leastCost, Cost(job.Totals(solution.ToFit).Values()), 1e-9);
            Assert.Equal(fewestPieces, solution.ToFit.Count);
            Assert.True(solution.FitIsProvenBest);
        });
    }

    /// <summary>There are 2.3 million sets of up to four, so they are joined from threes and not listed.</summary>
    [Fact]
    public void Joining_small_sets_finds_what_brute_force_does()
    {
        var plane = new Plane("P1")
        {
            Holes = [.. Plane.EvenHoles(30).Select((angle, i) => angle + (0.1 * i))],
            Stock = [new(0.35), new(0.6), new(0.95, 1)],
            MaxPieces = 4,
        };
        List<SetTotal> sets = EverySet(plane, default);
        LinearRotor.AnyVector.ForAll(2, target =>
        {
            Job job = Wanting(target, plane);
            Complex chosen = job.Totals(Solver.Solve(job).ToFit)[0].Value;
            double leastMiss = sets.Min(set => (set.Total - target).Magnitude);
            Assert.Equal(leastMiss, (chosen - target).Magnitude, 1e-12);
        });
    }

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
        var plane = new Plane("P1") { Holes = Plane.EvenHoles(72), Stock = [new(1), new(3), new(5), new(10)] };
        Job job = Wanting(Near.Of("100@40"), plane);
        Solution solution = Solver.Solve(job);
        Near.Vector(Near.Of("100@40"), job.Totals(solution.ToFit)[0], 0.5);
        Assert.Distinct(solution.ToFit.Select(piece => piece.Angle));
        Assert.False(solution.FitIsProvenBest);
    }

    /// <summary>At best, the two heaviest pieces and seven more stand side by side round the target's angle.</summary>
    [Fact]
    public void A_correction_far_beyond_the_stock_ends_with_the_heaviest_set_towards_it()
    {
        StockItem[] stock = [new(0.5), new(1.1), new(1.7, 2)];
        var plane = new Plane("P1")
        {
            Holes = Plane.EvenHoles(36),
            Stock = stock,
            MaxPieces = 9,
        };
        Job job = Wanting(Near.Of("415@74"), plane);
        Complex best = Enumerable
            .Range(3, 9)
            .Select(hole => Angles.Polar(hole is 7 or 8 ? 1.7 : 1.1, 10 * hole))
            .Total();

        Solution solution = null;
        Assert.Null(Hang.Outcome(() => solution = Solver.Solve(job)));

        Near.Vector(best, job.Totals(solution.ToFit)[0], 0.05 * best.Magnitude);
        Assert.False(solution.FitIsProvenBest);
    }

    [Fact]
    public void Stock_that_cannot_come_near_is_told()
    {
        var plane = new Plane("P1") { Holes = Plane.EvenHoles(8), Stock = [new(2, 1)] };
        Assert.Equal(["poor-fit"], Solver.Solve(Wanting(10, plane)).Warnings.Codes());
    }

    [Fact]
    public void A_plane_of_any_mass_makes_up_for_a_stocked_one()
    {
        // P2 moves the only point that P1 moves, and a second one a little.
        Job job = Jobs.Of(2, "1.4@180 0@0").WithCoefficients("1@0 1@0", "0@0 0.5@0");
        Plane stocked = job.Planes[0] with { Holes = Plane.EvenHoles(4), Stock = [new(1)] };
        job = job with { Planes = [stocked, job.Planes[1]] };
        Near.Vector(0.4 / 1.25, job.Totals(Solver.Solve(job).ToFit)[1], 1e-6);
    }

    [Fact]
    public void A_split_goes_round_a_blocked_blade()
    {
        var plane = new Plane("P1")
        {
            Holes = Plane.EvenHoles(5),
            HasBlades = true,
            Blocked = [2],
        };
        Job job = Wanting(Near.Of("10@72"), plane);
        Assert.Equal(
            ["P1: 16.2 on blade 1 (0°) and 16.2 on blade 3 (144°)"],
            Instructions.ByPlane(job, Solver.Solve(job).ToFit)
        );
    }

    /// <summary>
    /// A 10 mm bit's point is 3.004 mm long and holds 0.617 g of steel; each millimetre beyond it is 0.6165 g.
    /// </summary>
    [Theory]
    [InlineData(0.6174 / 8, 1.502)]
    [InlineData(0.6174 + 6.165, 13.004)]
    public void A_drills_depth_allows_for_its_point(double grams, double depth) =>
        Assert.Equal(depth, new Drill(10, 7.85).DepthMm(grams), 0.002);

    [Fact]
    public void Material_comes_out_opposite_and_too_deep_a_hole_is_told()
    {
        var drill = new Drill(10, 7.85) { MaxDepthMm = 12 };
        var plane = new Plane("P1") { Removes = true, Drill = drill };

        Solution solution = Solver.Solve(Wanting(Near.Of("7@30"), plane));

        Weight removed = Assert.Single(solution.ToFit);
        Assert.Equal(-7, Math.Round(removed.Mass, 9));
        Assert.Equal(210, Math.Round(removed.Angle, 9));
        Assert.Equal(["too-deep"], solution.Warnings.Codes());
    }

    /// <summary>A job whose ideal correction is this total.</summary>
    private static Job Wanting(Complex total, Plane plane)
    {
        var asFound = new Run([new Reading(total.Magnitude, Angles.Of(-total))]);
        return new Job(["S1"], [plane]) { Runs = [asFound] }.WithCoefficients("1@0");
    }

    /// <summary>Every way to give each of so many planes one of the sets.</summary>
    private static IEnumerable<Choice> EveryChoice(List<SetTotal> sets, int planes)
    {
        if (planes == 0)
        {
            yield return new Choice(Totals: [], Pieces: 0);
            yield break;
        }

        foreach (Choice earlier in EveryChoice(sets, planes - 1))
        {
            foreach (SetTotal set in sets)
            {
                yield return new Choice([.. earlier.Totals, set.Total], earlier.Pieces + set.Pieces);
            }
        }
    }

    private static List<SetTotal> EverySet(Plane plane, Conventions conventions)
    {
        List<SetTotal> sets = [];
        int[] piecesLeft = [.. plane.Stock.Select(item => item.Count ?? int.MaxValue)];
        void Fill(int firstHole, SetTotal set)
        {
            if (set.Total.Magnitude <= (plane.MaxMass ?? double.PositiveInfinity))
            {
                sets.Add(set);
            }

            for (int hole = firstHole; hole < plane.Holes.Count && set.Pieces < plane.MaxPieces; hole++)
            {
                for (int size = 0; size < piecesLeft.Length; size++)
                {
                    if (plane.Blocked.Contains(hole + 1) || piecesLeft[size] == 0)
                    {
                        continue;
                    }

                    var piece = new Weight(plane.Name, plane.Stock[size].Mass, plane.Holes[hole]);
                    piecesLeft[size]--;
                    Fill(hole + 1, new SetTotal(set.Total + LinearRotor.Physical(piece, conventions), set.Pieces + 1));
                    piecesLeft[size]++;
                }
            }
        }

        Fill(firstHole: 0, new SetTotal(Complex.Zero, Pieces: 0));
        return sets;
    }

    private readonly record struct SetTotal(Complex Total, int Pieces);

    private readonly record struct Choice(Complex[] Totals, int Pieces);
}
