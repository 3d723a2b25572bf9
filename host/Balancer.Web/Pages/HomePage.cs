using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>Start a job, or go back to one.</summary>
internal static class HomePage
{
    public static Markup Of(PageRequest visit, Workshop shop)
    {
        bool hasInstrument = shop.Instrument is not null;
        Markup real = H(
            $"""
            <section class="card"><h2>{Say($"A real machine")}</h2>{InstrumentState(visit, shop)}
            <div class="actions">{Link(
                "/new",
                Say($"Set up a new job"),
                hasInstrument ? "primary" : ""
            )}</div></section>
            """
        );
        Markup bench = H(
            $"""
            <section class="card"><h2>{Say($"The virtual bench")}</h2>
            <p>{Say(
                $"A simulated rotor with a hidden unbalance, measured by the instrument's own firmware. It needs no hardware."
            )}</p>
            <form method="post" action="/new/bench" class="actions">{Button(
                Say($"Balance a two-plane rotor"),
                hasInstrument ? "" : "primary",
                "rig",
                "rotor"
            )}
            {Button(Say($"Balance a disc"), name: "rig", value: "disc")}{Button(
                Say($"Balance a disc without phase"),
                name: "rig",
                value: "no-key"
            )}</form></section>
            """
        );
        var jobs = shop.Folder.List().ToArray();
        return Frame.Page(
            visit,
            Say($"Balance a rotor"),
            H(
                $"""
                <div class="planes">{(hasInstrument ? H($"{real}{bench}") : H($"{bench}{real}"))}</div>
                <div class="actions">{Link("/recordings", Say($"Analyse a recording"))}{Link(
                    "/models",
                    Say($"Rotor models")
                )}</div>
                <h2>{Say($"Your jobs")}</h2>
                {If(
                    jobs.Length == 0,
                    H($"""<p class="quiet">{Say($"None yet. Each step of a job is saved as you go.")}</p>""")
                )}
                <ul class="jobs">{Each(jobs, job =>
                    H(
                        $"""<li><a href="{PageRequest.Link(job.Name)}"><b>{job.Name}</b><small>{Say($"{job.Changed:yyyy-MM-dd HH:mm}")}</small></a></li>"""
                    )
                )}</ul>
                <details><summary>{Say($"Upload a job file")}</summary>
                <form method="post" action="/upload" enctype="multipart/form-data">
                <label class="field"><span>{Say(
                    $"A job file, up to {Screen.MostUploadBytes >> 20} MB"
                )}</span><input type="file" name="file" accept=".toml" required></label>
                <div class="actions">{Button(Say($"Upload"))}</div></form></details>
                """
            )
        );
    }

    public static Markup InstrumentState(PageRequest visit, Workshop shop) =>
        shop.Instrument is { } instrument
            ? Note(Tone.Good, Say($"The instrument is on {instrument.Station.Port}."))
            : H(
                $"""
                {Note(
                    Tone.Plain,
                    shop.IsSearching
                        ? Say($"Looking for the instrument…")
                        : Say($"No instrument is attached. You can type readings from any other meter.")
                )}
                {(
                    shop.Absence is { } why
                        ? H($"""<details><summary>{Say($"Why not?")}</summary><p>{why}</p></details>""")
                        : default
                )}
                <form method="post" action="/search">{Hidden("back", visit.Here)}{Button(
                    Say($"Look for it again"),
                    "small"
                )}</form>
                """
            );
}
