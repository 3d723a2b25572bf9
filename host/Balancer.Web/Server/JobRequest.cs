using Balancer.Signals;

namespace Balancer.Web;

/// <summary>A request about one job, with the job as the request found it.</summary>
internal sealed class JobRequest
{
    private readonly OpenJob _open;
    private readonly Lazy<LiveJob?> _live;
    private readonly Lazy<StepView> _view;

    public JobRequest(PageRequest request, Workshop shop)
    {
        Request = request;
        Shop = shop;
        _open = shop.Open(request.JobName);
        State = _open.State;
        _live = new Lazy<LiveJob?>(() => shop.Live(request.JobName, Job));
        _view = new Lazy<StepView>(() => State.View(Choices, Live?.Source));
    }

    public PageRequest Request { get; }

    public Workshop Shop { get; }

    public JobState State { get; }

    public Job Job => State.Job;

    public string Title => Job.Name ?? Request.JobName;

    /// <summary>Null if the job has no instrument.</summary>
    public LiveJob? Live => _live.Value;

    public LiveJob RequiredLive => Live ?? throw new NoSignalException(Say($"No instrument is attached."));

    /// <summary>The job's next step, after the choices that the address carries.</summary>
    public StepView View => _view.Value;

    public StepChoices Choices =>
        new(TakesAlternative: Request.Has("other"), Trims: Request.Has("trim"), GoesOnInDoubt: Request.Has("anyway"))
        {
            LeavesSlipOpen = Request.Has("unsure"),
        };

    /// <summary>Whether the page that sent this request showed the job as it is now.</summary>
    public bool IsCurrent => Request["version"] == State.Version;

    /// <summary>The step that the request answers.</summary>
    /// <exception cref="StaleJobException">The job has moved on since its page was shown.</exception>
    public TStep Answered<TStep>()
        where TStep : Step
    {
        if (IsCurrent && View.Step is TStep step)
        {
            return step;
        }

        throw new StaleJobException();
    }

    /// <summary>Changes the job, but only if it is still as the page showed it.</summary>
    public void Change(Action<GuidedJob> change)
    {
        if (!IsCurrent)
        {
            throw new StaleJobException();
        }

        _open.Change(State, PageLanguage.Current, change);
    }

    /// <summary>A form that changes the job, and says which version of it the operator was looking at.</summary>
    public Markup Form(string action, Markup content, string? id = null)
    {
        Markup idAttribute = If(id is not null, H($" id=\"{id}\""));
        Markup version = Widgets.Hidden("version", State.Version);
        return H($"""<form method="post" action="{Request.To(action)}"{idAttribute}>{version}{content}</form>""");
    }
}
