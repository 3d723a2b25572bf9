using static Balancer.Rotors.Tests.Models;

namespace Balancer.Rotors.Tests;

public class DynamicsTests
{
    private static readonly Material Steel = new(2e11, 7800, 0.3);
    private static readonly Material Weightless = new(2e11, 1e-3, 0.3);

    [Theory]
    [InlineData(0, 20)]
    [InlineData(0.015, 300)]
    public void A_pinned_beam_has_its_closed_form(double bore, int elements)
    {
        double unit = Math.PI * Math.PI * Math.Sqrt(2e11 * ((0.02 * 0.02) + (bore * bore)) / 16 / 7800);
        AllNear(
            [unit, unit, 4 * unit, 4 * unit, 9 * unit, 9 * unit],
            Omegas(Pinned(new Section(1, 0.02, bore, elements), Steel), 0, 6),
            1e-4
        );
    }

    [Fact]
    public void A_stout_pinned_beam_has_Timoshenko_s()
    {
        const double Shear = 6 * 1.3 / 8.8 * 2e11 / 2.6;
        const double Gyration = 0.1 * 0.1 / 16;
        const double Wave = Math.PI / 0.5;

        // The frequency solves a omega^4 - b omega^2 + c = 0.
        double a = 7800 * 7800 * Gyration / Shear;
        double b = 7800 * (1 + (Gyration * Wave * Wave * (1 + (2e11 / Shear))));
        double c = 2e11 * Gyration * Math.Pow(Wave, 4);
        ShaftModel beam = Pinned(new Section(0.5, 0.1, 0, 30), Steel) with { IsTimoshenko = true };
        AllNear([Math.Sqrt((b - Math.Sqrt((b * b) - (4 * a * c))) / (2 * a))], Omegas(beam, 0, 1), 1e-3);
    }

    [Fact]
    public void A_rotational_spring_makes_a_cantilever_and_a_step_stiffens_it()
    {
        ShaftModel even = new(Steel, [new Section(1, 0.02, 0, 10)])
        {
            IsTimoshenko = false,
            Bearings = [Stiff(0, tilt: 1e12)],
        };
        AllNear([3.5160 * Math.Sqrt(2e11 * 0.02 * 0.02 / 16 / 7800)], Omegas(even, 0, 1), 1e-4);

        ShaftModel stepped = even with
        {
            Material = Weightless,
            Sections = [new Section(0.5, 0.04, 0, 2), new Section(0.5, 0.02, 0, 2)],
            Discs = [new Disc(1, 5, 0, 0)],
        };
        double flexibility = ((0.875 / Math.Pow(0.04, 4)) + (0.125 / Math.Pow(0.02, 4))) * 64 / (3 * Math.PI * 2e11);
        AllNear([1 / Math.Sqrt(5 * flexibility)], Omegas(stepped, 0, 1), 1e-3);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(3)]
    public void A_bowed_Jeffcott_rotor_has_its_closed_form(double ratio)
    {
        double omega = Math.Sqrt(48 * 2e11 * Math.PI * Math.Pow(0.02, 4) / 64 / 10);
        Complex eccentricity = Angles.Polar(1e-5, 40);
        Complex bow = Angles.Polar(2e-5, 200);
        Complex gain = ratio * ratio / new Complex(1 - (ratio * ratio), -0.08 * ratio);
        ShaftModel rotor = Pinned(new Section(1, 0.02, 0, 3), Weightless) with
        {
            ModalDamping = 0.04,
            Bow = bow,
            Discs = [new Disc(0.5, 10, 0, 0)],
            Unbalances = [new Unbalance(0.5, 10 * eccentricity)],
            Probes = [new Probe("x", 0.5, 0), new Probe("y", 0.5, 90)],
        };
        Complex[] read = new Response(new Structure(rotor), 5000).At(30 / Math.PI * ratio * omega);
        Complex expected = bow + (gain * (eccentricity + bow));
        Near.Vector(expected, read[0], 1e-3 * expected.Magnitude);
        Near.Vector(Complex.ImaginaryOne * expected, read[1], 1e-3 * expected.Magnitude);
    }

    [Theory]
    [InlineData(0.9, false)]
    [InlineData(1.1, true)]
    public void Cross_coupling_beyond_the_damping_makes_forward_whirl_grow(double share, bool grows)
    {
        double cross = share * 100 * Math.Sqrt(2e5 / 20);
        ShaftModel rigid = new(Weightless, [new Section(0.2, 0.1, 0, 2)])
        {
            Discs = [new Disc(0.1, 20, 0.01, 0)],
            Bearings =
            [
                .. new[] { 0, 0.2 }.Select(at => new Bearing(
                    at,
                    new TwoByTwo(1e5, cross, -cross, 1e5),
                    new TwoByTwo(100, 0, 0, 100)
                )),
            ],
        };
        ModeShape least = ModeShape.Lowest(new Structure(rigid), 1000, 2).MinBy(each => each.Mode.DampingRatio);
        Assert.Equal((Whirl.Forward, grows), (least.Whirl, Stability.Warnings([(1000, least.Mode)]).Any()));
    }

    [Fact]
    public void Lalanne_and_Ferraris_s_published_figures_hold()
    {
        AllNear(
            [55, 67, 158, 194, 250, 408, 447, 623, 715, 1076],
            Omegas(Lalanne, 25_000, 10).Select(omega => omega / Math.Tau),
            0.01
        );
        AllNear(
            [3620, 3798, 10018, 11279, 16785, 24408, 26615],
            Campbell.Of(new Structure(Lalanne), 30_000, 2).Criticals.Select(each => each.Rpm),
            0.002
        );
        AllNear(
            [3620, 3798, 10018, 11279, 16785, 24408, 26615],
            Synchronous.CriticalRpm(new Structure(Lalanne)).Take(7),
            0.002
        );
    }

    [Fact]
    public void Ferreira_s_published_frequencies_hold() =>
        AllNear(
            [134.81, 519.07, 1083.67, 1770.77, 2312.44],
            Omegas(Ferreira, 0, 10).Where((_, i) => i % 2 == 0),
            0.007
        );

    [Theory]
    [InlineData(new[] { 0, 2 }, new[] { 0, 2 }, "1004.0@136.57 999.5@343.48")]
    [InlineData(new[] { 0, 1, 2 }, new[] { 0 }, "467.9@60.04")]
    public void So_do_his_influence_coefficient_results(int[] probes, int[] planes, string gramMm)
    {
        const double Rpm = 132 * 30 / Math.PI;
        ShaftModel model = Ferreira with
        {
            Probes = [.. probes.Select(i => Ferreira.Probes[i])],
            Planes = [.. planes.Select(i => Ferreira.Planes[i])],
        };
        var response = new Response(new Structure(model), Rpm);
        Solution solution = Solver.Solve(TrialJob(model, response, Rpm, grams: 10));
        Assert.All(gramMm.Split(' ').Zip(solution.Corrections), each =>
            Near.Weight(each.First, new Weight("", 75 * each.Second.Ideal.Mass, each.Second.Ideal.Angle), 0.01)
        );
    }

    [Fact]
    public void Modes_keep_their_whirl_through_a_crossing()
    {
        Branch[] branches = Campbell.Of(new Structure(Lalanne), 30_000, 100).Branches;
        Assert.Equal((Whirl.Forward, Whirl.Backward), (branches[7].Whirl, branches[8].Whirl));
        Assert.True(branches[7].Modes[^1].Hertz > branches[8].Modes[^1].Hertz);
        Assert.All(branches, branch =>
            Assert.All(branch.Modes.Zip(branch.Modes.Skip(1)), pair =>
                Assert.Equal(branch.Whirl == Whirl.Forward, pair.Second.Hertz > pair.First.Hertz)
            )
        );
    }

    /// <summary>Against dense matrices that are neither reduced nor banded.</summary>
    [Fact]
    public void Band_and_reduction_agree_with_the_full_solution()
    {
        var random = new Random(7);
        for (int trial = 0; trial < 6; trial++)
        {
            var structure = new Structure(OverhungRotor(random));
            var dense = new DenseRotor(structure, Angles.RadiansPerSecond(9000));

            Branch[] branches = Campbell.Of(structure, 18_000, 3).Branches;
            IEnumerable<double> followed = branches.Select(branch => branch.Modes[1].Omega).Order();
            AllNear(dense.Omegas().Take(6), followed.Take(6), 1e-3);

            Complex expected = dense.MotionAlongX(0.3, new Unbalance(1, 1e-4));
            var reduced = new Structure(structure.Model with { ModalDamping = 1e-9 });
            Near.Vector(expected, new Response(structure, 9000).At(9000)[0], 1e-6 * expected.Magnitude);
            Near.Vector(expected, new Response(reduced, 9000).At(9000)[0], 1e-3 * expected.Magnitude);
        }
    }

    /// <summary>On damped, cross-coupled bearings.</summary>
    private static ShaftModel OverhungRotor(Random random)
    {
        double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());
        TwoByTwo Terms(double size) =>
            new(size * Between(1, 3), size * Between(-0.2, 0.2), size * Between(-0.2, 0.2), size * Between(1, 3));

        var hollow = new Section(0.6, Between(0.03, 0.06), 0.01, 10);
        var solid = new Section(0.4, Between(0.03, 0.06), 0, 8);
        return new ShaftModel(Steel, [hollow, solid])
        {
            Bearings =
            [
                new Bearing(Between(0, 0.1), Terms(1e7), Terms(2000)),
                new Bearing(Between(0.65, 0.8), Terms(1e7), Terms(2000), 1e4),
            ],
            Discs = [new Disc(Between(0.2, 0.5), 10, 0.05, 0.1), new Disc(1, 8, 0.04, Between(0.02, 0.08))],
            Unbalances = [new Unbalance(1, 1e-4)],
            Probes = [new Probe("p", 0.3, 0)],
        };
    }
}
