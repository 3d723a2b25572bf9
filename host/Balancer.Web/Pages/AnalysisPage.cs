using Balancer.Files;
using Balancer.Signals;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The analyst's views of the kept recordings: by themselves, or as a tab of a job.</summary>
internal sealed class AnalysisPage(PageRequest visit, Workshop shop)
{
    private static readonly string[] Fields =
    [
        "file",
        "before",
        "view",
        "tach",
        "edge",
        "channels",
        "rate",
        "unit",
        "as",
        "slow",
    ];
    private static readonly string[] Units = ["g", "m/s2", "mm/s", "in/s", "um", "mil"];

    private readonly SideFolder _folder = SideFolder.Recordings(shop.Folder);

    public string Address => visit.JobName.Length > 0 ? visit.To("/recordings") : "/recordings";

    public string Query =>
        string.Join('&', Fields.Where(visit.Has).Select(each => $"{each}={Uri.EscapeDataString(visit[each])}"));

    public ViewRequest Request =>
        new(visit.Has("view") ? visit["view"] : "spectrum")
        {
            Edge = visit["edge"] == "falling" ? KeyEdge.Falling : KeyEdge.Rising,
            Unit = visit.Has("unit") ? visit["unit"] : null,
            As = visit.Has("as") ? visit["as"] : null,
            SlowRollRpm = visit.Optional("slow", SlowRollLabel, TypedText.PositiveNumber),
        };

    private static Phrase SlowRollLabel => Say($"Slow roll to subtract: under this rpm");

    private static Phrase RateLabel => Say($"Samples a second, if there is no column of time");

    /// <summary>Until the form has been sent, the key is the column that is called one.</summary>
    private string? Key =>
        visit.Has("view")
            ? (visit.Has("tach") ? visit["tach"] : null)
            : Columns.FirstOrDefault(name =>
                name.StartsWith("tach", StringComparison.OrdinalIgnoreCase)
                || name.StartsWith("key", StringComparison.OrdinalIgnoreCase)
            );

    private IEnumerable<string> Columns =>
        SampleTable.Of(_folder.PathOf(visit["file"])).Columns.Select(column => column.Name);

    public Recording Read(string name) =>
        RecordingFile.Read(
            _folder.PathOf(name),
            new RecordingColumns(
                Key,
                visit["channels"].Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
                null,
                visit.Optional("rate", RateLabel, TypedText.PositiveNumber)
            )
        );

    public View View() =>
        Views.Of(Read(visit["file"]), Request) is var view && visit.Has("before")
            ? view.Over(Views.Of(Read(visit["before"]), Request))
            : view;

    public Markup Show()
    {
        JobRequest? open = visit.JobName.Length > 0 ? shop.Open(visit) : null;
        Markup content = H($"{(visit.Has("file") ? H($"{Choices()}{Result(open)}") : default)}{Library(open)}");
        return open is null
            ? Frame.Page(visit, Say($"Recordings"), content)
            : Frame.Page(open, "/recordings", Say($"Recordings"), content);
    }

    private static Phrase Title(string view) =>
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

    private Markup Choices()
    {
        static IEnumerable<(string, Phrase)> OrNone(IEnumerable<string> options) =>
            options.Select(option => (option, (Phrase)option)).Prepend(("", "–"));

        return H(
            $"""
            <form method="get" action="{Address}" class="card"><h2>{visit["file"]}</h2>{Hidden("file", visit["file"])}
            <div class="pair">{Select(
                Say($"View"),
                "view",
                Views.Names.Select(name => (name, Title(name))),
                Request.Name
            )}{Select(Say($"The key's column"), "tach", OrNone(Columns), Key)}</div>
            <details><summary>{Say($"Overlay, units and columns")}</summary>
            {Select(Say($"Lay this earlier recording under it"), "before", OrNone(_folder.List()), visit["before"])}
            <div class="pair">{Select(Say($"The file's unit"), "unit", OrNone(Units), visit["unit"])}{Select(
                Say($"Convert to"),
                "as",
                OrNone(Units),
                visit["as"]
            )}</div>
            {Select(
                Say($"The key's edge"),
                "edge",
                [("rising", Say($"rising")), ("falling", Say($"falling"))],
                visit["edge"]
            )}
            {Field(
                Say($"Channels, with commas between; or leave it empty for all"),
                "channels",
                visit["channels"],
                isNumber: false
            )}
            {Field(RateLabel, "rate", visit["rate"])}{Field(SlowRollLabel, "slow", visit["slow"])}</details>
            <div class="actions">{Button(Say($"Show"), "primary")}</div></form>
            """
        );
    }

    /// <summary>A refusal is shown under the form, where it can be mended.</summary>
    private Markup Result(JobRequest? open)
    {
        try
        {
            View view = View();
            Markup choices = H(
                $"{Each(Fields.Except(["view", "tach"]), field => Hidden(field, visit[field]))}{Hidden("view", Request.Name)}{Hidden("tach", Key ?? "")}"
            );
            string query = visit.Has("view")
                ? Query
                : $"{Query}&view={Request.Name}&tach={Uri.EscapeDataString(Key ?? "")}";
            return H(
                $"""
                {ChartPlot.Of(view)}
                <div class="actions">{Link($"/recordings/plot.svg?{query}", Say($"Download the plot"))}{Link($"/recordings/data.csv?{query}", Say($"Download its numbers"))}
                {If(open is not null, Link(visit.To($"/report?{query}"), Say($"Open the report with this view")))}</div>
                {(open is null ? default : open.Form("/recordings/use", H($"""
                    {choices}<div class="actions">{If(view.Resonances.Count > 0, Button(Say($"Note these resonances in the job"), name: "use", value: "resonances"))}
                    {(open.Step is MeasureStep step ? Button(Say($"Use it for {step.Title}"), name: "use", value: "run") : default)}</div>
                    """)))}
                """
            );
        }
        catch (Exception problem) when (problem is BadInputException or NoSignalException)
        {
            return Note(Tone.Danger, Refusal.Reason(problem)!);
        }
    }

    private Markup Library(JobRequest? open) =>
        H(
            $"""
        <h2>{Say($"Your recordings")}</h2>
        <ul class="jobs">{Each(_folder.List(), name => H($"""<li><a href="{Address}?file={Uri.EscapeDataString(name)}"><b>{name}</b></a></li>"""))}</ul>
        {(open?.Instrument is null ? default : open.Form("/recordings/take", H($"""
            <div class="actions">{Button(Say($"Record a burst"), name: "what", value: "burst")}{Button(Say($"Record a coast-down"), name: "what", value: "coast-down")}</div>
            <p class="quiet">{Say($"For a coast-down, press at full speed and then switch the machine off. For a bump test, strike the stopped machine during a burst.")}</p>
            """)))}
        <form method="post" action="{Address}" enctype="multipart/form-data">
        <label class="field"><span>{Say($"A recording as CSV, xlsx or WAV, up to {Screen.MostRecordingBytes >> 20} MB")}</span><input type="file" name="upload" required></label>
        <div class="actions">{Button(Say($"Upload"))}</div></form>
        """
        );
}
