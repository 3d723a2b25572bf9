using Balancer.Files;
using Balancer.Rotors;
using Balancer.Signals;
using static Balancer.Web.Forms;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The kept models of flexible rotors, and what each says.</summary>
internal static class ModelPage
{
    private const double UsualTopRpm = 10_000;
    private const int CampbellSpeeds = 100;
    private const int ResponseSpeeds = 600;
    private const int ModesShown = 6;

    private static Phrase SpeedLabel => Say($"Speed, or top speed, in rpm");

    public static string AddressOf(string name) => $"/models?file={Uri.EscapeDataString(name)}";

    public static Markup Of(PageRequest request, Workshop shop)
    {
        Markup content = Lines(
            request.Text("file") is { } file ? Chosen(request, file, shop.ReadModel(file)) : Markup.Empty,
            H($"<h2>{Say($"Your models")}</h2>"),
            FileList(shop.Models.List(), AddressOf),
            UploadForm("/models", Say($"A model file, such as examples/flexible-rig.toml"), "upload", ".toml")
        );
        return Frame.Page(request, Say($"Rotor models"), content);
    }

    private static Markup Chosen(PageRequest request, string file, ShaftModel model)
    {
        (string, Phrase)[] views =
        [
            ("modes", Say($"Modes and their shapes")),
            ("campbell", Say($"Campbell diagram")),
            ("response", Say($"Unbalance response")),
        ];
        Markup view = Select(Say($"View"), "view", views, request["view"]);
        Markup speed = Field(SpeedLabel, "rpm", request.Has("rpm") ? request["rpm"] : Exact(model.ServiceRpm ?? 0));
        Markup balance = Button(Say($"Balance it on the virtual bench"), name: "file", value: file);
        return H(
            $"""
            <form method="get" action="/models" class="card"><h2>{model.Name ?? file}</h2>{Hidden("file", file)}
            {Pair(view, speed)}
            {Actions(Button(Say($"Show"), "primary"))}</form>
            {Result(request, model)}
            <form method="post" action="/models/bench" class="actions">{balance}</form>
            """
        );
    }

    /// <summary>A refusal is shown under the form, where it can be mended.</summary>
    private static Markup Result(PageRequest request, ShaftModel model)
    {
        try
        {
            return ChartPlot.Of(ViewOf(request, model));
        }
        catch (BadInputException problem)
        {
            return Note(Tone.Danger, problem.Phrase);
        }
    }

    private static View ViewOf(PageRequest request, ShaftModel model)
    {
        double? typed = request.Optional("rpm", SpeedLabel, text => Math.Abs(TypedText.Number(text)));
        double rpm = typed ?? model.ServiceRpm ?? 0;
        double topRpm = rpm >= 1 ? rpm : UsualTopRpm;
        return request["view"] switch
        {
            "campbell" => RotorViews.Campbell(model, topRpm, CampbellSpeeds),
            "response" => RotorViews.Response(RotorViews.Swept(model, RotorViews.EvenSpeeds(topRpm, ResponseSpeeds))),
            _ => RotorViews.Modes(model, rpm, ModesShown),
        };
    }
}
