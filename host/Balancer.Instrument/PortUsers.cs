using System.Globalization;

namespace Balancer.Instrument;

/// <summary>
/// Tells, without opening a port, whether a program on Linux is using it. Many take no lock that would keep us out, and
/// would lose what we read. Windows never lets two programs open a port, and macOS has no cheap way to tell.
/// </summary>
internal static class PortUsers
{
    private const string Processes = "/proc";
    private const string UsualLockFolder = "/var/lock";
    private const string PseudoTerminals = "/dev/pts/";

    /// <summary>Only root sees the open files of other users' programs. Their lock files are seen by all.</summary>
    public static bool IsInUse(string name, string lockFolder = UsualLockFolder)
    {
        if (!OperatingSystem.IsLinux())
        {
            return false;
        }

        string device = DeviceOf(name);
        return HasLiveLockFile(device, lockFolder) || ProcessFolders().Any(process => Uses(process, device));
    }

    /// <summary>The device that a name such as /dev/serial/by-id/... stands for.</summary>
    public static string DeviceOf(string name)
    {
        string? target = IfReadable(() =>
            File.ResolveLinkTarget(Path.GetFullPath(name), returnFinalTarget: true)?.FullName
        );
        return target ?? name;
    }

    /// <summary>
    /// UUCP's convention, which minicom and others keep: a file that holds the number of the port's process.
    /// </summary>
    private static bool HasLiveLockFile(string device, string lockFolder)
    {
        string lockFile = Path.Combine(lockFolder, "LCK.." + Path.GetFileName(device));
        string? owner = IfReadable(() => File.ReadLines(lockFile).FirstOrDefault())?.Trim();
        return IsProcessNumber(owner) && Directory.Exists(Path.Combine(Processes, owner!));
    }

    private static IEnumerable<string> ProcessFolders()
    {
        string[] folders = IfReadable(() => Directory.GetDirectories(Processes)) ?? [];
        return folders.Where(folder => IsProcessNumber(Path.GetFileName(folder)));
    }

    private static bool IsProcessNumber(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out _);

    private static bool Uses(string process, string device)
    {
        List<string?> openFiles = OpenFiles(process);

        // A program that serves a pseudo-terminal, such as socat, holds both ends, but reads only its own.
        bool servesIt =
            device.StartsWith(PseudoTerminals, StringComparison.Ordinal)
            && openFiles.Any(file => Path.GetFileName(file) == "ptmx");
        return openFiles.Contains(device) && !servesIt;
    }

    private static List<string?> OpenFiles(string process)
    {
        // Listing fd itself would follow each link, and wait for any file on a network drive that has gone.
        string[] descriptors = IfReadable(() => Directory.GetFiles(Path.Combine(process, "fdinfo"))) ?? [];
        List<string?> files = [];
        foreach (string descriptor in descriptors)
        {
            var link = new FileInfo(Path.Combine(process, "fd", Path.GetFileName(descriptor)));
            files.Add(IfReadable(() => link.LinkTarget));
        }

        return files;
    }

    /// <summary>Null for what is missing, belongs to another user, or has just gone with its process.</summary>
    private static T? IfReadable<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }
}
