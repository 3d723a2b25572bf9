using Balancer.Files;
using Balancer.Signals;

namespace Balancer.Web;

/// <summary>The fields that say which kept recording to look at, and how.</summary>
internal sealed class RecordingQuery(PageRequest request, Workshop shop)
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

    public static Phrase SlowRollLabel => Say($"Slow roll to subtract: under this rpm");

    public static Phrase RateLabel => Say($"Samples a second, if there is no column of time");

    public bool NamesFile => request.Has("file");

    public ViewRequest ViewRequest =>
        new(request.Text("view") ?? "spectrum")
        {
            Edge = request["edge"] == "falling" ? KeyEdge.Falling : KeyEdge.Rising,
            Unit = request.Text("unit"),
            As = request.Text("as"),
            SlowRollRpm = request.Optional("slow", SlowRollLabel, TypedText.PositiveNumber),
        };

    public IEnumerable<string> Columns =>
        SampleTable.Of(shop.Recordings.PathOf(request["file"])).Columns.Select(column => column.Name);

    /// <summary>Until the form has been sent, the key is the column that is called one.</summary>
    public string? KeyColumn => request.Has("view") ? request.Text("tach") : Columns.FirstOrDefault(IsCalledKey);

    public Recording Recording() => Read(request["file"]);

    public View View()
    {
        View view = Views.Of(Recording(), ViewRequest);
        if (request.Text("before") is { } earlier)
        {
            return view.Over(Views.Of(Read(earlier), ViewRequest));
        }

        return view;
    }

    /// <summary>For a link to the same view, with the defaults spelt out.</summary>
    public string ToQueryString()
    {
        var sent = Fields.Where(request.Has).Select(field => $"{field}={Uri.EscapeDataString(request[field])}");
        string query = string.Join('&', sent);
        return request.Has("view")
            ? query
            : $"{query}&view={ViewRequest.Name}&tach={Uri.EscapeDataString(KeyColumn ?? "")}";
    }

    /// <summary>For a form about the same view, with the defaults spelt out.</summary>
    public Markup ToHiddenFields()
    {
        Markup sent = Each(Fields.Except(["view", "tach"]), field => Widgets.Hidden(field, request[field]));
        return H($"{sent}{Widgets.Hidden("view", ViewRequest.Name)}{Widgets.Hidden("tach", KeyColumn ?? "")}");
    }

    private static bool IsCalledKey(string column) =>
        column.StartsWith("tach", StringComparison.OrdinalIgnoreCase)
        || column.StartsWith("key", StringComparison.OrdinalIgnoreCase);

    private Recording Read(string name)
    {
        string path = shop.Recordings.PathOf(name);
        string[] channels = request["channels"]
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        double? rate = request.Optional("rate", RateLabel, TypedText.PositiveNumber);
        return RecordingFile.Read(path, new RecordingColumns(KeyColumn, channels, null, rate));
    }
}
