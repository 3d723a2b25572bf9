using Balancer.Firmware;
using CsCheck;

namespace Balancer.Instrument.Tests;

/// <summary>The firmware's own functions against System.Math.</summary>
public class MathsTests
{
    [Fact]
    public void Square_root() =>
        Gen.Double[-20, 18]
            .ForAll(300, power => Assert.Equal(1, Maths.Sqrt(Math.Pow(10, power)) / Math.Pow(10, power / 2), 1e-14));

    [Fact]
    public void Cosine() =>
        Gen.Double[-Math.Tau, Math.Tau].ForAll(300, angle => Assert.Equal(Math.Cos(angle), Maths.Cos(angle), 1e-13));

    [Fact]
    public void Decay() => Gen.Double[0, 20].ForAll(300, x => Assert.Equal(Math.Exp(-x), Maths.Decay(x), 3e-4));

    [Fact]
    public void Direction() =>
        Gen.Select(Gen.Int[1, 4000], Gen.Int[0, 719])
            .ForAll(1000, each =>
            {
                Complex vector = Angles.Polar(each.Item1, each.Item2 / 2.0);
                Assert.Equal(0, Angles.Between(each.Item2 / 2.0, Maths.Direction(vector.Real, vector.Imaginary)), 1e-9);
            });

    [Fact]
    public void Nothing_divides_by_zero() =>
        Assert.Equal((0, 0, 0), (Maths.Divide(1, 0), Maths.Sqrt(-1), Maths.Direction(0, 0)));
}
