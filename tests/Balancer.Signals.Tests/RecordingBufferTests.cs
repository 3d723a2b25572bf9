namespace Balancer.Signals.Tests;

public class RecordingBufferTests
{
    [Fact]
    public void Its_pieces_make_the_whole_recording()
    {
        Recording whole = Synthetic.Make();
        var buffer = new RecordingBuffer("r.csv");
        buffer.Add(whole.Slice(0, 1500));
        buffer.Add(whole.Slice(1500, whole.Seconds.Length));

        Recording joined = buffer.TakeWhole();
        Assert.Equal(whole.Seconds, joined.Seconds);
        Assert.Equal(whole.Key.Values, joined.Key.Values);
        Assert.Equal(whole.Channels[0].Values, joined.Channels[0].Values);
    }

    [Fact]
    public void It_holds_twenty_million_values_and_no_more()
    {
        double[] column = new double[1_000_000];
        var signal = new Signal("x", column);
        var fourMillionValues = new Recording(column, signal, [signal, signal]);
        var buffer = new RecordingBuffer("r.csv");
        for (int i = 0; i < 5; i++)
        {
            buffer.Add(fourMillionValues);
        }

        var refusal = Assert.Throws<BadInputException>(() => buffer.Add(fourMillionValues.Slice(0, 1)));
        Assert.StartsWith("r.csv is too long to hold whole: the limit is 20 million values.", refusal.Message);
    }
}
