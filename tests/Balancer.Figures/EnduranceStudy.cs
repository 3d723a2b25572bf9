using System.Diagnostics;
using System.Text.RegularExpressions;
using Balancer.Bench;
using Balancer.Files;
using Balancer.Instrument;
using Balancer.Workflow;

namespace Balancer.Figures;

/// <summary>What a long day, and a host that dies, do to the product.</summary>
internal static partial class EnduranceStudy
{
    public static void PrintStream()
    {
        var bench = new VirtualBench("rotor", 1);
        using var device = new Device(bench.Instrument);
        int hour = 0,
            readings = 0,
            refused = 0;
        foreach (var reading in device.Readings(null, CancellationToken.None).TakeWhile(_ => hour <= 8))
        {
            (readings, refused) = (readings + 1, refused + (reading.HasVibration ? 0 : 1));
            if (bench.Instrument.Clock.TotalHours >= hour)
            {
                Console.WriteLine(
                    Invariant(
                        $"hour {hour++}: {readings} readings, {refused} refused, {GC.GetTotalMemory(forceFullCollection: true) / 1024} kB of heap"
                    )
                );
            }
        }
    }

    public static void PrintKills()
    {
        var outcomes = Kills(200, seed: 1);
        Console.WriteLine(
            Invariant(
                $"200 kills: {outcomes.Count(each => each.Saved < each.Shown)} lost a run that had been shown. Kills by runs saved: {string.Join(", ", outcomes.CountBy(each => each.Saved).OrderBy(each => each.Key))}"
            )
        );
    }

    /// <summary>Kills a guided job at random moments. Each job that it leaves must open, and know its next step.</summary>
    public static (int Shown, int Saved)[] Kills(int count, int seed)
    {
        var random = new Random(seed);
        TimeSpan whole = Attempt(Timeout.InfiniteTimeSpan).Took;
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => Attempt(whole * random.NextDouble()))
                .Select(each => (each.Shown, each.Saved)),
        ];
    }

    private static (int Shown, int Saved, TimeSpan Took) Attempt(TimeSpan life)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("balancer-");
        string path = Path.Combine(folder.FullName, "job.toml");
        using Process host = Process.Start(
            new ProcessStartInfo(
                Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
                [typeof(App.Cli).Assembly.Location, "run", path, "--port", "bench:rotor"]
            )
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        host.StandardInput.Write(new string('\n', 60));
        host.StandardInput.Close();
        Task<string> output = host.StandardOutput.ReadToEndAsync();

        // Starting up takes longer than the job, and has nothing to lose.
        SpinWait.SpinUntil(() => File.Exists(path) || host.HasExited);
        var clock = Stopwatch.StartNew();
        host.WaitForExit(life);
        host.Kill();
        host.WaitForExit();
        TimeSpan took = clock.Elapsed;

        Job? job = File.Exists(path) ? JobFile.Open(path).Job : null;
        _ = job is null ? null : StepChooser.Next(job);
        folder.Delete(recursive: true);
        return (ShownReading().Count(output.Result), job?.Runs.Count ?? 0, took);
    }

    [GeneratedRegex(@"^  drive end .* rpm\r?$", RegexOptions.Multiline)]
    private static partial Regex ShownReading();
}
