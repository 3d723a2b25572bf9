using System.CommandLine;
using Balancer.Files;
using Balancer.Protocol;
using Balancer.Rotors;

namespace Balancer.App.Tests;

/// <summary>What version 1 made and took. The files in tests/Fixtures/v1 are never edited, but for lines added to commands.txt.</summary>
public class PromiseTests
{
    public static IEnumerable<Command> AllCommands(Command parent = null) =>
        (
            parent ?? Cli.Commands(new Terminal(TextReader.Null, TextWriter.Null, TextWriter.Null))
        ).Subcommands.SelectMany(command => AllCommands(command).Prepend(command));

    [Fact]
    public void Every_command_and_option_is_recorded_and_still_there() =>
        Assert.Equal(
            File.ReadAllLines(Fixture("commands.txt")).Order(StringComparer.Ordinal),
            AllCommands()
                .SelectMany(command =>
                    command.Options.Select(option => $"{Cli.NameOf(command)} {option.Name}").Append(Cli.NameOf(command))
                )
                .Order(StringComparer.Ordinal)
        );

    [Fact]
    public void A_saved_job_opens_whole_and_finds_its_rig_s_unbalance()
    {
        Job job = JobFile.Open(Fixture("job.toml")).Job;
        Assert.Empty(File.ReadAllLines(Fixture("job.toml")).Except(JobText.Write(job).Split('\n')));
        Assert.All(Solver.Solve(job).Corrections.Zip(new Bench.RigidRotorRig(1).Unbalance), each =>
            Near.Vector(-each.Second, job.Conventions.ToVector(each.First.Ideal), 0.03 * each.Second.Magnitude)
        );
    }

    [Fact]
    public void A_saved_model_opens_whole()
    {
        ShaftModel model = ModelFile.Read(Fixture("model.toml"));
        Assert.Empty(File.ReadAllLines(Fixture("model.toml")).Except(ModelText.Write(model).Split('\n')));
        Assert.Equal(
            (14, 2, 2, 3, 2, 2),
            (
                model.Sections.Count,
                model.Discs.Count,
                model.Bearings.Count,
                model.Unbalances.Count,
                model.Probes.Count,
                model.Planes.Count
            )
        );
    }

    [Fact]
    public void Captured_frames_still_give_a_reading()
    {
        using var device = new Instrument.Device(new Captured(File.ReadAllBytes(Fixture("frames.bin"))));
        BurstReading reading = device.Readings(null, CancellationToken.None).First();
        Assert.Equal(["A", "B"], device.Identity.ChannelNames);
        Assert.Equal(1480, reading.Rpm, 10.0);
        Assert.True(reading.HasVibration);
    }

    private static string Fixture(string name) => Repository.PathOf($"tests/Fixtures/v1/{name}");

    private sealed class Captured(byte[] bytes) : Instrument.ILink
    {
        private int _next;

        public string Name => "captured";

        public TimeSpan Clock => TimeSpan.FromMilliseconds(_next);

        public void Write(byte[] sent, int count)
        {
            // The answers were captured long ago.
        }

        public int Read(byte[] buffer)
        {
            buffer[0] = bytes.ElementAtOrDefault(_next);
            return _next++ < bytes.Length ? 1 : 0;
        }

        public void Dispose() => _next = 0;
    }
}
