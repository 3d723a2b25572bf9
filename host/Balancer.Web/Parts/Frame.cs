using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>What surrounds every page of the screen.</summary>
internal static class Frame
{
    private const string Brand = "Balancer";

    public static Markup Page(
        PageRequest request,
        Phrase title,
        Markup content,
        Markup tabs = default,
        string? machine = null
    )
    {
        Phrase home = machine is null ? Brand : Say($"Jobs");
        Phrase offline = Say(
            $"The balancer does not answer. Every saved run is safe: start it again, and this page will carry on."
        );
        Markup homeLink = H(
            $"""<a class="brand" href="/"><img src="/icon.svg" alt="" width="28" height="28">{home}</a>"""
        );
        return H(
            $"""
            <!DOCTYPE html>
            <html lang="{PageLanguage.Current.Tag}" data-theme="{request.Theme}">
            <head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title} · {machine ?? Brand}</title>
            <link rel="stylesheet" href="/screen.css"><link rel="icon" href="/icon.svg">
            <script src="/screen.js" defer></script></head>
            <body>
            <header><div class="bar">{homeLink}<span class="machine">{machine}</span></div>{tabs}</header>
            <main>
            <div id="offline" role="alert" hidden>{Note(Tone.Danger, offline)}</div>
            <h1>{title}</h1>
            {content}
            </main>
            {Footer(request)}
            </body></html>
            """
        );
    }

    /// <param name="open">The job.</param>
    /// <param name="tab">The address of the tab that it belongs to, after the job's own.</param>
    /// <param name="title">Its heading.</param>
    /// <param name="content">The rest.</param>
    public static Markup Page(JobRequest open, string tab, Phrase title, Markup content) =>
        Page(open.Request, title, content, Tabs(open, tab), open.Title);

    /// <summary>The script lifts the message out of this page, and shows it beside the form that was sent.</summary>
    public static Markup Problem(PageRequest request, Phrase message)
    {
        Markup runs = If(request.JobName.Length > 0, Link(request.To("/runs"), Say($"Runs")));
        Markup content = H(
            $"""
            <div id="problem" role="alert">{Note(Tone.Danger, message)}</div>
            <div class="row">{runs}{Link(Addresses.Home, Say($"Jobs"))}</div>
            """
        );
        return Page(request, Say($"That did not work"), content);
    }

    private static Markup Tabs(JobRequest open, string current)
    {
        Markup Tab(string page, Phrase label)
        {
            Markup marked = If(page == current, H($" aria-current=\"page\""));
            return H($"""<a href="{open.Request.To(page)}"{marked}>{label}</a>""");
        }

        // The job's own rig is not built for this, so that a job whose rig cannot be built still has its pages.
        bool hasOwnRig = open.Job.Bench is not null;
        IReadingSource? attached = open.Shop.Instrument.Found?.Source;
        Markup tabs = Concat(
            Tab("", Say($"Next step")),
            Tab("/runs", Say($"Runs")),
            If(hasOwnRig || attached is not null, Tab("/signal", Say($"Signal"))),
            If(hasOwnRig || attached?.Bench is not null, Tab("/bench", Say($"Bench"))),
            Tab("/recordings", Say($"Analyse")),
            Tab("/working", Say($"Working"))
        );
        return H($"""<nav aria-label="{Say($"This job")}">{tabs}</nav>""");
    }

    private static Markup Footer(PageRequest request)
    {
        var others = Languages.All.Where(offered => offered.Language != PageLanguage.Current);
        Markup languages = Each(others, offered => LanguageButton(offered.Language.Tag, offered.Name));
        Markup light = Button(Say($"Light"), name: "theme", value: "light");
        Markup dark = Button(Say($"Dark"), name: "theme", value: "dark");
        Markup phone = If(request.ServesPhones, Link("/phone", Say($"Use a phone")));
        return H(
            $"""
            <footer><form method="post" action="/prefer" class="row">{Hidden("back", request.Here)}
            {languages}
            {light}{dark}
            {phone}</form></footer>
            """
        );
    }

    private static Markup LanguageButton(string tag, string name) =>
        H($"""<button name="language" value="{tag}" lang="{tag}">{name}</button>""");
}
