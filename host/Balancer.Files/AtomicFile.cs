namespace Balancer.Files;

/// <summary>Replaces a file so that a kill or a full disk leaves either the old contents or the new.</summary>
public static class AtomicFile
{
    public static void Write(string path, byte[] contents, bool createFolder = false)
    {
        string? temporary = null;
        try
        {
            var file = new FileInfo(path);
            if (createFolder)
            {
                file.Directory!.Create();
            }

            string target = (
                file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!
            ).FullName;
            temporary = $"{target}.{Environment.ProcessId}.tmp";
            using (var stream = new FileStream(temporary, FileMode.Create, FileAccess.Write))
            {
                stream.Write(contents);
                stream.Flush(flushToDisk: true);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
            }

            File.Move(temporary, target, overwrite: true);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }

            Phrase cause = problem is DirectoryNotFoundException ? Say($"its folder does not exist.") : problem.Message;
            throw new BadInputException(Say($"{path} could not be saved, and is as it was: {cause}"));
        }
    }
}
