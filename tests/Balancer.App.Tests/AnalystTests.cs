using System.Text.Json.Nodes;
using System.Xml.Linq;
using Balancer.Bench;
using Balancer.Files;
using Balancer.Signals;

namespace Balancer.App.Tests;

public sealed class AnalystTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_coast_down_through_the_firmware_is_the_rig_s_own_response()
    {
        JsonNode found = Tool.Run("measure", "--port", "bench:critical", "--sweep", "--json").Json;
        JsonNode critical = Assert.Single(found["critical_speeds"].AsArray());
        Assert.Equal(30 / Math.PI * Math.Sqrt(1.3e5 / DiscRig.Mass), (double)critical["rpm"], 20.0);
        Assert.Equal(0.061, (double)critical["damping_ratio"], 0.012);

        // Away from the peak, where the run's own 1 % of stiffness matters little. The converter's gain is off by up to 5 %.
        IRig rig = RigCatalogue.Build("critical", 1);
        Assert.All(
            found["sweep"].AsArray().Where(point => (double)point["rpm"] is > 1900 or (> 900 and < 1100)),
            point =>
            {
                double omega = Angles.RadiansPerSecond((double)point["rpm"]);
                Complex truth = rig.Respond([WeightVector.Zero], omega, [1])[0][0].Value;
                JsonNode first = point["channels"][0]["orders"][0];
                Near.Vector(
                    truth,
                    Angles.Polar((double)first["amplitude"], (double)first["phase"]),
                    (0.08 * truth.Magnitude) + (double)first["radius95"]
                );
            }
        );
    }

    [Fact]
    public void One_coast_down_a_run_balances_at_three_speeds()
    {
        string path = _scratch.PathOf("job.toml");
        Tool tool = Tool.Answering(
            new string('|', 9),
            "run",
            path,
            "--port",
            "bench:critical",
            "--speeds",
            "1000,1900,2200",
            "--coast-down"
        );
        Job job = JobFile.Open(path).Job;
        Assert.Contains("balancing can take at most", tool.Output);
        Assert.Equal(1406, Assert.Single(job.ResonanceRpm), 20.0);
        Assert.Equal(
            [1000, 1900, 2200, 1000, 1900, 2200, 1000, 1900, 2200],
            job.Runs.Take(9).Select(run => run.Rpm.Value)
        );
        Complex hidden = RigCatalogue.Build("critical", 1).Unbalance[0].Value;
        Near.Vector(-hidden, job.Totals(job.Runs[8].Weights)[0], 0.1 * hidden.Magnitude);
    }

    [Fact]
    public void The_2x_grows_with_a_crack_s_depth()
    {
        double[] seconds = [.. new[] { 8, 15, 30, 45 }.Select(depth => Entry($"cracked-{depth}", 1).Second)];
        Assert.All(seconds.Zip(seconds.Skip(1)), pair => Assert.True(pair.Second > 1.5 * pair.First));
    }

    [Theory]
    [InlineData("misaligned", "Misalignment")]
    [InlineData("cracked-45", "Crack")]
    [InlineData("cracked-0", "Stable")]
    public void The_trend_names_the_rig_s_fault(string rig, string cause) =>
        Assert.Equal(cause, Trend.Of([Entry("cracked-0", 1), Entry(rig, 2)]).Finding.ToString());

    [Fact]
    public void A_loose_foot_makes_harmonics_and_a_response_that_is_not_linear()
    {
        IRig rig = RigCatalogue.Build("loose", 1);
        VibrationVector[] At(double share) =>
            rig.Respond([(share - 1) * rig.Unbalance[0]], Angles.RadiansPerSecond(1200), [1])[0];
        Assert.True(At(1)[0].Magnitude > 1.2 * 10 * At(0.1)[0].Magnitude);
        Assert.True(At(1)[1].Magnitude > 3 * At(0.1)[1].Magnitude);
    }

    [Fact]
    public void Saved_jobs_are_a_history()
    {
        foreach (var (rig, month) in new[] { ("cracked-0", 1), ("misaligned", 2) })
        {
            string path = _scratch.PathOf($"{month}.toml");
            Tool tool = Tool.Answering("|q", "run", path, "--port", $"bench:{rig}");
            Assert.Equal(rig == "misaligned", tool.Output.Contains("check the alignment"));
            var file = JobFile.Open(path);
            file.Save(file.Job with { Runs = [file.Job.Runs[0] with { Time = new DateTime(2026, month, 1) }] });
        }

        Assert.Equal("misalignment", (string)Tool.Run("trend", _scratch.Folder, "--json").Json["finding"]);
    }

    [Fact]
    public void A_recording_is_a_run_in_the_job_s_unit()
    {
        string burst = _scratch.PathOf("burst.csv"),
            path = _scratch.PathOf("job.toml");
        Tool.Run("record", burst, "--port", "bench:rotor");
        Tool.Answering("|q", "run", path, "--port", "bench:rotor");
        Assert.Equal(
            2,
            (int)
                Tool.Run("add-run", path, burst, "--tach", "key", "--unit", "g", "--weight", "left=5#3", "--json").Json[
                    "runs"
                ]
        );
        var runs = JobFile.Open(path).Job.Runs;
        Assert.Equal([new Weight("left", 5, 45)], runs[1].Weights);
        Assert.All(runs[0].Readings.Zip(runs[1].Readings), pair =>
            Near.Reading(Near.Of(pair.First), pair.Second, 0.06 * pair.First.Amplitude)
        );
    }

    [Theory]
    [InlineData("waveform")]
    [InlineData("orders")]
    [InlineData("orbit")]
    [InlineData("polar")]
    [InlineData("waterfall")]
    public void A_view_is_a_drawing_and_data_with_names_kept_as_text(string view)
    {
        string burst = _scratch.PathOf("burst.csv"),
            plot = _scratch.PathOf("plot.svg"),
            table = _scratch.PathOf("data.csv");
        Tool.Run("record", burst, "--port", "bench:rotor");
        File.WriteAllText(burst, File.ReadAllText(burst).Replace("key,A,", "key,=<b>,"));
        JsonNode curves = Tool.Run(
            "analyze",
            burst,
            "--before",
            burst,
            "--tach",
            "key",
            "--view",
            view,
            "--plot",
            plot,
            "--out",
            table,
            "--json"
        ).Json["charts"][0]["curves"];
        Assert.Equal([true, false], curves.AsArray().Select(curve => (bool)curve["before"]).Distinct());
        Assert.Contains("=<b>", XDocument.Load(plot).Root.Value);
        Assert.DoesNotContain(",=", File.ReadAllText(table));
        Assert.Equal(2, Tool.Run("analyze", burst, "--tach", "key", "--view", view, "--out", burst).Code);
    }

    [Fact]
    public void A_report_overlays_before_and_after()
    {
        string recording = Repository.PathOf("examples/recording.csv"),
            report = _scratch.PathOf("r.html");
        Tool.Run(
            "report",
            Repository.PathOf("examples/fan.toml"),
            "--out",
            report,
            "--before",
            recording,
            "--after",
            recording,
            "--tach",
            "key"
        );
        Assert.Matches("polyline class=\"curve +before\"", File.ReadAllText(report));
    }

    private static HistoryEntry Entry(string rig, int month)
    {
        JsonNode orders = Tool.Run("measure", "--port", $"bench:{rig}", "--json").Json["channels"][0]["orders"];
        return new HistoryEntry(
            new DateTime(2026, month, 1),
            (double)orders[0]["mm_s_rms"],
            (double)orders[1]["mm_s_rms"]
        );
    }
}
