using System.Security.Cryptography;
using System.Text;

namespace Balancer.Files;

/// <summary>A job on disk. Saving keeps the file's comments, and never overwrites what another program wrote meanwhile.</summary>
public sealed class JobFile
{
    public const int MostBytes = 16 << 20;

    private byte[]? _contents;
    private TomlDocument? _document;

    private JobFile(string path, Job job) => (Path, Job) = (path, job);

    public string Path { get; }

    public Job Job { get; private set; }

    /// <summary>The file as it is on disk.</summary>
    public byte[] Contents => _contents!;

    /// <summary>Differs whenever the contents do.</summary>
    public string Version => Digest(Contents);

    public static JobFile Open(string path) => Of(path, ReadBytes(path), path);

    /// <summary>Stores a job's bytes as they are, under a new name, if they are a sound job.</summary>
    public static JobFile Import(string path, byte[] contents, string shownName)
    {
        JobFile file = Of(path, contents, shownName);
        Replace(path, null, contents);
        return file;
    }

    public static JobFile Create(string path, Job job)
    {
        if (System.IO.Path.Exists(path))
        {
            throw new BadInputException(Say($"{path} exists already. Choose another name for the new job."));
        }

        var file = new JobFile(path, job);
        file.Save(job);
        return file;
    }

    public static Job Parse(string text, string name) => Read(TomlDocument.Parse(text, name));

    public void Save(Job job)
    {
        JobRules.Check(job);
        string text = JobText.Write(job, _document?.Comments());
        byte[] contents = Encoding.UTF8.GetBytes(text);

        // Whatever replaces the user's file must be known to open again.
        var document = TomlDocument.Parse(text, Path);
        JobRules.Require(
            contents.Length <= MostBytes,
            "run",
            $"The job would be larger than {MostBytes >> 20} MB, which is the limit."
        );
        Read(document);
        Replace(Path, _contents, contents);
        (Job, _contents, _document) = (job, contents, document);
    }

    /// <summary>Runs something that may find fault with the job, and adds the file and the line to its message.</summary>
    public T Locating<T>(Func<Job, T> use)
    {
        try
        {
            return use(Job);
        }
        catch (BadInputException problem) when (problem.Key is not null && _document is not null)
        {
            throw _document.Locate(problem);
        }
    }

    private static JobFile Of(string path, byte[] contents, string shownName)
    {
        var document = TomlDocument.Parse(TextFile.Decode(contents), shownName);
        return new JobFile(path, Read(document)) { _contents = contents, _document = document };
    }

    /// <summary>The comparison and the replacement are one step for every balancer on the machine.</summary>
    private static void Replace(string path, byte[]? expected, byte[] contents)
    {
        using var turn = new Mutex(
            false,
            $"balancer-{Digest(Encoding.UTF8.GetBytes(System.IO.Path.GetFullPath(path)))}",
            new NamedWaitHandleOptions { CurrentSessionOnly = false }
        );
        try
        {
            turn.WaitOne();
        }
        catch (AbandonedMutexException)
        {
            // Its holder was killed, which leaves the file whole, and the turn is now ours.
        }

        try
        {
            if (File.Exists(path) && (expected is null || !ReadBytes(path).AsSpan().SequenceEqual(expected)))
            {
                throw new BadInputException(
                    Say($"{path} was changed by another program, so this step was not saved. Open the job again.")
                );
            }

            AtomicFile.Write(path, contents);
        }
        finally
        {
            turn.ReleaseMutex();
        }
    }

    private static string Digest(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 12);

    private static Job Read(TomlDocument document) => document.Reading(JobText.Read);

    private static byte[] ReadBytes(string path) => TextFile.ReadBytes(path, MostBytes);
}
