using Balancer.Files;

namespace Balancer.Workflow;

/// <summary>One version of an open job. It never changes, so its next step is worked out once at most.</summary>
public sealed class JobState
{
    private readonly JobFile? _file;
    private readonly Lazy<Step> _next;

    internal JobState(Job job, JobFile? file)
    {
        Job = job;
        Version = file?.Version ?? "";
        Contents = file?.Contents ?? [];
        _file = file;
        _next = new Lazy<Step>(() => Locating(StepChooser.Next));
    }

    public Job Job { get; }

    /// <summary>Differs whenever the file's contents do.</summary>
    public string Version { get; }

    /// <summary>The file as it was on disk.</summary>
    public byte[] Contents { get; }

    /// <summary>The first call may take long, since it solves the job.</summary>
    public Step Next => _next.Value;

    /// <summary>
    /// Runs something that may find fault with the job, and adds the file and the line to its message.
    /// </summary>
    public T Locating<T>(Func<Job, T> use) => _file is null ? use(Job) : _file.Locating(_ => use(Job));
}
