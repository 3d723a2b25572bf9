using Balancer.Bench;
using Balancer.Files;
using Balancer.Rotors;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The kept models of flexible rotors, and what each says.</summary>
internal sealed class ModelPage(Workshop shop)
{
    private readonly SideFolder _folder = SideFolder.Models(shop.Folder);

    public Markup Show(PageRequest visit) =>
        Frame.Page(
            visit,
            Say($"Rotor models"),
            H(
                $"""
                {(visit.Has("file") ? Chosen(visit) : default)}
                <h2>{Say($"Your models")}</h2>
                <ul class="jobs">{Each(_folder.List(), name =>
                    H($"""<li><a href="{Address(name)}"><b>{name}</b></a></li>""")
                )}</ul>
                <form method="post" action="/models" enctype="multipart/form-data">
                <label class="field"><span>{Say(
                    $"A model file, such as examples/flexible-rig.toml"
                )}</span><input type="file" name="upload" accept=".toml" required></label>
                <div class="actions">{Button(Say($"Upload"))}</div></form>
                """
            )
        );

    public Reply Upload(PageRequest visit)
    {
        byte[] contents = visit.Uploaded(Screen.MostUploadBytes, out string name);
        return Reply.GoTo(Address(_folder.Add(name, path => AtomicFile.Write(path, contents))));
    }

    /// <summary>A job at the speeds that the model ranks best.</summary>
    public Reply Balance(PageRequest visit)
    {
        var bench = new VirtualBench(visit["file"], shop.NextSeed(), null, shop.ReadModel);
        Job job = bench.Machine.Rig.Description;
        ShaftModel model = shop.ReadModel(visit["file"]);
        double[] speeds =
        [
            .. Planning
                .Rank(ModeSet.Of(model with { Probes = [.. model.Probes.Take(1)] }), job.Rotor.ServiceRpm!.Value)
                .Speeds.Select(speed => speed.Rpm)
                .Distinct(),
        ];
        return Reply.GoTo(
            PageRequest.Link(
                shop.Folder.Create(
                    job.Name ?? "",
                    job with
                    {
                        Bench = bench.Name,
                        Speeds = speeds,
                        Planes = [.. job.Planes.Select(plane => plane with { Turns = Turning.Clockwise })],
                    }
                )
            )
        );
    }

    private static string Address(string name) => $"/models?file={Uri.EscapeDataString(name)}";

    private Markup Chosen(PageRequest visit)
    {
        ShaftModel model = shop.ReadModel(visit["file"]);
        Phrase label = Say($"Speed, or top speed, in rpm");
        (string, Phrase)[] views =
        [
            ("modes", Say($"Modes and their shapes")),
            ("campbell", Say($"Campbell diagram")),
            ("response", Say($"Unbalance response")),
        ];
        Markup Result()
        {
            try
            {
                double rpm =
                        visit.Optional("rpm", label, text => Math.Abs(TypedText.Number(text))) ?? model.ServiceRpm ?? 0,
                    top = rpm >= 1 ? rpm : 10_000;
                return ChartPlot.Of(
                    visit["view"] switch
                    {
                        "campbell" => RotorViews.Campbell(model, top, 100),
                        "response" => RotorViews.Response(RotorViews.Swept(model, RotorViews.EvenSpeeds(top, 600))),
                        _ => RotorViews.Modes(model, rpm, 6),
                    }
                );
            }
            catch (BadInputException problem)
            {
                return Note(Tone.Danger, problem.Phrase);
            }
        }

        return H(
            $"""
            <form method="get" action="/models" class="card"><h2>{model.Name ?? visit["file"]}</h2>{Hidden(
                "file",
                visit["file"]
            )}
            <div class="pair">{Select(Say($"View"), "view", views, visit["view"])}{Field(
                label,
                "rpm",
                visit.Has("rpm") ? visit["rpm"] : Exact(model.ServiceRpm ?? 0)
            )}</div>
            <div class="actions">{Button(Say($"Show"), "primary")}</div></form>
            {Result()}
            <form method="post" action="/models/bench" class="actions">{Button(
                Say($"Balance it on the virtual bench"),
                name: "file",
                value: visit["file"]
            )}</form>
            """
        );
    }
}
