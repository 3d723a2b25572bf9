using Balancer.Files;
using static Balancer.Rotors.Tests.Models;

namespace Balancer.Rotors.Tests;

public sealed class DesignTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(6500, 18_000, 7.21, 3.62)]
    [InlineData(18_000, 20_000, 5.44, 2.48)]
    public void The_search_beats_the_reference_within_its_bounds(
        double first,
        double second,
        double before,
        double after
    )
    {
        double Cost(ShaftModel shaft) => 1e6 * ShaftSearch.SummedResponse(shaft, [first, second]);
        ShaftModel best = Reread(
            ModelText.Write(new ShaftSearch(Lalanne, 0.08, 0.12, 0.1).Run(Cost, seed: 1, generations: 200))
        );
        Assert.Equal(before, Cost(Lalanne), 0.02);
        Assert.InRange(Cost(best), 0, after);
        Assert.InRange(best.Volume / Lalanne.Volume, 0, 1.1);
        Assert.All(best.Sections, section => Assert.InRange(section.Diameter, 0.08, 0.12));
    }

    [Fact]
    public void A_band_is_cleared_of_critical_speeds_the_same_way_each_time()
    {
        ShaftModel Search() =>
            new ShaftSearch(Lalanne, 0.08, 0.12, 0.1).Run(
                shaft => ShaftSearch.Intrusion(shaft, new SpeedBand(9700, 11_600)),
                seed: 2,
                generations: 25
            );
        Assert.DoesNotContain(Campbell.Of(new Structure(Search()), 15_000, 20).Criticals, each =>
            each.Rpm is > 9750 and < 11_550
        );
        Assert.Equal(Search().Sections, Search().Sections);
    }

    [Fact]
    public void A_written_model_is_the_same_rotor()
    {
        ShaftModel model = Ferreira with
        {
            Bow = Angles.Polar(1e-5, 30),
            Bearings = [Stiff(0, 50), new Bearing(0.5, new TwoByTwo(1e6, 2e4, 3e4, 2e6), new TwoByTwo(10, 2, 3, 20))],
            Probes = [new Probe("a \"b\"", 0.1, 45)],
        };
        Complex Read(ShaftModel shaft) => new Response(new Structure(shaft), 3000).At(3000)[0];
        Near.Vector(Read(model), Read(Reread(ModelText.Write(model))), 1e-6 * Read(model).Magnitude);
    }

    [Theory]
    [InlineData("at_mm = 1000", "at_mm = 1400", "off the shaft, which runs from 0 to 1300 mm")]
    [InlineData("diameter_mm = 100", "diameter_mm = -100", "must be above 0")]
    [InlineData("width_mm = 60", "width_mm = 0", "must be above 0")]
    [InlineData("elements = 13", "elements = 2000000", "too many elements")]
    [InlineData("ky_n_m = 7e7", "ky_n_m = 0", "Nothing holds the shaft along y")]
    [InlineData("= 2e11", "= 200", "SI units")]
    [InlineData("length_mm", "lenght_mm", "Did you mean length_mm?")]
    public void A_model_that_makes_no_sense_is_refused_with_its_line(string from, string to, string message)
    {
        string text = File.ReadAllText(Repository.PathOf("examples/three-discs.toml")).Replace(from, to);
        Assert.Matches(
            $"line \\d+.*{System.Text.RegularExpressions.Regex.Escape(message)}",
            Assert.Throws<BadInputException>(() => Reread(text)).Message
        );
    }

    [Fact]
    public void So_is_one_with_no_bearing() =>
        Assert.Contains(
            "no [[bearing]]",
            Assert.Throws<BadInputException>(() => Reread(ModelText.Write(Lalanne with { Bearings = [] }))).Message
        );

    [Fact]
    public void Typed_shapes_are_scaled_to_a_modal_mass_of_1()
    {
        const string Typed = """
            [[probe]]
            name = 'a'
            [[plane]]
            name = 'p'
            [[mode]]
            hz = 20
            modal_mass_kg = 4
            probes = [0.5]
            planes = [1]

            """;
        KnownMode mode = ModelFile.ReadModes(_scratch.Write("m.toml", Typed)).Modes[0];
        Assert.Equal((0.25, 0.5), (mode.AtProbes[0], mode.AtPlanes[0]));
    }

    private ShaftModel Reread(string text) => ModelFile.Read(_scratch.Write("model.toml", text));
}
