using Balancer.Bench;
using Balancer.Files;

namespace Balancer.Web;

/// <summary>The jobs, and the instruments that measure them: the one on the port, and a virtual bench for each job that has one.</summary>
/// <param name="folder">Where the jobs are.</param>
/// <param name="connect">Finds the instrument on the port.</param>
/// <param name="timeScale">How much faster than life a virtual instrument is shown.</param>
/// <param name="nextSeed">Chooses the hidden unbalance of each new virtual rig.</param>
public sealed class Workshop(JobFolder folder, Func<Station> connect, double timeScale, Func<int> nextSeed)
    : IDisposable
{
    private readonly Lock _changing = new(),
        _connecting = new();
    private readonly Dictionary<(string Job, string Bench), LiveInstrument> _benches = [];
    private Task<LiveInstrument>? _search;
    private (string Key, Step Step)? _lastStep;

    public JobFolder Folder => folder;

    public Func<int> NextSeed => nextSeed;

    /// <summary>Null while it is being looked for, or if there is none.</summary>
    public LiveInstrument? Instrument => _search is { IsCompletedSuccessfully: true } found ? found.Result : null;

    public bool IsSearching => _search is { IsCompleted: false };

    /// <summary>Why there is no instrument.</summary>
    public Phrase? Absence => _search?.Exception?.InnerException is { } problem ? Refusal.Reason(problem) : null;

    /// <summary>Looks for the instrument in the background, unless it has been found.</summary>
    public Task Search()
    {
        lock (_connecting)
        {
            return _search = _search is null or { IsFaulted: true }
                ? Task.Run(() => new LiveInstrument(connect(), timeScale))
                : _search;
        }
    }

    /// <summary>Only from the folder of models, whatever path a job names.</summary>
    public Rotors.ShaftModel ReadModel(string name) =>
        ModelFile.Read(SideFolder.Models(folder).PathOf(name.Split('/', '\\')[^1]));

    public JobRequest Open(PageRequest visit) => new(visit, folder.Open(visit.JobName), this);

    /// <summary>A bench that is made again, as after a restart, gets the weights that its job says are on.</summary>
    public LiveInstrument? InstrumentFor(string name, Job job)
    {
        lock (_connecting)
        {
            if (job.Bench is not { } rig)
            {
                return Instrument;
            }

            if (!_benches.TryGetValue((name, rig), out LiveInstrument? instrument))
            {
                var bench = VirtualBench.Named(rig, ReadModel);
                bench.Prepare(job, job.Rotor.ServiceRpm);
                _benches[(name, rig)] = instrument = new LiveInstrument(Station.On(bench), timeScale);
            }

            return instrument;
        }
    }

    /// <summary>The latest is kept, since a page asks again at each poll and a search of the stock can take a second.</summary>
    public Step StepOf(JobFile file)
    {
        string key = $"{file.Path} {file.Version}";
        lock (_changing)
        {
            return (_lastStep = _lastStep?.Key == key ? _lastStep : (key, file.Locating(StepChooser.Next))).Value.Step;
        }
    }

    /// <summary>Changes a job, but only if it is still as the page showed it.</summary>
    public void Change(PageRequest visit, Action<JobRequest, GuidedJob> change) =>
        Change(visit.JobName, (file, guide) =>
            change(
                file.Version == visit["version"] ? new JobRequest(visit, file, this) : throw new StaleJobException(),
                guide
            )
        );

    public void Change(string name, Action<JobFile, GuidedJob> change)
    {
        lock (_changing)
        {
            JobFile file = folder.Open(name);
            change(file, new GuidedJob(file.Job, file.Save, GuidedJob.Now));
        }
    }

    public void Dispose()
    {
        foreach (LiveInstrument? instrument in _benches.Values.Append(Instrument))
        {
            instrument?.Dispose();
        }
    }
}

/// <summary>A job as one request finds it.</summary>
public sealed record JobRequest(PageRequest Request, JobFile File, Workshop Shop)
{
    public Job Job => File.Job;

    public string Title => Job.Name ?? Request.JobName;

    public LiveInstrument? Instrument => Shop.InstrumentFor(Request.JobName, Job);

    public VirtualBench? Bench => Instrument?.Station.Bench;

    /// <summary>The next step, or its other way if the page was asked for that.</summary>
    public Step Step => (Request.Has("other") ? Shop.StepOf(File).Fork?.Otherwise : null) ?? Shop.StepOf(File);

    /// <summary>A form that changes the job, and says which version of it the operator was looking at.</summary>
    public Markup Form(string action, Markup content, string? id = null) =>
        H(
            $"""
            <form method="post" action="{Request.To(action)}"{If(id is not null, H($" id=\"{id}\""))}>{Widgets.Hidden(
                "version",
                File.Version
            )}{content}</form>
            """
        );
}
