using System.Runtime.InteropServices;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>
/// The loan of a port on Linux or macOS. It locks the port against other programs that ask for the lock, as root too,
/// and at its end puts back the settings that the port had. System.IO.Ports does neither.
/// </summary>
internal sealed class TerminalLease : IDisposable
{
    private readonly int _descriptor;
    private readonly byte[] _settings;
    private bool _hasEnded;

    private TerminalLease(int descriptor, byte[] settings)
    {
        _descriptor = descriptor;
        _settings = settings;
    }

    /// <summary>
    /// Null on Windows, and for what does not open as a terminal: System.IO.Ports will then say what is wrong.
    /// </summary>
    /// <exception cref="NoSignalException">Another program holds the lock.</exception>
    public static TerminalLease? Take(string name)
    {
        int descriptor = OperatingSystem.IsWindows() ? -1 : Posix.OpenTerminal(name);
        if (descriptor < 0)
        {
            return null;
        }

        if (Posix.Lock(descriptor, Posix.LockAloneAtOnce) < 0 && Marshal.GetLastPInvokeError() == Posix.WouldBlock)
        {
            _ = Posix.Close(descriptor);
            throw PortFaults.Busy(name);
        }

        byte[] settings = new byte[Posix.TermiosBytes];
        if (Save(descriptor, settings) < 0)
        {
            Release(descriptor);
            return null;
        }

        return new TerminalLease(descriptor, settings);
    }

    public void Dispose()
    {
        if (_hasEnded)
        {
            return;
        }

        _hasEnded = true;

        // This fails if the port has gone, and then there is nothing to put back.
        _ = Restore(_descriptor, _settings);
        Release(_descriptor);
    }

    /// <summary>
    /// On Linux, tcgetattr leaves out a speed that has no constant, such as a 3D printer's 250,000 baud.
    /// </summary>
    private static int Save(int descriptor, byte[] settings) =>
        Posix.HasTermios2
            ? Posix.Control(descriptor, Posix.GetTermios2, settings)
            : Posix.GetSettings(descriptor, settings);

    private static int Restore(int descriptor, byte[] settings) =>
        Posix.HasTermios2
            ? Posix.Control(descriptor, Posix.SetTermios2, settings)
            : Posix.SetSettings(descriptor, Posix.SetNow, settings);

    private static void Release(int descriptor)
    {
        // Closing alone would leave the lock with a child process that is just being started.
        _ = Posix.Lock(descriptor, Posix.Unlock);
        _ = Posix.Close(descriptor);
    }
}
