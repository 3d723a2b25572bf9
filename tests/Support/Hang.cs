namespace Balancer.Tests;

/// <summary>Tells a hang from an end.</summary>
internal static class Hang
{
    /// <summary>What the work threw, or null. The test fails if the work does not end.</summary>
    public static Exception Outcome(Action work)
    {
        Exception thrown = null;
        var thread = new Thread(() => thrown = Record.Exception(work)) { IsBackground = true };
        thread.Start();
        Assert.True(thread.Join(Eventually.Patience), "It hangs.");
        return thrown;
    }
}
