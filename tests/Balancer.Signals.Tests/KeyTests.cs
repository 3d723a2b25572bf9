using Balancer.Files;

namespace Balancer.Signals.Tests;

public sealed class KeyTests : IDisposable
{
    private const double Rate = 20_000,
        Hertz = 24.37;

    private readonly Scratch _scratch = new();
    private readonly double[] _times = [.. Enumerable.Range(0, 40_000).Select(i => i / Rate)];
    private readonly Random _random = new(4);

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(0.5, 0.0005, 1)]
    [InlineData(0.5, 0.005, 1)]
    [InlineData(0.5, 0.05, -1)]
    [InlineData(0.05, 0.0005, -1)]
    [InlineData(0.05, 0.002, 1)]
    [InlineData(0.2, 0.003, 1)]
    public void A_key_through_a_sound_card_keeps_its_edge(double duty, double timeConstant, int polarity)
    {
        double held = 0;
        double[] key =
        [
            .. _times
                .Select(time => Turn(time) % 1 < duty ? 1.0 : 0)
                .Select(level => (polarity * (level - (held += (level - held) / Rate / timeConstant))) + Noise(0.03)),
        ];
        Measurement found = RecordingAnalysis.Analyse(
            Saved(new Signal("key", key), [new Signal("x", [.. _times.Select(Wave)])], []),
            polarity > 0 ? KeyEdge.Rising : KeyEdge.Falling
        );
        Near.Reading(Synthetic.First, Assert.Single(found.Channels).First, 0.02);
        Assert.Empty(found.Warnings);
    }

    [Theory]
    [InlineData(8, 0.01, true)]
    [InlineData(-1.5, 0.03, true)]
    [InlineData(2, 0.003, false)]
    public void A_spike_in_the_signal_is_the_key_and_is_cut_out(double height, double width, bool isNamed)
    {
        Signal mixed = new(
            "x",
            [.. _times.Select(time => Wave(time) + (Turn(time) % 1 < width ? height : 0) + Noise(0.05))]
        );
        Measurement found = RecordingAnalysis.Analyse(
            Saved(mixed, [new Signal("y", [.. _times.Select(Wave)])], isNamed ? ["x", "y"] : []),
            KeyEdge.Rising
        );
        Assert.Equal(["x", "y"], found.Channels.Select(channel => channel.Name));
        Assert.All(found.Channels, channel => Near.Reading(Synthetic.First, channel.First, 0.02));
        Assert.Equal(Math.Sqrt(2), found.Channels[0].Rms, 0.01);
    }

    [Fact]
    public void A_signal_with_no_spike_cannot_be_its_own_key() =>
        Assert.Contains(
            "no clear spike",
            Assert
                .Throws<NoSignalException>(() =>
                    Saved(new Signal("x", [.. _times.Select(time => Wave(time) + Noise(0.05))]), [], [])
                )
                .Message
        );

    [Fact]
    public void A_recording_in_pieces_reads_as_it_does_whole()
    {
        Recording whole = Synthetic.Make(6, noise: 0.3);
        var analysis = new RecordingAnalysis(KeyEdge.Rising);
        Array.ForEach([0, 1, 2, 3], piece => analysis.Add(whole.Slice(3011 * piece, 3011 * (piece + 1))));
        var (once, pieced) = (RecordingAnalysis.Analyse(whole, KeyEdge.Rising), analysis.Finish());
        Assert.Equal(once.Revolutions, pieced.Revolutions);
        Assert.Equal(once.Rpm, pieced.Rpm, 1e-6);
        Near.Reading(Near.Of(once.Channels[0].First), pieced.Channels[0].First, 1e-4);
        Assert.Empty(pieced.Warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Hum_on_the_key_of_a_machine_that_stands_is_no_speed(int standing)
    {
        var analysis = new RecordingAnalysis(KeyEdge.Rising);
        foreach (
            double[] times in Enumerable
                .Range(0, 2)
                .Select(piece => _times.Select(time => time + (2 * piece)).ToArray())
        )
        {
            bool stands = (int)(times[0] / 2) == standing;
            analysis.Add(
                new Recording(
                    times,
                    new Signal(
                        "key",
                        [
                            .. times.Select(time =>
                                stands ? 0.002 * double.SinPi(100 * time) : Synthetic.Pulse(Turn(time)) + 1
                            ),
                        ]
                    ),
                    [new Signal("x", [.. times.Select(Wave)])]
                )
            );
        }

        Assert.Equal(60 * Hertz, analysis.Finish().Rpm, 1.0);
    }

    [Fact]
    public void Pieces_that_are_shorter_than_a_turn_are_joined()
    {
        Recording whole = Synthetic.Make();
        var analysis = new RecordingAnalysis(KeyEdge.Rising);
        Array.ForEach([.. Enumerable.Range(0, 80)], piece => analysis.Add(whole.Slice(50 * piece, 50 * (piece + 1))));
        Assert.InRange(analysis.Finish().Revolutions, 45, 48);
    }

    [Fact]
    public void Noise_on_a_slow_edge_does_not_bias_the_phase()
    {
        Signal key = new("key", [.. _times.Select(time => double.SinPi(2 * Turn(time)) + Noise(0.2))]);
        Assert.Equal(
            70,
            RecordingAnalysis
                .Analyse(new Recording(_times, key, [new Signal("x", [.. _times.Select(Wave)])]), KeyEdge.Rising)
                .Channels[0]
                .First.Phase.Value,
            0.5
        );
    }

    private static double Turn(double time) => (time * Hertz) + 0.7;

    private static double Wave(double time) => (Synthetic.First * Angles.Polar(1, -360 * Turn(time))).Real;

    private double Noise(double swing) => swing * (_random.NextDouble() - 0.5);

    private Recording Saved(Signal key, Signal[] channels, string[] named)
    {
        RecordingFile.Write(_scratch.PathOf("r.csv"), new Recording(_times, key, channels), "");
        return RecordingFile.Read(_scratch.PathOf("r.csv"), new RecordingColumns(key.Name, named));
    }
}
