using static Balancer.Web.Forms;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>Start a job, or go back to one.</summary>
internal static class HomePage
{
    public static Markup Of(PageRequest request, Workshop shop)
    {
        bool hasInstrument = shop.Instrument.Found is not null;
        Markup real = RealMachine(request, shop, isFirst: hasInstrument);
        Markup bench = Bench(isFirst: !hasInstrument);
        Markup cards = hasInstrument ? Concat(real, bench) : Concat(bench, real);
        Phrase uploadLabel = Say($"A job file, up to {RequestLimits.MostUploadMegabytes} MB");
        Markup content = H(
            $"""
            <div class="planes">{cards}</div>
            {Actions(Link("/recordings", Say($"Analyse a recording")), Link("/models", Say($"Rotor models")))}
            <h2>{Say($"Your jobs")}</h2>
            {Jobs(shop)}
            <details><summary>{Say($"Upload a job file")}</summary>
            {UploadForm("/upload", uploadLabel, "file", ".toml")}</details>
            """
        );
        return Frame.Page(request, Say($"Balance a rotor"), content);
    }

    private static Markup RealMachine(PageRequest request, Workshop shop, bool isFirst) =>
        H(
            $"""
            <section class="card"><h2>{Say($"A real machine")}</h2>{InstrumentNote.Of(request, shop.Instrument)}
            {Actions(Link("/new", Say($"Set up a new job"), isFirst ? "primary" : ""))}</section>
            """
        );

    private static Markup Bench(bool isFirst)
    {
        Phrase about = Say(
            $"""
            A simulated rotor with a hidden unbalance, measured by the instrument's own firmware. It needs no hardware.
            """
        );
        Markup rigs = Lines(
            Button(Say($"Balance a two-plane rotor"), isFirst ? "primary" : "", "rig", "rotor"),
            Button(Say($"Balance a disc"), name: "rig", value: "disc"),
            Button(Say($"Balance a disc without phase"), name: "rig", value: "no-key"),
            Button(Say($"Balance a rough machine"), name: "rig", value: "rough")
        );
        return H(
            $"""
            <section class="card"><h2>{Say($"The virtual bench")}</h2>
            <p>{about}</p>
            <form method="post" action="/new/bench" class="actions">{rigs}</form></section>
            """
        );
    }

    private static Markup Jobs(Workshop shop)
    {
        var jobs = shop.Folder.List().ToArray();
        Markup none = H($"""<p class="quiet">{Say($"None yet. Each step of a job is saved as you go.")}</p>""");
        return H(
            $"""{If(jobs.Length == 0, none)}<ul class="jobs">{Each(jobs, job => JobLink(job.Name, job.Changed))}</ul>"""
        );
    }

    private static Markup JobLink(string name, DateTime changed)
    {
        Phrase when = Say($"{changed:yyyy-MM-dd HH:mm}");
        return H($"""<li><a href="{Addresses.OfJob(name)}"><b>{name}</b><small>{when}</small></a></li>""");
    }
}
