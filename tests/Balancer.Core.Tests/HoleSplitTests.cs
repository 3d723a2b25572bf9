using CsCheck;

namespace Balancer.Core.Tests;

public class HoleSplitTests
{
    [Fact]
    public void The_pieces_lie_in_neighbouring_holes_and_add_up_to_the_weight()
    {
        var cases = Gen.Select(LinearRotor.AnyVector, Gen.Int[3, 72]);
        cases.ForAll(300, each =>
        {
            var (wanted, holes) = each;
            var plane = new Plane("P1") { Holes = Plane.EvenHoles(holes) };
            var weight = new Weight("P1", wanted.Magnitude, Angles.Of(wanted));

            var pieces = HoleSplit.Split(weight, plane);

            Assert.InRange(pieces.Count, 1, 2);
            foreach (Weight piece in pieces)
            {
                Assert.True(piece.Mass > 0);
                Assert.NotNull(plane.HoleAt(piece.Angle));
                Assert.True(Angles.Between(piece.Angle, weight.Angle) <= Angles.FullTurn / holes);
            }

            Complex total = pieces.Select(piece => Angles.Polar(piece.Mass, piece.Angle)).Total();
            Near.Vector(wanted, total, 1e-5);
        });
    }

    [Fact]
    public void A_weight_on_a_hole_is_one_piece()
    {
        var plane = new Plane("P1") { Holes = Plane.EvenHoles(8) };
        var weight = new Weight("P1", 7, 90);
        Assert.Equal([weight], HoleSplit.Split(weight, plane));
    }

    [Fact]
    public void Two_opposite_holes_take_only_the_part_along_their_line()
    {
        var plane = new Plane("P1") { Holes = [0, 180] };
        Weight piece = Assert.Single(HoleSplit.Split(new Weight("P1", 10, 120), plane));
        Near.Weight("5@180", piece, 1e-9);
    }
}
