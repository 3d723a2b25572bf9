using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Rotors;

namespace Balancer.App.Tests;

/// <summary>The example rig, balanced through the firmware. What is left is judged by the model's own response.</summary>
public sealed class FlexibleRotorTests : IDisposable
{
    private static readonly string Model = Repository.PathOf("examples/flexible-rig.toml");

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void The_optimiser_does_not_overwrite_its_model()
    {
        string model = _scratch.Write("model.toml", File.ReadAllText(Model));

        Tool tool = Tool.Run("rotor", "optimize", model, "--rpm", "3000", "--diameter-mm", "8,12", "--out", model);

        Assert.Equal(2, tool.Code);
        Assert.Contains("would overwrite", tool.Errors);
        Assert.Equal(File.ReadAllText(Model), File.ReadAllText(model));
    }

    [Theory]
    [InlineData("1")]
    [InlineData("2")]
    [InlineData("3")]
    public void One_coast_down_takes_90_percent_off_both_peaks(string seed)
    {
        JsonNode found = Tool.Run(
            "modal",
            "--port",
            $"bench:{Model}",
            "--seed",
            seed,
            "--model",
            Model,
            "--modes",
            "2",
            "--check",
            "--json"
        ).Json;
        PeaksAreDown([
            .. found["corrections"]
                .AsArray()
                .Select(plane =>
                    plane["fit"]
                        .AsArray()
                        .Select(piece => Angles.Polar((double)piece["mass"], (double)piece["angle"]))
                        .Total()
                ),
        ]);
        Assert.All(found["modes"].AsArray(), mode =>
            Assert.InRange((double)mode["peak_after_um"] / (double)mode["peak_um"], 0, 0.1)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void So_do_influence_coefficients_at_two_speeds(bool fromTheModel)
    {
        string path = _scratch.PathOf("job.toml");
        Assert.Equal(0, fromTheModel ? Tool.Run("rotor", "job", Model, "--rpm", "1150,5300", "--out", path).Code : 0);
        Tool.Answering(new string('|', 60), "run", path, "--port", $"bench:{Model}", "--speeds", "1150,5300");
        Job job = JobFile.Open(path).Job;
        Assert.Equal(!fromTheModel, job.Runs.Any(run => run.Name.Contains("trial")));
        PeaksAreDown(job.Totals(job.OnRotor).Values());
    }

    [Fact]
    public void A_model_s_response_is_a_sweep_that_modal_reads()
    {
        string table = _scratch.PathOf("sweep.csv");
        Tool.Run("rotor", "response", Model, "--out", table);
        JsonNode found = Tool.Run("modal", table, "--model", Model, "--modes", "2", "--json").Json;
        PeaksAreDown([
            .. found["corrections"]
                .AsArray()
                .Select(plane => Angles.Polar((double)plane["g_mm"] / 55, (double)plane["angle"])),
        ]);
    }

    private static void PeaksAreDown(Complex[] grams)
    {
        ShaftModel model = ModelFile.Read(Model);
        var response = new Response(new Structure(model), 6500);
        double Peak(int from, int to, IEnumerable<Unbalance> weights) =>
            Enumerable
                .Range(from / 10, (to - from) / 10)
                .Max(step => response.At(10 * step, weights).Max(each => each.Magnitude));

        Unbalance[] fitted =
        [
            .. model.Planes.Zip(grams, (plane, weight) => new Unbalance(plane.At, weight * plane.KgMPerGram)),
        ];
        Assert.InRange(Peak(1000, 2000, fitted) / Peak(1000, 2000, []), 0, 0.1);
        Assert.InRange(Peak(3500, 5500, fitted) / Peak(3500, 5500, []), 0, 0.1);
    }
}
