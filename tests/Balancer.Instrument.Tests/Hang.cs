using System.Diagnostics;

namespace Balancer.Instrument.Tests;

/// <summary>Tells a hang from an end. Its limit is far beyond anything that a slow machine needs.</summary>
internal static class Hang
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(60);

    /// <summary>What the work threw, or null. The test fails if the work does not end.</summary>
    public static Exception Outcome(Action work)
    {
        Exception thrown = null;
        var thread = new Thread(() => thrown = Record.Exception(work)) { IsBackground = true };
        thread.Start();
        Assert.True(thread.Join(Limit), "It hangs.");
        return thrown;
    }

    public static void Eventually(Func<bool> isTrue)
    {
        var waiting = Stopwatch.StartNew();
        while (!isTrue())
        {
            Assert.True(waiting.Elapsed < Limit, "It never came true.");
            Thread.Sleep(10);
        }
    }
}
