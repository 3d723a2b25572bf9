using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Balancer.Files;

/// <summary>Syncs a folder on Linux and macOS. .NET can sync any handle, but will not open one for a folder.</summary>
internal static partial class UnixFolder
{
    /// <summary>O_RDONLY, on both systems.</summary>
    private const int ReadOnly = 0;

    /// <summary>
    /// A failure is no error: some file systems cannot sync a folder, a user may be allowed to write in one but not to
    /// open it, and the file is in its place either way.
    /// </summary>
    public static void TrySync(string path)
    {
        int descriptor = Open(path, ReadOnly);
        if (descriptor < 0)
        {
            return;
        }

        using var folder = new SafeFileHandle(descriptor, ownsHandle: true);
        try
        {
            RandomAccess.FlushToDisk(folder);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // The system writes the folder in its own time.
        }
    }

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);
}
