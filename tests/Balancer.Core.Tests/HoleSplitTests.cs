using CsCheck;

namespace Balancer.Core.Tests;

public class HoleSplitTests
{
    [Fact]
    public void The_pieces_lie_in_neighbouring_holes_and_add_up_to_the_weight() =>
        Gen.Select(LinearRotor.AnyVector, Gen.Int[3, 72])
            .ForAll(300, each =>
            {
                var (wanted, holes) = each;
                var plane = new Plane("P1") { Holes = Plane.EvenHoles(holes) };
                var pieces = HoleSplit.Split(new Weight("P1", wanted.Magnitude, Angles.Of(wanted)), plane);

                Assert.InRange(pieces.Count, 1, 2);
                Assert.All(pieces, piece =>
                    Assert.True(
                        piece.Mass > 0
                            && plane.HoleAt(piece.Angle) is not null
                            && Angles.Between(piece.Angle, Angles.Of(wanted)) <= 360.0 / holes
                    )
                );
                Near.Vector(wanted, pieces.Select(piece => Angles.Polar(piece.Mass, piece.Angle)).Total(), 1e-5);
            });

    [Fact]
    public void A_weight_on_a_hole_is_one_piece() =>
        Assert.Equal(
            [new Weight("P1", 7, 90)],
            HoleSplit.Split(new Weight("P1", 7, 90), new Plane("P1") { Holes = Plane.EvenHoles(8) })
        );

    [Fact]
    public void Two_opposite_holes_take_only_the_part_along_their_line() =>
        Near.Weight(
            "5@180",
            Assert.Single(HoleSplit.Split(new Weight("P1", 10, 120), new Plane("P1") { Holes = [0, 180] })),
            1e-9
        );
}
