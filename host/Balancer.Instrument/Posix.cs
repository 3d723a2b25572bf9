using System.Runtime.InteropServices;

namespace Balancer.Instrument;

/// <summary>
/// The C library's calls for terminals, on Linux and macOS. Each returns a negative number if it fails.
/// </summary>
public static partial class Posix
{
    /// <summary>Larger than struct termios on any system. Only the system looks inside it.</summary>
    public const int TermiosBytes = 256;

    /// <summary>TCSANOW.</summary>
    public const int SetNow = 0;

    /// <summary>Linux's TCGETS2.</summary>
    internal const nuint GetTermios2 = 0x802C542A;

    /// <summary>Linux's TCSETS2.</summary>
    internal const nuint SetTermios2 = 0x402C542B;

    /// <summary>LOCK_EX | LOCK_NB.</summary>
    internal const int LockAloneAtOnce = 2 | 4;

    /// <summary>LOCK_UN.</summary>
    internal const int Unlock = 8;

    /// <summary>EPERM.</summary>
    internal const int NotPermitted = 1;

    /// <summary>EACCES.</summary>
    internal const int AccessDenied = 13;

    /// <summary>EBUSY.</summary>
    internal const int DeviceBusy = 16;

    private const int ReadWrite = 2;

    /// <summary>EWOULDBLOCK, which is also EAGAIN.</summary>
    internal static int WouldBlock => OperatingSystem.IsMacOS() ? 35 : 11;

    internal static bool HasTermios2 =>
        OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture != Architecture.Ppc64le;

    private static int NoControllingTerminal => OperatingSystem.IsMacOS() ? 0x20000 : 0x100;

    private static int NonBlocking => OperatingSystem.IsMacOS() ? 0x4 : 0x800;

    private static int CloseOnExec => OperatingSystem.IsMacOS() ? 0x1000000 : 0x80000;

    /// <summary>Returns a descriptor that never blocks, and that no child process inherits.</summary>
    public static int OpenTerminal(string path) =>
        Open(path, ReadWrite | NoControllingTerminal | NonBlocking | CloseOnExec);

    [LibraryImport("libc", EntryPoint = "close", SetLastError = true)]
    public static partial int Close(int descriptor);

    [LibraryImport("libc", EntryPoint = "flock", SetLastError = true)]
    internal static partial int Lock(int descriptor, int operation);

    [LibraryImport("libc", EntryPoint = "tcgetattr", SetLastError = true)]
    public static partial int GetSettings(int descriptor, Span<byte> settings);

    [LibraryImport("libc", EntryPoint = "tcsetattr", SetLastError = true)]
    public static partial int SetSettings(int descriptor, int when, ReadOnlySpan<byte> settings);

    /// <summary>
    /// For Linux alone: ioctl is variadic, and Apple's processors pass such arguments in another way.
    /// </summary>
    [LibraryImport("libc", EntryPoint = "ioctl", SetLastError = true)]
    internal static partial int Control(int descriptor, nuint request, Span<byte> argument);

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);
}
