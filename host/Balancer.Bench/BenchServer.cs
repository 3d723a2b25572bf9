using System.Diagnostics;
using Balancer.Instrument;

namespace Balancer.Bench;

/// <summary>Serves a virtual instrument on a pseudo-terminal, from a thread of its own, until it is disposed.</summary>
public sealed class BenchServer : IDisposable
{
    /// <summary>How long output waits for a client that does not read. After that it is lost, as on a wire.</summary>
    private const int PatienceMilliseconds = 500;

    /// <summary>How long the server waits for a command before it looks whether it is to stop.</summary>
    private const int LongestListeningMilliseconds = 20;

    private const int BufferBytes = 2048;

    /// <summary>Waits come in whole milliseconds, so a step that is due within one is taken now.</summary>
    private static readonly TimeSpan TimerResolution = TimeSpan.FromMilliseconds(1);

    private readonly PseudoTerminal _terminal = new();
    private readonly byte[] _buffer = new byte[BufferBytes];
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Lock _rig = new();
    private readonly ILink _instrument;
    private readonly double _timeScale;
    private readonly Thread _thread;
    private TimeSpan _nextStepDue;
    private volatile bool _stopping;

    /// <param name="instrument">What answers.</param>
    /// <param name="timeScale">Virtual seconds for each real one.</param>
    public BenchServer(ILink instrument, double timeScale)
    {
        _instrument = instrument;
        _timeScale = timeScale;
        _thread = new Thread(Serve) { IsBackground = true };
        _thread.Start();
    }

    public string PortName => _terminal.PortName;

    private TimeSpan UntilNextStep => _nextStepDue - _clock.Elapsed;

    /// <summary>Does something to the rig between two of the firmware's steps.</summary>
    public void Handle(Action act)
    {
        lock (_rig)
        {
            act();
        }
    }

    /// <summary>Waits for one of the firmware's steps at most: the pseudo-terminal never blocks.</summary>
    public void Dispose()
    {
        _stopping = true;
        _thread.Join();
        _terminal.Dispose();
    }

    private void Serve()
    {
        while (!_stopping)
        {
            int listening = (int)Math.Clamp(UntilNextStep.TotalMilliseconds, 0, LongestListeningMilliseconds);
            int received = _terminal.Read(_buffer, listening);
            int produced;
            lock (_rig)
            {
                _instrument.Write(_buffer, received);
                produced = StepIfDue();
            }

            Send(_buffer.AsSpan(0, produced));
        }
    }

    /// <summary>Returns the count of bytes that the instrument has left in the buffer.</summary>
    private int StepIfDue()
    {
        if (UntilNextStep > TimerResolution)
        {
            return 0;
        }

        TimeSpan before = _instrument.Clock;
        int produced = _instrument.Read(_buffer);
        TimeSpan virtualTime = _instrument.Clock - before;
        _nextStepDue = _clock.Elapsed + (virtualTime / _timeScale);
        return produced;
    }

    private void Send(ReadOnlySpan<byte> bytes)
    {
        for (int waited = 0; !bytes.IsEmpty && waited < PatienceMilliseconds && !_stopping; waited++)
        {
            int written = _terminal.Write(bytes);
            bytes = bytes[written..];
            Thread.Sleep(bytes.IsEmpty ? 0 : 1);
        }
    }
}
