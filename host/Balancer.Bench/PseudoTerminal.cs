using System.Runtime.InteropServices;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.Bench;

/// <summary>A pseudo-terminal on Linux or macOS. Other programs open <see cref="PortName"/> as a serial port.</summary>
[EnglishOnly]
internal sealed partial class PseudoTerminal : IDisposable
{
    /// <summary>POLLIN.</summary>
    private const short HasInput = 1;

    /// <summary>ptsname returns a buffer that all threads share.</summary>
    private static readonly Lock Naming = new();

    private readonly int _master;
    private bool _closed;

    public PseudoTerminal()
    {
        if (OperatingSystem.IsWindows())
        {
            throw new NoSignalException(
                Say($"Windows has no pseudo-terminals. Use the bench inside the program instead: --port bench:rotor.")
            );
        }

        _master = Checked(Posix.OpenTerminal("/dev/ptmx"));
        try
        {
            Checked(GrantSlave(_master));
            Checked(UnlockSlave(_master));
            PortName = NameOfSlave(_master);
            TurnOffEchoAndEditing(PortName);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string PortName { get; }

    /// <summary>Returns the count of bytes that a client sent, or 0 after waiting this long.</summary>
    public int Read(byte[] buffer, int waitMilliseconds)
    {
        var watched = new PollEntry { Descriptor = _master, Events = HasInput };
        if (Poll(ref watched, count: 1, waitMilliseconds) <= 0)
        {
            return 0;
        }

        int count = (int)ReadBytes(_master, buffer, buffer.Length);
        if (count <= 0)
        {
            // With no client, poll returns at once and the read fails.
            Thread.Sleep(waitMilliseconds);
            return 0;
        }

        return count;
    }

    /// <summary>Returns how many of the bytes there was room for.</summary>
    public int Write(ReadOnlySpan<byte> bytes) => (int)Math.Max(0, WriteBytes(_master, bytes, bytes.Length));

    public void Dispose()
    {
        if (!_closed)
        {
            _closed = true;
            _ = Posix.Close(_master);
        }
    }

    private static string NameOfSlave(int master)
    {
        lock (Naming)
        {
            return Marshal.PtrToStringUTF8(SlaveName(master))!;
        }
    }

    /// <summary>A new terminal does both, which would garble frames sent before a client has set it up.</summary>
    private static void TurnOffEchoAndEditing(string portName)
    {
        int slave = Checked(Posix.OpenTerminal(portName));
        try
        {
            byte[] settings = new byte[Posix.TermiosBytes];
            Checked(Posix.GetSettings(slave, settings));
            MakeRaw(settings);
            Checked(Posix.SetSettings(slave, Posix.SetNow, settings));
        }
        finally
        {
            _ = Posix.Close(slave);
        }
    }

    private static int Checked(int result)
    {
        if (result < 0)
        {
            string cause = Marshal.GetLastPInvokeErrorMessage();
            throw new NoSignalException(Say($"No pseudo-terminal could be made: {cause}."));
        }

        return result;
    }

    [LibraryImport("libc", EntryPoint = "grantpt", SetLastError = true)]
    private static partial int GrantSlave(int master);

    [LibraryImport("libc", EntryPoint = "unlockpt", SetLastError = true)]
    private static partial int UnlockSlave(int master);

    [LibraryImport("libc", EntryPoint = "ptsname")]
    private static partial nint SlaveName(int master);

    [LibraryImport("libc", EntryPoint = "cfmakeraw")]
    private static partial void MakeRaw(Span<byte> settings);

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(ref PollEntry entry, nuint count, int milliseconds);

    [LibraryImport("libc", EntryPoint = "read")]
    private static partial nint ReadBytes(int descriptor, Span<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "write")]
    private static partial nint WriteBytes(int descriptor, ReadOnlySpan<byte> buffer, nint count);

    /// <summary>struct pollfd.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct PollEntry
    {
        public int Descriptor;
        public short Events;
        public short Returned;
    }
}
