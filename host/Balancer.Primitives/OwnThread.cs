namespace Balancer.Primitives;

/// <summary>
/// Runs what may block on a background thread of its own, which neither waits for the thread pool nor starves it.
/// </summary>
public static class OwnThread
{
    public static Task<T> Start<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static Task Start(Action work) => StartAfter(Task.CompletedTask, _ => work());

    /// <summary>Starts once the earlier task has ended, in whatever way.</summary>
    public static Task StartAfter(Task earlier, Action<Task> work) =>
        earlier.ContinueWith(work, CancellationToken.None, TaskContinuationOptions.LongRunning, TaskScheduler.Default);
}
