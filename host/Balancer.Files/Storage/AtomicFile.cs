namespace Balancer.Files;

/// <summary>Replaces a file so that a kill, a power cut or a full disk leaves the old contents or the new.</summary>
public static class AtomicFile
{
    internal const string TemporaryExtension = ".tmp";

    public static void Write(string path, byte[] contents, bool createFolder = false) =>
        Write(Disk.Real, path, contents, createFolder);

    /// <summary>
    /// For ending the process. Keeps new writes from beginning until it is disposed, and waits up to this long for
    /// those in progress. One that takes longer is given up: its temporary file is removed, and its target stays whole.
    /// </summary>
    public static IDisposable HoldWrites(TimeSpan longestWait) => Disk.Real.Writes.Hold(longestWait);

    /// <param name="beforeRetry">Runs after each wait for another program to let go of the file. It may throw.</param>
    internal static void Write(
        Disk disk,
        string path,
        byte[] contents,
        bool createFolder = false,
        Action? beforeRetry = null
    )
    {
        try
        {
            var file = new FileInfo(path);
            if (createFolder)
            {
                disk.CreateFolder(file.DirectoryName!);
            }

            Replace(disk, FollowLinks(file), contents, beforeRetry);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw NotSaved(path, CauseOf(problem, disk));
        }
    }

    internal static BadInputException NotSaved(string path, Phrase cause) =>
        new(Say($"{path} could not be saved, and is as it was: {cause}"));

    private static string FollowLinks(FileInfo file)
    {
        if (file.LinkTarget is null)
        {
            return file.FullName;
        }

        return file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static void Replace(Disk disk, string target, byte[] contents, Action? beforeRetry)
    {
        string temporary = Invariant($"{target}.{Environment.ProcessId}{TemporaryExtension}");
        using IDisposable writing = disk.Writes.Begin(temporary);
        try
        {
            WriteThrough(temporary, contents);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
            }

            disk.Rename(temporary, target, beforeRetry);
        }
        catch
        {
            disk.Discard(temporary);
            throw;
        }

        disk.SyncFolder(Path.GetDirectoryName(target)!);
    }

    private static void WriteThrough(string path, byte[] contents)
    {
        // Sharing deletion lets HoldWrites remove the file on Windows.
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read | FileShare.Delete);
        stream.Write(contents);
        stream.Flush(flushToDisk: true);
    }

    private static Phrase CauseOf(Exception problem, Disk disk)
    {
        if (problem is DirectoryNotFoundException)
        {
            return Say($"its folder does not exist.");
        }

        if (disk.MayBeInUse(problem))
        {
            return Say($"another program has it open, or you may not write there.");
        }

        return problem.Message;
    }
}
