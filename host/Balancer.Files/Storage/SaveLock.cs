using System.Text;

namespace Balancer.Files;

/// <summary>The turn to save one file, among every balancer on the machine. Dispose of it on the same thread.</summary>
internal sealed class SaveLock : IDisposable
{
    private readonly Mutex _mutex;

    private SaveLock(Mutex mutex) => _mutex = mutex;

    public static SaveLock Take(string path, TimeSpan longestWait)
    {
        string digest = Digest.Of(Encoding.UTF8.GetBytes(Path.GetFullPath(path)));
        var options = new NamedWaitHandleOptions { CurrentSessionOnly = false };
        var mutex = new Mutex(initiallyOwned: false, $"balancer-{digest}", options);
        if (!TryTake(mutex, longestWait))
        {
            mutex.Dispose();
            throw AtomicFile.NotSaved(
                path,
                Say($"another balancer is still saving it. Let that one finish, or close it, and try again.")
            );
        }

        return new SaveLock(mutex);
    }

    public void Dispose()
    {
        _mutex.ReleaseMutex();
        _mutex.Dispose();
    }

    private static bool TryTake(Mutex mutex, TimeSpan longestWait)
    {
        try
        {
            return mutex.WaitOne(longestWait);
        }
        catch (AbandonedMutexException)
        {
            // Its holder was killed, which leaves the file whole, and the turn is now ours.
            return true;
        }
    }
}
