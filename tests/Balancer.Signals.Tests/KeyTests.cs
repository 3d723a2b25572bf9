using Balancer.Files;

namespace Balancer.Signals.Tests;

public sealed class KeyTests : IDisposable
{
    private const double Rate = 20_000;
    private const double Hertz = 24.37;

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
        // The card's input capacitor charges toward the key's level, and passes only the difference.
        double held = 0;
        double[] key = new double[_times.Length];
        for (int i = 0; i < key.Length; i++)
        {
            double level = Turn(_times[i]) % 1 < duty ? 1 : 0;
            held += (level - held) / Rate / timeConstant;
            key[i] = (polarity * (level - held)) + Noise(0.03);
        }

        Recording saved = Saved(new Signal("key", key), [Sampled("x", Wave)], []);
        Measurement found = RecordingAnalysis.Analyse(saved, polarity > 0 ? KeyEdge.Rising : KeyEdge.Falling);
        Near.Reading(Synthetic.First, Assert.Single(found.Channels).First, 0.02);
        Assert.Empty(found.Warnings);
    }

    [Theory]
    [InlineData(8, 0.01, true)]
    [InlineData(-1.5, 0.03, true)]
    [InlineData(2, 0.003, false)]
    public void A_spike_in_the_signal_is_the_key_and_is_cut_out(double height, double width, bool isNamed)
    {
        double Spike(double time) => Turn(time) % 1 < width ? height : 0;

        Signal mixed = Sampled("x", time => Wave(time) + Spike(time) + Noise(0.05));
        Recording saved = Saved(mixed, [Sampled("y", Wave)], isNamed ? ["x", "y"] : []);
        Measurement found = RecordingAnalysis.Analyse(saved, KeyEdge.Rising);
        Assert.Equal(["x", "y"], found.Channels.Select(channel => channel.Name));
        Assert.All(found.Channels, channel => Near.Reading(Synthetic.First, channel.First, 0.02));
        Assert.Equal(Math.Sqrt(2), found.Channels[0].Rms, 0.01);
    }

    [Fact]
    public void A_signal_with_no_spike_cannot_be_its_own_key()
    {
        Signal wave = Sampled("x", time => Wave(time) + Noise(0.05));
        var refusal = Assert.Throws<NoSignalException>(() => Saved(wave, [], []));
        Assert.Contains("no clear spike", refusal.Message);
    }

    [Fact]
    public void A_recording_in_pieces_reads_as_it_does_whole()
    {
        Recording whole = Synthetic.Make(6, noise: 0.3);
        Measurement once = RecordingAnalysis.Analyse(whole, KeyEdge.Rising);
        Measurement pieced = InPieces(whole, rowsInAPiece: 3011);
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
        for (int piece = 0; piece < 2; piece++)
        {
            analysis.Add(Piece(piece, stands: piece == standing));
        }

        Assert.Equal(60 * Hertz, analysis.Finish().Rpm, 1.0);
    }

    [Fact]
    public void Hum_before_a_sweep_gives_it_no_readings()
    {
        var analysis = new SweepAnalysis(KeyEdge.Rising);
        analysis.Add(Piece(0, stands: true));
        analysis.Add(Piece(1, stands: false));
        Assert.All(analysis.Finish().Points, point => Assert.Equal(60 * Hertz, point.Rpm, 1.0));
    }

    [Fact]
    public void Pieces_that_are_shorter_than_a_turn_are_joined()
    {
        Measurement found = InPieces(Synthetic.Make(), rowsInAPiece: 50);
        Assert.InRange(found.Revolutions, 45, 48);
    }

    [Fact]
    public void Noise_on_a_slow_edge_does_not_bias_the_phase()
    {
        Signal key = Sampled("key", time => double.SinPi(2 * Turn(time)) + Noise(0.2));
        var recording = new Recording(_times, key, [Sampled("x", Wave)]);
        Reading first = RecordingAnalysis.Analyse(recording, KeyEdge.Rising).Channels[0].First;
        Assert.Equal(70, first.Phase.Value, 0.5);
    }

    private static Measurement InPieces(Recording whole, int rowsInAPiece)
    {
        var analysis = new RecordingAnalysis(KeyEdge.Rising);
        for (int first = 0; first < whole.Seconds.Length; first += rowsInAPiece)
        {
            analysis.Add(whole.Slice(first, first + rowsInAPiece));
        }

        return analysis.Finish();
    }

    private static double Turn(double time) => (time * Hertz) + 0.7;

    private static double Wave(double time) => (Synthetic.First * Angles.Polar(1, -360 * Turn(time))).Real;

    private double Noise(double swing) => swing * (_random.NextDouble() - 0.5);

    private Signal Sampled(string name, Func<double, double> valueAt) => new(name, [.. _times.Select(valueAt)]);

    /// <summary>Two seconds of a longer recording. While the machine stands, its key shows only 50 Hz hum.</summary>
    private Recording Piece(int index, bool stands)
    {
        double Key(double time) => stands ? 0.002 * double.SinPi(100 * time) : Synthetic.Pulse(Turn(time)) + 1;

        double[] times = [.. _times.Select(time => time + (2 * index))];
        var key = new Signal("key", [.. times.Select(Key)]);
        return new Recording(times, key, [new Signal("x", [.. times.Select(Wave)])]);
    }

    private Recording Saved(Signal key, Signal[] channels, string[] named)
    {
        RecordingFile.Write(_scratch.PathOf("r.csv"), new Recording(_times, key, channels), "");
        return RecordingFile.Read(_scratch.PathOf("r.csv"), new RecordingColumns(key.Name, named));
    }
}
