using Balancer.Files;

namespace Balancer.Workflow;

/// <summary>
/// The instrument that serves all of a workshop's real machines. It is looked for only when someone asks.
/// </summary>
/// <param name="connect">Finds it.</param>
/// <param name="log">For faults in the program.</param>
public sealed class PortInstrument(Func<LiveInstrument> connect, FaultLog log) : IDisposable
{
    /// <summary>Time for a cancelled search to put its ports back as they were.</summary>
    private static readonly TimeSpan LongestWaitForSearch = TimeSpan.FromSeconds(1);

    private readonly Lock _turn = new();
    private volatile Task<LiveInstrument>? _search;
    private volatile Phrase? _absence;

    /// <summary>Null until it has been found.</summary>
    public LiveInstrument? Found => _search is { IsCompletedSuccessfully: true } search ? search.Result : null;

    public bool WasSought => _search is not null;

    public bool IsBeingSought => _search is { IsCompleted: false };

    /// <summary>Why the last search found none.</summary>
    public Phrase? Absence => _absence;

    /// <summary>Looks for it in the background, unless it is there and answers.</summary>
    /// <returns>The search, which fails if there is none.</returns>
    public Task Search()
    {
        lock (_turn)
        {
            LiveInstrument? found = Found;
            if (IsBeingSought || found is { IsLost: false })
            {
                return _search!;
            }

            _absence = null;
            _search = OwnThread.Start(() => Replace(found));
            return _search;
        }
    }

    public void Dispose()
    {
        if (_search is { } search)
        {
            Task.WaitAny([search], LongestWaitForSearch);
        }

        Found?.Dispose();
    }

    private LiveInstrument Replace(LiveInstrument? lost)
    {
        try
        {
            lost?.Dispose();
            return connect();
        }
        catch (Exception problem) when (problem is not OperationCanceledException)
        {
            _absence = Failures.Explain(problem, log, "Searching for the instrument");
            throw;
        }
    }
}
