using System.Collections.Concurrent;

namespace Balancer.Files.Tests;

/// <summary>
/// Real files, refused as Windows is reported to refuse them. It is a model, and has not been compared with Windows.
/// File.Move calls MoveFileExW, which denies access to a target that is open in any way. The
/// exceptions are those that the runtime's Win32Marshal makes of each error.
/// </summary>
internal sealed class WindowsLikeDisk : Disk
{
    private readonly ConcurrentDictionary<string, byte> _heldByOthers = [];
    private readonly ConcurrentBag<FileStream> _readers = [];

    /// <summary>What the next attempts to open or find a file meet, in mid-replacement.</summary>
    public Queue<Exception> Glitches { get; } = [];

    /// <summary>Runs each time that a rename or a deletion is refused.</summary>
    public Action OnRefusal { get; set; } = () => { };

    protected override bool IsWindows => true;

    public static IOException SharingViolation() =>
        new("It is being used by another process.", unchecked((int)0x80070020));

    /// <summary>As another program that reads the file, and shares reading but not deletion.</summary>
    public void Hold(string path) => _heldByOthers[path] = 0;

    public void LetGo(string path) => _heldByOthers.TryRemove(path, out _);

    protected override bool ExistsNow(string path) => !Glitches.TryDequeue(out _) && base.ExistsNow(path);

    protected override FileStream OpenOnce(string path)
    {
        if (Glitches.TryDequeue(out Exception glitch))
        {
            throw glitch;
        }

        FileStream reader = base.OpenOnce(path);
        _readers.Add(reader);
        return reader;
    }

    protected override void RenameOnce(string source, string target)
    {
        RefuseIf(_heldByOthers.ContainsKey(source), SharingViolation());
        bool isBeingRead = _readers.Any(reader => reader.CanRead && reader.Name == target);
        RefuseIf(isBeingRead || _heldByOthers.ContainsKey(target), new UnauthorizedAccessException());
        base.RenameOnce(source, target);
    }

    protected override void DeleteOnce(string path)
    {
        RefuseIf(_heldByOthers.ContainsKey(path), SharingViolation());
        base.DeleteOnce(path);
    }

    private void RefuseIf(bool isRefused, Exception refusal)
    {
        if (isRefused)
        {
            OnRefusal();
            throw refusal;
        }
    }
}
