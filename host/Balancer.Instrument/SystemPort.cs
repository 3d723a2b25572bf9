using System.Diagnostics;
using System.IO.Ports;
using System.Text.RegularExpressions;
using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>
/// A port of System.IO.Ports. It never raises DTR or RTS, which reset many ESP32 boards; but opening may pulse them.
/// </summary>
internal sealed partial class SystemPort : IPort
{
    /// <summary>
    /// The highest speed that macOS sets through termios, and so the highest that its pseudo-terminals take.
    /// </summary>
    private const int HighestTermiosBaudRateOnMacOS = 230_400;

    /// <summary>A raw burst is 40 kB, and Windows drops what its default 4 kB buffer cannot hold.</summary>
    private const int DriverBufferBytes = 1 << 16;

    private const int MostBytesPerRead = 4096;
    private const int ReadTimeoutMilliseconds = 1000;
    private const int WriteTimeoutMilliseconds = 2000;

    private static readonly TimeSpan LongestDrain = TimeSpan.FromMilliseconds(100);

    /// <summary>
    /// For bytes that have left the driver to pass through a USB adapter. A command takes 0.12 ms on the wire.
    /// </summary>
    private static readonly TimeSpan AdapterDelay = TimeSpan.FromMilliseconds(20);

    private readonly string _name;
    private readonly SerialPort _port;
    private readonly Stream _stream;
    private readonly TerminalLease? _lease;
    private readonly byte[] _received = new byte[MostBytesPerRead];
    private volatile bool _isLost;

    private SystemPort(string name, SerialPort port, TerminalLease? lease)
    {
        _name = name;
        _port = port;
        _stream = port.BaseStream;
        _lease = lease;
    }

    /// <exception cref="NoSignalException">The port did not open. The message says why.</exception>
    public static SystemPort Open(string name)
    {
        TerminalLease? lease = TerminalLease.Take(name);
        SerialPort? port = null;
        try
        {
            port = new SerialPort(name, BaudRateFor(name, OperatingSystem.IsMacOS()))
            {
                ReadTimeout = ReadTimeoutMilliseconds,
                WriteTimeout = WriteTimeoutMilliseconds,
                ReadBufferSize = DriverBufferBytes,
            };
            port.Open();
            return new SystemPort(name, port, lease);
        }
        catch (Exception problem) when (IsPortFailure(problem) || problem is ArgumentException)
        {
            port?.Dispose();
            lease?.Dispose();
            throw PortFaults.Explain(name, problem);
        }
    }

    /// <summary>
    /// On macOS, System.IO.Ports sets the instrument's speed with IOSSIOSPEED, which only a serial driver knows. A
    /// pseudo-terminal has no wire, so any speed that it accepts will do.
    /// </summary>
    public static int BaudRateFor(string name, bool onMacOS)
    {
        bool refusesHighSpeeds = onMacOS && MacOSPseudoTerminal().IsMatch(PortUsers.DeviceOf(name));
        return refusesHighSpeeds ? HighestTermiosBaudRateOnMacOS : Frame.BaudRate;
    }

    public byte[] Read()
    {
        try
        {
            int count = _port.Read(_received, 0, _received.Length);
            return _received[..count];
        }
        catch (TimeoutException)
        {
            return [];
        }
        catch (Exception problem) when (IsPortFailure(problem))
        {
            throw Lost();
        }
    }

    public void Write(byte[] bytes)
    {
        // After a hang-up a write does not fail, but waits for its whole time-out.
        if (_isLost)
        {
            throw Lost();
        }

        try
        {
            _port.Write(bytes, 0, bytes.Length);
        }
        catch (Exception problem) when (IsPortFailure(problem) || problem is TimeoutException)
        {
            // With no flow control, a port that cannot take one command is dead.
            throw Lost();
        }
    }

    public void Dispose()
    {
        EvenIfGone(Drain);

        // The stream must go first. On Linux and macOS, SerialPort.Dispose spins until an open stream's queue of writes
        // is empty; and the thread that empties it ends for good at a hang-up, so one later write stays there for ever.
        EvenIfGone(_stream.Dispose);
        EvenIfGone(_port.Dispose);
        _lease?.Dispose();
    }

    private static bool IsPortFailure(Exception problem) =>
        problem
            is IOException
                or UnauthorizedAccessException
                or InvalidOperationException
                or OperationCanceledException;

    private static void EvenIfGone(Action stepOfClosing)
    {
        try
        {
            stepOfClosing();
        }
        catch (Exception problem) when (IsPortFailure(problem))
        {
            // A port whose adapter has been pulled fails to close, and is gone all the same.
        }
    }

    [GeneratedRegex("^/dev/ttys[0-9]+$")]
    private static partial Regex MacOSPseudoTerminal();

    private LinkLostException Lost()
    {
        _isLost = true;
        return new LinkLostException(_name);
    }

    /// <summary>
    /// Lets the last command reach the wire. What will not go is dropped, or the system would wait for it at closing.
    /// </summary>
    private void Drain()
    {
        var draining = Stopwatch.StartNew();
        while (_port.BytesToWrite > 0)
        {
            if (draining.Elapsed > LongestDrain)
            {
                _port.DiscardOutBuffer();
                return;
            }

            Thread.Sleep(1);
        }

        Thread.Sleep(AdapterDelay);
    }
}
