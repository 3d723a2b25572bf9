namespace Balancer.Tests;

/// <summary>Waits that tell a hang from an end. They say nothing of speed.</summary>
internal static class Eventually
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    private const int PauseMilliseconds = 20;

    public static void Holds(Func<bool> condition, string otherwise = "It never came true.")
    {
        DateTime end = DateTime.UtcNow + Patience;
        while (!condition())
        {
            Assert.True(DateTime.UtcNow < end, otherwise);
            Thread.Sleep(PauseMilliseconds);
        }
    }

    /// <summary>Reads a page again and again until it has this text, and returns it.</summary>
    public static async Task<string> Shows(Func<Task<string>> read, string text)
    {
        DateTime end = DateTime.UtcNow + Patience;
        string page = await read();
        while (!page.Contains(text, StringComparison.Ordinal))
        {
            Assert.True(DateTime.UtcNow < end, $"\"{text}\" never showed in: {page}");
            await Task.Delay(PauseMilliseconds);
            page = await read();
        }

        return page;
    }
}
