namespace Balancer.Web;

internal sealed record Route(string Method, string Pattern, Func<PageRequest, Reply> Answer);

/// <summary>Which address leads to which page or action. A GET never changes a job.</summary>
internal sealed class Routes(Workshop shop, Func<IReadOnlyList<string>> phoneAddresses)
{
    private const string JobPath = "/jobs/{job}";

    public IEnumerable<Route> All() => [.. Pages(), .. Files(), .. Actions()];

    private static Route Get(string pattern, Func<PageRequest, Reply> answer) => new("GET", pattern, answer);

    private static Route Post(string pattern, Func<PageRequest, Reply> answer) => new("POST", pattern, answer);

    private static Route Page(string pattern, Func<PageRequest, Markup> page) =>
        Get(pattern, request => Reply.Of(page(request)));

    private Route[] Pages() =>
        [
            Page("/", request => HomePage.Of(request, shop)),
            Page("/new/{file?}", request => SetUpPage.Of(request, shop)),
            Page("/phone", request => PhonePage.Of(request, phoneAddresses())),
            Page("/models", request => ModelPage.Of(request, shop)),
            Page("/recordings", request => AnalysisPage.Of(request, shop)),
            JobPage("", StepPage.Of),
            JobPage("/preview", WeightPanel.Preview),
            JobPage("/runs", RunsPage.Of),
            JobPage("/runs/{run}", RunsPage.Editor),
            JobPage("/signal", SignalPage.Of),
            JobPage("/spectrum", SignalPage.Plots),
            JobPage("/bench", BenchPage.Of),
            JobPage("/working", WorkingPage.Of),
            JobPage("/report", Downloads.ReportWithView),
            JobGet("/recordings", AnalysisPage.Of),
            JobGet("/live", LivePanel.Poll),
            JobGet("/progress", ProgressPanel.Poll),
        ];

    private Route[] Files() =>
        [
            Get("/recordings/plot.svg", request => Downloads.Plot(new RecordingQuery(request, shop))),
            Get("/recordings/data.csv", request => Downloads.PlotData(new RecordingQuery(request, shop))),
            JobGet("/download", Downloads.JobFile),
            JobGet("/runs.csv", Downloads.Runs),
            JobGet("/report.html", Downloads.ReportFile),
            Get("/screen.css", _ => Reply.Text(Asset("screen.css") + Asset("plots.css"), "text/css")),
            Get("/screen.js", _ => Reply.Text(Asset("screen.js"), "text/javascript")),
            Get("/icon.svg", _ => Reply.Text(Asset("icon.svg"), "image/svg+xml")),
        ];

    private Route[] Actions()
    {
        var home = new HomeActions(shop);
        return
        [
            Post("/prefer", HomeActions.Prefer),
            Post("/search", home.Search),
            Post("/new", home.SetUp),
            Post("/new/bench", home.BeginLesson),
            Post("/upload", home.UploadJob),
            Post("/models", home.UploadModel),
            Post("/models/bench", home.BalanceModel),
            Post("/recordings", home.UploadRecording),
            Post(JobPath + "/recordings", home.UploadRecording),
            JobPost("/again", home.BeginFromCoefficients),
            JobPost("/recordings/take", RecordingActions.Take),
            JobPost("/recordings/use", RecordingActions.Use),
            JobPost("/measure", StepActions.Measure),
            JobPost("/standstill", StepActions.MeasureAtStandstill),
            JobPost("/cancel", StepActions.Cancel),
            JobPost("/typed", StepActions.RecordTyped),
            JobPost("/fit", StepActions.Fit),
            JobPost("/turns", StepActions.SetTurning),
            JobPost("/slip", StepActions.AnswerSlip),
            JobPost("/reverse", StepActions.Reverse),
            JobPost("/runs/{run}", RunActions.Edit),
            JobPost("/runs/{run}/redo", RunActions.Redo),
            JobPost("/runs/{run}/exclude", RunActions.ToggleExcluded),
            JobPost("/bench", BenchActions.Handle),
        ];
    }

    private Route JobPage(string page, Func<JobRequest, Markup> show) => JobGet(page, open => Reply.Of(show(open)));

    private Route JobGet(string page, Func<JobRequest, Reply> answer) =>
        Get(JobPath + page, request => answer(new JobRequest(request, shop)));

    private Route JobPost(string page, Func<JobRequest, Reply> answer) =>
        Post(JobPath + page, request => answer(new JobRequest(request, shop)));
}
