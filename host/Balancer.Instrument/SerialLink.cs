using System.Diagnostics;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>
/// A serial port on which every wait has a limit. A driver need not keep to its time-outs, and opening and closing have
/// none. So each call to the port runs on a thread of its own, and the caller waits for that thread only so long.
/// </summary>
public sealed class SerialLink : ILink
{
    private static readonly TimeSpan LongestOpening = TimeSpan.FromSeconds(3);

    // Cancelled work ends within a read, the writing of Stop, and the closing: 0.6 s.
    private static readonly TimeSpan LongestTransfer = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestClosing = TimeSpan.FromMilliseconds(400);

    /// <summary>
    /// How long the closing, which goes on in the background, holds back for a write that is under way.
    /// </summary>
    private static readonly TimeSpan LongestLastWrite = TimeSpan.FromSeconds(1);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Task<IPort> _opening;
    private Task<byte[]>? _reading;
    private Task _writing = Task.CompletedTask;
    private Task? _closing;
    private ReadOnlyMemory<byte> _unread;

    /// <summary>
    /// Begins to open a port. Call <see cref="WaitUntilOpen"/> next, and dispose of the link even if that fails.
    /// </summary>
    internal SerialLink(string name, Func<IPort> open)
    {
        Name = name;
        _opening = OwnThread.Start(open);
    }

    public string Name { get; }

    public TimeSpan Clock => _clock.Elapsed;

    private IPort Port => _opening.GetAwaiter().GetResult();

    /// <exception cref="NoSignalException">The port did not open. The message says why.</exception>
    public static SerialLink Open(string name, CancellationToken cancel = default)
    {
        var link = new SerialLink(name, () => SystemPort.Open(name));
        try
        {
            link.WaitUntilOpen(cancel);
            return link;
        }
        catch
        {
            link.Dispose();
            throw;
        }
    }

    /// <exception cref="NoSignalException">The port did not open. The message says why.</exception>
    internal void WaitUntilOpen(CancellationToken cancel)
    {
        bool ended = EndsWithin(_opening, LongestOpening, cancel);
        cancel.ThrowIfCancellationRequested();
        if (!ended)
        {
            throw PortFaults.Stuck(Name);
        }

        ThrowIfFailed(_opening);
    }

    /// <summary>A write that is slow goes on in the background. If it fails there, the next call says so.</summary>
    public void Write(byte[] bytes, int count)
    {
        byte[] copy = bytes[..count];
        _writing = OwnThread.StartAfter(_writing, earlier =>
        {
            ThrowIfFailed(earlier);
            Port.Write(copy);
        });

        EndsWithin(_writing, LongestTransfer);
        ThrowIfFailed(_writing);
    }

    public int Read(byte[] buffer)
    {
        ThrowIfFailed(_writing);
        if (_unread.IsEmpty)
        {
            _unread = Receive();
        }

        int count = Math.Min(buffer.Length, _unread.Length);
        _unread[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    /// <summary>
    /// A port that is slow to close, or is still opening, is closed in the background as soon as its driver allows.
    /// </summary>
    public void Dispose()
    {
        if (_closing is null)
        {
            _closing = OwnThread.StartAfter(_opening, _ => Close());
            EndsWithin(_closing, LongestClosing);
        }
    }

    /// <summary>Disposes of the link, and gives a slow port this much longer to close.</summary>
    internal void DisposeAndWait(TimeSpan longer, CancellationToken cancel)
    {
        Dispose();
        EndsWithin(_closing!, longer, cancel);
    }

    private static bool EndsWithin(Task task, TimeSpan limit, CancellationToken cancel = default) =>
        Task.WaitAny([task], (int)limit.TotalMilliseconds, cancel) >= 0;

    private static void ThrowIfFailed(Task task)
    {
        if (task.IsFaulted)
        {
            task.GetAwaiter().GetResult();
        }
    }

    /// <summary>A read that outlasts the wait is kept for the next call, so that its bytes are not lost.</summary>
    private byte[] Receive()
    {
        _reading ??= OwnThread.Start(() => Port.Read());
        if (!EndsWithin(_reading, LongestTransfer))
        {
            return [];
        }

        byte[] received = _reading.GetAwaiter().GetResult();
        _reading = null;
        return received;
    }

    private void Close()
    {
        if (_opening.IsCompletedSuccessfully)
        {
            EndsWithin(_writing, LongestLastWrite);
            Port.Dispose();
        }
    }
}
