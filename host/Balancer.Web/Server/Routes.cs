using System.Text;
using Balancer.Files;

namespace Balancer.Web;

/// <summary>Which address leads to which page or action. A GET never changes a job.</summary>
internal static class Routes
{
    public static IEnumerable<(string Method, string Pattern, Func<PageRequest, Reply> Answer)> Of(
        Workshop shop,
        Func<IReadOnlyList<string>> phoneAddresses
    )
    {
        var (starting, steps, runs, bench) = (
            new StartActions(shop),
            new StepActions(shop),
            new RunActions(shop),
            new BenchActions(shop)
        );
        var (recordings, models) = (new RecordingActions(shop), new ModelPage(shop));
        (string, string, Func<PageRequest, Reply>) Page(string pattern, Func<PageRequest, Markup> page) =>
            ("GET", pattern, visit => Reply.Of(page(visit)));
        (string, string, Func<PageRequest, Reply>) JobPage(string pattern, Func<JobRequest, Markup> page) =>
            Page($"/jobs/{{job}}{pattern}", visit => page(shop.Open(visit)));

        return
        [
            Page("/", visit => HomePage.Of(visit, shop)),
            Page("/new/{file?}", visit => SetUpPage.Of(visit, shop)),
            Page("/phone", visit => PhonePage.Of(visit, phoneAddresses())),
            JobPage("", StepPage.Of),
            JobPage("/preview", WeightPanel.Preview),
            JobPage("/runs", RunsPage.Of),
            JobPage("/runs/{run}", RunsPage.Editor),
            JobPage("/signal", SignalPage.Of),
            JobPage("/bench", BenchPage.Of),
            JobPage("/working", WorkingPage.Of),
            JobPage("/report", job =>
                Report.Of(job.Job, job.Request.Has("file") ? new AnalysisPage(job.Request, shop).View() : null)
            ),
            Page("/models", models.Show),
            Page("/recordings", visit => new AnalysisPage(visit, shop).Show()),
            Page("/jobs/{job}/recordings", visit => new AnalysisPage(visit, shop).Show()),
            ("GET", "/recordings/plot.svg", visit =>
                Download(
                    Encoding.UTF8.GetBytes(ChartPlot.Document(new AnalysisPage(visit, shop).View().Charts)),
                    "image/svg+xml",
                    "plot.svg"
                )
            ),
            ("GET", "/recordings/data.csv", visit =>
                Download(
                    ViewTables.Of(new AnalysisPage(visit, shop).View(), PageLanguage.Current),
                    "text/csv; charset=utf-8",
                    "data.csv"
                )
            ),
            ("GET", "/jobs/{job}/live", visit => LivePanel.Poll(shop.Open(visit))),
            ("GET", "/jobs/{job}/spectrum", visit => Reply.Of(SignalPage.Plots(shop.Open(visit)))),
            ("GET", "/jobs/{job}/download", visit =>
                Download(shop.Open(visit).File.Contents, "application/toml", $"{visit.JobName}.toml")
            ),
            ("GET", "/jobs/{job}/runs.csv", visit =>
                Download(RunsTable.Write(shop.Open(visit).Job), "text/csv; charset=utf-8", $"{visit.JobName}.csv")
            ),
            ("GET", "/jobs/{job}/report.html", visit =>
                Reply.Of(Report.Of(shop.Open(visit).Job)) with
                {
                    FileName = $"{visit.JobName}.html",
                }
            ),
            ("GET", "/screen.css", _ => Text(Asset("screen.css") + Asset("plots.css"), "text/css")),
            ("GET", "/screen.js", _ => Text(Asset("screen.js"), "text/javascript")),
            ("GET", "/icon.svg", _ => Text(Asset("icon.svg"), "image/svg+xml")),
            ("POST", "/prefer", visit =>
                Reply.GoTo(Local(visit["back"])) with
                {
                    Cookie = visit.Has("theme") ? ("theme", visit["theme"]) : ("language", visit["language"]),
                }
            ),
            ("POST", "/new", starting.SetUp),
            ("POST", "/new/bench", starting.OnBench),
            ("POST", "/upload", starting.Upload),
            ("POST", "/models", models.Upload),
            ("POST", "/models/bench", models.Balance),
            ("POST", "/recordings", recordings.Upload),
            ("POST", "/jobs/{job}/recordings", recordings.Upload),
            ("POST", "/jobs/{job}/recordings/take", recordings.Take),
            ("POST", "/jobs/{job}/recordings/use", recordings.Use),
            ("POST", "/search", starting.Search),
            ("POST", "/jobs/{job}/again", starting.FromCoefficients),
            ("POST", "/jobs/{job}/measure", steps.Measure),
            ("POST", "/jobs/{job}/cancel", steps.Cancel),
            ("POST", "/jobs/{job}/typed", steps.Typed),
            ("POST", "/jobs/{job}/fit", steps.Fit),
            ("POST", "/jobs/{job}/turns", steps.Turns),
            ("POST", "/jobs/{job}/reverse", steps.Reverse),
            ("POST", "/jobs/{job}/runs/{run}", runs.Edit),
            ("POST", "/jobs/{job}/runs/{run}/redo", runs.Redo),
            ("POST", "/jobs/{job}/runs/{run}/exclude", runs.Exclude),
            ("POST", "/jobs/{job}/bench", bench.Handle),
        ];
    }

    /// <summary>The path if it is one of ours, and the home page if it could lead to another site.</summary>
    public static string Local(string path) =>
        path is ['/', not '/', ..] && path.All(letter => letter is > ' ' and <= '~' and not '\\') ? path : "/";

    private static Reply Text(string text, string type) =>
        new(200, $"{type}; charset=utf-8", Encoding.UTF8.GetBytes(text));

    private static Reply Download(byte[] contents, string type, string name) =>
        new(200, type, contents) { FileName = name };
}
