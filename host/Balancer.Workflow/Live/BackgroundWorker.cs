namespace Balancer.Workflow;

/// <summary>
/// Does one piece of work at a time, on a thread of its own. Its caller must let one thread in at a time.
/// </summary>
internal sealed class BackgroundWorker : IDisposable
{
    /// <summary>Work on an instrument ends well within this once it is cancelled.</summary>
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(5);

    private CancellationTokenSource _cancel = new();

    /// <summary>The latest work.</summary>
    public Task Work { get; private set; } = Task.CompletedTask;

    public bool IsIdle => Work.IsCompleted;

    /// <param name="work">It must deal with its own failures.</param>
    public void Begin(Action<CancellationToken> work)
    {
        _cancel.Dispose();
        _cancel = new CancellationTokenSource();
        CancellationToken cancel = _cancel.Token;
        Work = OwnThread.Start(() => work(cancel));
    }

    /// <summary>Cancels the work, and says whether it ended in time.</summary>
    public bool Stop()
    {
        if (IsIdle)
        {
            return true;
        }

        _cancel.Cancel();
        return Work.Wait(LongestStop);
    }

    public void Dispose()
    {
        if (Stop())
        {
            _cancel.Dispose();
        }
    }
}
