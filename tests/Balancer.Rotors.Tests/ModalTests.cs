using Balancer.Signals;
using static Balancer.Rotors.Tests.Models;

namespace Balancer.Rotors.Tests;

public class ModalTests
{
    private static readonly double[] Speeds = [.. Enumerable.Range(10, 391).Select(step => 30.0 * step)];

    [Fact]
    public void The_hidden_unbalance_is_found_within_its_radius()
    {
        var balance = ModalBalance.Of(Swept(Ferreira), ModeSet.Of(Ferreira), 3, ModalMethod.HHat);
        AllNear([134.81, 519.07, 1083.67], balance.Fits.Select(fit => fit.Omega), 0.006);
        AllNear([0.05, 0.05, 0.05], balance.Fits.Select(fit => fit.DampingRatio), 0.05);
        Assert.All(Ferreira.Unbalances.Zip(balance.Solution.Corrections), each =>
            Near.Vector(
                -each.First.Amount / 75e-6,
                Angles.Polar(each.Second.Ideal.Mass, each.Second.Ideal.Angle),
                Math.Min(0.3, each.Second.Radius95)
            )
        );
        Assert.Empty(balance.Warnings);
    }

    [Fact]
    public void Weights_for_one_mode_leave_the_others_alone()
    {
        var balance = ModalBalance.Of(Swept(Ferreira), ModeSet.Of(Ferreira), 1, ModalMethod.H);
        var response = new Response(new Structure(Ferreira), 12_000);
        double Left(double rpm) =>
            response.At(rpm, Fitted(balance.Solution)).Max(each => each.Magnitude)
            / response.At(rpm).Max(each => each.Magnitude);
        Assert.InRange(Left(1288), 0, 0.3);
        AllNear([1, 1], [Left(4960), Left(10_390)], 0.03);
    }

    /// <summary>
    /// Ferreira's close pair, at 559 and 577 rad/s, seen by two probes at which the shapes are not orthogonal.
    /// </summary>
    [Fact]
    public void H_hat_separates_modes_3_percent_apart_where_H_fails()
    {
        var shapes = new ModeSet(
            [new Probe("a", 0, 0), new Probe("b", 0, 0)],
            [new Plane("left") { RadiusMm = 100 }, new Plane("right") { RadiusMm = 100 }],
            [
                new KnownMode(559 / Math.Tau, [0.5, 0.2], [0.5, 0.4]),
                new KnownMode(577 / Math.Tau, [0.4, -0.3], [0.4, -0.5]),
            ]
        );
        Complex[] grams = [Angles.Polar(3, 50), Angles.Polar(2, 160)];
        Complex Part(KnownMode mode, double rpm, int probe)
        {
            double ratio = rpm / 60 / mode.Hertz;
            Complex modalGrams = (mode.AtPlanes[0] * grams[0]) + (mode.AtPlanes[1] * grams[1]);
            var denominator = new Complex(1 - (ratio * ratio), -0.04 * ratio);
            return mode.AtProbes[probe] * 1e-4 * modalGrams * ratio * ratio / denominator;
        }

        Complex Reading(double rpm, int probe) => shapes.Modes.Select(mode => Part(mode, rpm, probe)).Total();
        static double ShareLeft(Correction correction, Complex hidden) =>
            (Angles.Polar(correction.Ideal.Mass, correction.Ideal.Angle) + hidden).Magnitude / hidden.Magnitude;

        Sweep sweep = Noisy(rpm => [Reading(rpm, 0), Reading(rpm, 1)], Speeds);
        double Miss(ModalMethod method) =>
            ModalBalance.Of(sweep, shapes, 2, method).Solution.Corrections.Zip(grams, ShareLeft).Max();

        Assert.InRange(Miss(ModalMethod.HHat), 0, 0.02);
        Assert.InRange(Miss(ModalMethod.H), 0.2, double.MaxValue);
    }

    [Theory]
    [InlineData(900)]
    [InlineData(3000)]
    [InlineData(8000)]
    public void On_a_bowed_shaft_modal_balancing_beats_coefficients_at_one_speed(double rpm)
    {
        ShaftModel bowed = Ferreira with { Bow = Angles.Polar(100e-6, 70) };
        var response = new Response(new Structure(bowed), 12_000);
        double Worst(Solution solution) =>
            Speeds.Max(speed => response.At(speed, Fitted(solution)).Max(each => each.Magnitude));

        var modal = ModalBalance.Of(Swept(bowed), ModeSet.Of(bowed), 3, ModalMethod.HHat);
        Solution byCoefficients = Solver.Solve(TrialJob(bowed, response, rpm, grams: 20));
        Assert.InRange(Worst(modal.Solution), 90e-6, 180e-6);
        Assert.True(Worst(byCoefficients) > 3 * Worst(modal.Solution));
        Assert.Equal(100e-6, modal.Fits[0].Bow.Magnitude * modal.Shapes.Modes[0].Largest, 10e-6);
    }

    [Fact]
    public void What_cannot_be_done_is_refused_with_its_reason()
    {
        static string Reason(ShaftModel model, int modes, ModalMethod method = ModalMethod.HHat, double top = 12_000) =>
            Assert
                .Throws<BadInputException>(() => ModalBalance.Of(Swept(model, top), ModeSet.Of(model), modes, method))
                .Message;

        Assert.Contains("does not reach through mode 3", Reason(Ferreira, 3, top: 9500));
        Assert.Contains("does not reach through mode 2", Reason(Ferreira, 2, top: 2000));
        Assert.Contains("Too few planes", Reason(Ferreira with { Planes = [.. Ferreira.Planes.Take(2)] }, 3));
        Assert.Contains("nodes of mode 2", Reason(Ferreira with { Probes = [Ferreira.Probes[1]] }, 2, ModalMethod.H));
        Assert.Contains(
            "cannot act on mode 2",
            Reason(Ferreira with { Planes = [Ferreira.Planes[1], Ferreira.Planes[0] with { At = 0 }] }, 2)
        );
    }

    [Fact]
    public void Phases_that_are_leads_give_no_confident_answer()
    {
        var response = new Response(new Structure(Ferreira), 12_000);
        Sweep leads = Noisy(rpm => [.. response.At(rpm).Select(Complex.Conjugate)], Speeds);
        Assert.True(ModalBalance.Of(leads, ModeSet.Of(Ferreira), 3, ModalMethod.HHat).IsDoubtful);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    public void Nor_does_a_dead_or_inverted_probe(double gain)
    {
        var response = new Response(new Structure(Ferreira), 12_000);
        Sweep faulty = Noisy(rpm => [.. response.At(rpm).Select((each, i) => i == 0 ? gain * each : each)], Speeds);
        Assert.NotEmpty(ModalBalance.Of(faulty, ModeSet.Of(Ferreira), 3, ModalMethod.HHat).UnexplainedPeaks);
    }

    [Fact]
    public void A_balanced_mode_gets_no_weight_and_no_alarm()
    {
        ShaftModel couple = Ferreira with { Unbalances = [new Unbalance(0.135, 1e-3), new Unbalance(0.405, -1e-3)] };
        var balance = ModalBalance.Of(Swept(couple), ModeSet.Of(couple), 3, ModalMethod.HHat);
        Assert.InRange(balance.Solution.Corrections[1].Ideal.Mass, 0, 0.2);
        Assert.False(balance.IsDoubtful);
    }

    [Fact]
    public void A_plane_at_a_node_ranks_last()
    {
        PlacedPlane atNode = Ferreira.Planes[1] with { At = 0.001 };
        ShaftModel model = Ferreira with { Planes = [atNode, Ferreira.Planes[0], Ferreira.Planes[2]] };
        Assert.Equal("d5", Ranking.Of(ModeSet.Of(model), 6000).Planes[^1].Name);
    }

    private static Unbalance[] Fitted(Solution solution) =>
        [
            .. Ferreira.Planes.Zip(solution.Corrections, (plane, each) =>
                new Unbalance(plane.At, Angles.Polar(each.Ideal.Mass * plane.KgMPerGram, each.Ideal.Angle))
            ),
        ];

    private static Sweep Swept(ShaftModel model, double top = 12_000)
    {
        var response = new Response(new Structure(model), top);
        return Noisy(rpm => response.At(rpm), Speeds.Where(rpm => rpm <= top));
    }

    /// <summary>With 2 % of noise in each component, and half a micrometre.</summary>
    private static Sweep Noisy(Func<double, Complex[]> metres, IEnumerable<double> speeds)
    {
        var normal = new MathNet.Numerics.Distributions.Normal(0, 1, new Random(8));
        Complex Noise() => new(normal.Sample(), normal.Sample());
        ChannelMeasurement Channel(Complex exact)
        {
            Complex micrometres = (1e6 * exact * (1 + (0.02 * Noise()))) + (0.5 * Noise());
            return new ChannelMeasurement("", Rms: 0, [default(Conventions).ToReading(micrometres)]);
        }

        SweepPoint Point(double rpm) => new(Seconds: 0, rpm, Revolutions: 1, [.. metres(rpm).Select(Channel)]);

        return new Sweep([.. speeds.Select(Point)], InG: false, Warnings: []);
    }
}
