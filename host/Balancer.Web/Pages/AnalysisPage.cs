using Balancer.Signals;
using static Balancer.Web.Forms;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The analyst's views of the kept recordings: by themselves, or as a tab of a job.</summary>
internal sealed class AnalysisPage
{
    private const string Tab = "/recordings";

    private static readonly string[] UnitNames = ["g", "m/s2", "mm/s", "in/s", "um", "mil"];

    private readonly PageRequest _request;
    private readonly Workshop _shop;
    private readonly JobRequest? _open;
    private readonly RecordingQuery _query;

    private AnalysisPage(PageRequest request, Workshop shop, JobRequest? open)
    {
        _request = request;
        _shop = shop;
        _open = open;
        _query = new RecordingQuery(request, shop);
    }

    private static Phrase Title => Say($"Recordings");

    public static Markup Of(PageRequest request, Workshop shop) =>
        Frame.Page(request, Title, new AnalysisPage(request, shop, null).Content());

    /// <summary>
    /// With <c>taking</c> in its address, the page goes on to the recording once that has been taken.
    /// </summary>
    public static Reply Of(JobRequest open)
    {
        if (ProgressPanel.Of(open) is { } progress)
        {
            return Reply.Of(Frame.Page(open, Tab, Title, progress));
        }

        TaskResult? taken = open.Request.Has("taking") ? open.Live?.ResultOf(LiveTask.Recording) : null;
        if (taken?.Recording is { } kept)
        {
            return Reply.GoTo(AddressOf(open.Request, kept));
        }

        Markup content = new AnalysisPage(open.Request, open.Shop, open).Content();
        return Reply.Of(Frame.Page(open, Tab, Title, Concat(ProgressPanel.Failure(taken), content)));
    }

    public static string AddressOf(PageRequest request, string fileName) =>
        $"{Here(request)}?file={Uri.EscapeDataString(fileName)}";

    /// <summary>In the view that suits it.</summary>
    public static string AddressOf(PageRequest request, KeptRecording kept)
    {
        string view = kept.IsCoastDown ? "bode" : "spectrum";
        string unit = kept.InG ? "g" : "";
        return $"{AddressOf(request, kept.FileName)}&view={view}&tach={kept.KeyColumn}&unit={unit}";
    }

    private static string Here(PageRequest request) => request.JobName.Length > 0 ? request.To(Tab) : Tab;

    private static Phrase TitleOf(string view) =>
        view switch
        {
            "waveform" => Say($"Waveform and levels"),
            "revolution" => Say($"Averaged revolution"),
            "spectrum" => Say($"Spectrum in hertz"),
            "orders" => Say($"Spectrum in orders"),
            "orbit" => Say($"Orbit"),
            "centreline" => Say($"Shaft centreline"),
            "bode" => Say($"Coast-down: Bode plot"),
            "polar" => Say($"Coast-down: polar plot"),
            "waterfall" => Say($"Coast-down: waterfall"),
            _ => Say($"Bump test"),
        };

    private static IEnumerable<(string, Phrase)> OrNone(IEnumerable<string> values) =>
        Options(values).Prepend(("", "–"));

    private static Markup TakeForm(JobRequest open)
    {
        Markup burst = Button(Say($"Record a burst"), name: "what", value: "burst");
        Markup coastDown = Button(Say($"Record a coast-down"), name: "what", value: "coast-down");
        Phrase how = Say(
            $"""
            For a coast-down, press at full speed and then switch the machine off. For a bump test, strike the stopped
            machine during a burst.
            """
        );
        Markup hint = H($"""<p class="quiet">{how}</p>""");
        return open.Form("/recordings/take", Lines(Hidden("background", "1"), Actions(burst, coastDown), hint));
    }

    private Markup Content() => _query.NamesFile ? Concat(ViewForm(), Result(), Library()) : Library();

    private Markup ViewForm()
    {
        var views = Views.Names.Select(name => (name, TitleOf(name)));
        Markup view = Select(Say($"View"), "view", views, _query.ViewRequest.Name);
        Markup key = Select(Say($"The key's column"), "tach", OrNone(_query.Columns), _query.KeyColumn);
        string file = _request["file"];
        return H(
            $"""
            <form method="get" action="{Here(_request)}" class="card"><h2>{file}</h2>{Hidden("file", file)}
            {Pair(view, key)}
            <details><summary>{Say($"Overlay, units and columns")}</summary>
            {FurtherFields()}</details>
            {Actions(Button(Say($"Show"), "primary"))}</form>
            """
        );
    }

    private Markup FurtherFields()
    {
        Markup Chosen(Phrase label, string field, IEnumerable<(string, Phrase)> options) =>
            Select(label, field, options, _request[field]);

        Phrase channels = Say($"Channels, with commas between; or leave it empty for all");
        return Lines(
            Chosen(Say($"Lay this earlier recording under it"), "before", OrNone(_shop.Recordings.List())),
            Pair(
                Chosen(Say($"The file's unit"), "unit", OrNone(UnitNames)),
                Chosen(Say($"Convert to"), "as", OrNone(UnitNames))
            ),
            Chosen(Say($"The key's edge"), "edge", [("rising", Say($"rising")), ("falling", Say($"falling"))]),
            Field(channels, "channels", _request["channels"], isNumber: false),
            Field(RecordingQuery.RateLabel, "rate", _request["rate"]),
            Field(RecordingQuery.SlowRollLabel, "slow", _request["slow"])
        );
    }

    /// <summary>A refusal is shown under the form, where it can be mended.</summary>
    private Markup Result()
    {
        try
        {
            View view = _query.View();
            return Lines(ChartPlot.Of(view), DownloadLinks(), _open is null ? Markup.Empty : UseForm(_open, view));
        }
        catch (Exception problem) when (Failures.Refusal(problem) is { } refusal)
        {
            return Note(Tone.Danger, refusal);
        }
    }

    private Markup DownloadLinks()
    {
        string query = _query.ToQueryString();
        return Actions(
            Link($"/recordings/plot.svg?{query}", Say($"Download the plot")),
            Link($"/recordings/data.csv?{query}", Say($"Download its numbers")),
            If(_open is not null, Link(_request.To($"/report?{query}"), Say($"Open the report with this view")))
        );
    }

    private Markup UseForm(JobRequest open, View view)
    {
        Markup note = Button(Say($"Note these resonances in the job"), name: "use", value: "resonances");
        Markup use = Button(Say($"Use it for {open.View.Title}"), name: "use", value: "run");
        Markup buttons = Actions(If(view.Resonances.Count > 0, note), If(open.View.Kind == StepKind.Measure, use));
        return open.Form("/recordings/use", Concat(_query.ToHiddenFields(), buttons));
    }

    private Markup Library()
    {
        Phrase label = Say($"A recording as CSV, xlsx or WAV, up to {RequestLimits.MostRecordingMegabytes} MB");
        return Lines(
            H($"<h2>{Say($"Your recordings")}</h2>"),
            FileList(_shop.Recordings.List(), name => AddressOf(_request, name)),
            _open?.Live is null ? Markup.Empty : TakeForm(_open),
            UploadForm(Here(_request), label, "upload")
        );
    }
}
