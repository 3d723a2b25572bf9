using System.Runtime.InteropServices;
using Balancer.Files;

namespace Balancer.App;

/// <summary>
/// Turns Ctrl-C and SIGTERM into a cancellation, so that work can stop the device and close its port. A computation
/// that does not look at the token is not waited for: the process ends under it, between two saves.
/// </summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>As a shell reports a process that SIGTERM ended: 128 and the signal's number.</summary>
    private const int Terminated = 143;

    /// <summary>With the wait for a save, this keeps within the two seconds that the manual promises.</summary>
    private static readonly TimeSpan TimeToStop = TimeSpan.FromMilliseconds(1200);

    private static readonly TimeSpan LongestWaitForSave = TimeSpan.FromMilliseconds(400);

    /// <summary>Never disposed, since a signal may come while the process is ending.</summary>
    private static readonly CancellationTokenSource Cancellation = new();

    private readonly PosixSignalRegistration _interrupt;
    private readonly PosixSignalRegistration _terminate;
    private volatile int _exitCode = Cli.Cancelled;

    public Interruption()
    {
        _interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => Stop(signal, Cli.Cancelled));
        _terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => Stop(signal, Terminated));
    }

    public CancellationToken Token { get; } = Cancellation.Token;

    /// <summary>For work that was cancelled.</summary>
    public int ExitCode => _exitCode;

    public void Dispose()
    {
        _interrupt.Dispose();
        _terminate.Dispose();
    }

    private void Stop(PosixSignalContext signal, int exitCode)
    {
        signal.Cancel = true;
        _exitCode = exitCode;
        new Thread(ExitUnlessStopped) { IsBackground = true }.Start();
        Cancellation.Cancel();
    }

    private void ExitUnlessStopped()
    {
        Thread.Sleep(TimeToStop);
        using (AtomicFile.HoldWrites(LongestWaitForSave))
        {
            Environment.Exit(_exitCode);
        }
    }
}
