using System.Runtime.InteropServices;
using Balancer.Signals;

namespace Balancer.Bench;

/// <summary>A pseudo-terminal on Linux or macOS. Other programs open <see cref="PortName"/> as a serial port.</summary>
[EnglishOnly]
internal sealed partial class PseudoTerminal : IDisposable
{
    private const int ReadWrite = 2;
    private const short PollIn = 1;

    /// <summary>Larger than struct termios on any system. Only the C library looks inside it.</summary>
    private const int TermiosBytes = 256;

    private static readonly int NoControllingTerminal = OperatingSystem.IsMacOS() ? 0x20000 : 0x100;
    private static readonly int NonBlocking = OperatingSystem.IsMacOS() ? 0x4 : 0x800;
    private static readonly int CloseOnExec = OperatingSystem.IsMacOS() ? 0x1000000 : 0x80000;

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

        _master = Checked(Open("/dev/ptmx", ReadWrite | NoControllingTerminal | NonBlocking | CloseOnExec));
        Checked(GrantSlave(_master));
        Checked(UnlockSlave(_master));
        lock (Naming)
        {
            PortName = Marshal.PtrToStringUTF8(SlaveName(_master))!;
        }

        // A new terminal echoes and edits lines, which would garble frames sent before a client has set it up.
        byte[] settings = new byte[TermiosBytes];
        int slave = Checked(Open(PortName, ReadWrite | NoControllingTerminal | CloseOnExec));
        Checked(GetSettings(slave, settings));
        MakeRaw(settings);
        Checked(SetSettings(slave, 0, settings));
        Checked(Close(slave));
    }

    public string PortName { get; }

    /// <summary>Returns the count of bytes that a client sent, or 0 after waiting this long.</summary>
    public int Read(byte[] buffer, int waitMilliseconds)
    {
        var watched = new PollEntry { Descriptor = _master, Events = PollIn };
        if (Poll(ref watched, 1, waitMilliseconds) <= 0)
        {
            return 0;
        }

        int count = (int)ReadBytes(_master, buffer, buffer.Length);
        if (count <= 0)
        {
            // With no client, poll returns at once and the read fails.
            Thread.Sleep(waitMilliseconds);
        }

        return Math.Max(0, count);
    }

    /// <summary>Returns how many of the bytes there was room for.</summary>
    public int Write(ReadOnlySpan<byte> bytes) => (int)Math.Max(0, WriteBytes(_master, bytes, bytes.Length));

    public void Dispose()
    {
        if (!_closed)
        {
            _closed = true;
            _ = Close(_master);
        }
    }

    private static int Checked(int result) =>
        result >= 0
            ? result
            : throw new NoSignalException(
                Say($"No pseudo-terminal could be made: {Marshal.GetLastPInvokeErrorMessage()}.")
            );

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "close", SetLastError = true)]
    private static partial int Close(int descriptor);

    [LibraryImport("libc", EntryPoint = "grantpt", SetLastError = true)]
    private static partial int GrantSlave(int master);

    [LibraryImport("libc", EntryPoint = "unlockpt", SetLastError = true)]
    private static partial int UnlockSlave(int master);

    [LibraryImport("libc", EntryPoint = "ptsname")]
    private static partial nint SlaveName(int master);

    [LibraryImport("libc", EntryPoint = "tcgetattr", SetLastError = true)]
    private static partial int GetSettings(int descriptor, Span<byte> settings);

    [LibraryImport("libc", EntryPoint = "tcsetattr", SetLastError = true)]
    private static partial int SetSettings(int descriptor, int when, ReadOnlySpan<byte> settings);

    [LibraryImport("libc", EntryPoint = "cfmakeraw")]
    private static partial void MakeRaw(Span<byte> settings);

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(ref PollEntry entry, nuint count, int milliseconds);

    [LibraryImport("libc", EntryPoint = "read")]
    private static partial nint ReadBytes(int descriptor, Span<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "write")]
    private static partial nint WriteBytes(int descriptor, ReadOnlySpan<byte> buffer, nint count);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollEntry
    {
        public int Descriptor;
        public short Events;
        public short Returned;
    }
}
