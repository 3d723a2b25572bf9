using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>What surrounds every page of the screen.</summary>
internal static class Frame
{
    public static Markup Page(
        PageRequest visit,
        Phrase title,
        Markup content,
        Markup tabs = default,
        string? machine = null
    ) =>
        H(
            $"""
            <!DOCTYPE html>
            <html lang="{PageLanguage.Current.Tag}" data-theme="{visit.Theme}">
            <head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title} · {machine ?? "Balancer"}</title>
            <link rel="stylesheet" href="/screen.css"><link rel="icon" href="/icon.svg"><script src="/screen.js" defer></script></head>
            <body>
            <header><div class="bar"><a class="brand" href="/"><img src="/icon.svg" alt="" width="28" height="28">{(
                machine is null ? "Balancer" : Say($"Jobs")
            )}</a><span class="machine">{machine}</span></div>{tabs}</header>
            <main>
            <div id="offline" role="alert" hidden>{Note(
                Tone.Danger,
                Say(
                    $"The balancer does not answer. Every saved run is safe: start it again, and this page will carry on."
                )
            )}</div>
            <h1>{title}</h1>
            {content}
            </main>
            <footer><form method="post" action="/prefer" class="row">{Hidden("back", visit.Here)}
            {Each(Languages.All.Where(each => each.Language != PageLanguage.Current), each =>
                H(
                    $"""<button name="language" value="{each.Language.Tag}" lang="{each.Language.Tag}">{each.Name}</button>"""
                )
            )}
            {Button(Say($"Light"), name: "theme", value: "light")}{Button(Say($"Dark"), name: "theme", value: "dark")}
            {If(visit.ServesPhones, Link("/phone", Say($"Use a phone")))}</form></footer>
            </body></html>
            """
        );

    public static Markup Page(JobRequest open, string tab, Phrase title, Markup content)
    {
        (string Page, Phrase Label, bool IsThere)[] tabs =
        [
            ("", Say($"Next step"), true),
            ("/runs", Say($"Runs"), true),
            ("/signal", Say($"Signal"), open.Job.Bench is not null || open.Shop.Instrument is not null),
            ("/bench", Say($"Bench"), open.Job.Bench is not null || open.Shop.Instrument?.Station.Bench is not null),
            ("/recordings", Say($"Analyse"), true),
            ("/working", Say($"Working"), true),
        ];
        return Page(
            open.Request,
            title,
            content,
            H(
                $"""
            <nav aria-label="{Say($"This job")}">{Each(tabs.Where(each => each.IsThere), each =>
                H($"""<a href="{open.Request.To(each.Page)}"{If(each.Page == tab, H($" aria-current=\"page\""))}>{each.Label}</a>"""))}</nav>
            """
            ),
            open.Title
        );
    }

    /// <summary>The script lifts the message out of this page, and shows it beside the form that was sent.</summary>
    public static Markup Problem(PageRequest visit, Phrase message) =>
        Page(
            visit,
            Say($"That did not work"),
            H(
                $"""
                <div id="problem" role="alert">{Note(Tone.Danger, message)}</div>
                <div class="row">{If(visit.JobName.Length > 0, Link(visit.To("/runs"), Say($"Runs")))}{Link(
                    "/",
                    Say($"Jobs")
                )}</div>
                """
            )
        );
}
