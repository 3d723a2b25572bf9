using System.Diagnostics;
using Balancer.Instrument;

namespace Balancer.Bench;

/// <summary>Serves a virtual instrument on a pseudo-terminal, from a thread of its own, until it is disposed.</summary>
public sealed class BenchServer : IDisposable
{
    /// <summary>How long output waits for a client that does not read. After that it is lost, as on a wire.</summary>
    private const int PatienceMilliseconds = 500;

    private readonly PseudoTerminal _terminal = new();
    private readonly ILink _instrument;
    private readonly double _timeScale;
    private readonly Lock _turn = new();
    private readonly Thread _thread;
    private volatile bool _stopping;

    /// <param name="instrument">What answers.</param>
    /// <param name="timeScale">Virtual seconds for each real one.</param>
    public BenchServer(ILink instrument, double timeScale)
    {
        (_instrument, _timeScale) = (instrument, timeScale);
        _thread = new Thread(Serve) { IsBackground = true };
        _thread.Start();
    }

    public string PortName => _terminal.PortName;

    /// <summary>Does something to the rig between two of the firmware's steps.</summary>
    public void Handle(Action act)
    {
        lock (_turn)
        {
            act();
        }
    }

    public void Dispose()
    {
        _stopping = true;
        _thread.Join();
        _terminal.Dispose();
    }

    private void Serve()
    {
        byte[] buffer = new byte[2048];
        var clock = Stopwatch.StartNew();
        TimeSpan due = TimeSpan.Zero;
        while (!_stopping)
        {
            int received = _terminal.Read(buffer, (int)Math.Clamp((due - clock.Elapsed).TotalMilliseconds, 0, 20));
            int produced = 0;
            lock (_turn)
            {
                _instrument.Write(buffer, received);
                if (clock.Elapsed >= due - TimeSpan.FromMilliseconds(1))
                {
                    TimeSpan before = _instrument.Clock;
                    produced = _instrument.Read(buffer);
                    due = clock.Elapsed + ((_instrument.Clock - before) / _timeScale);
                }
            }

            Send(buffer.AsSpan(0, produced));
        }
    }

    private void Send(ReadOnlySpan<byte> bytes)
    {
        for (int waited = 0; !bytes.IsEmpty && waited < PatienceMilliseconds && !_stopping; waited++)
        {
            bytes = bytes[_terminal.Write(bytes)..];
            Thread.Sleep(bytes.IsEmpty ? 0 : 1);
        }
    }
}
