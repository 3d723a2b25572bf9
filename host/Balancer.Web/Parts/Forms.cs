using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>Rows of buttons, and the forms that several pages have.</summary>
internal static class Forms
{
    public static Markup Actions(params Markup[] buttons) => H($"""<div class="actions">{Lines(buttons)}</div>""");

    /// <summary>Side by side where there is room.</summary>
    public static Markup Pair(params Markup[] fields) => H($"""<div class="pair">{Concat(fields)}</div>""");

    public static Markup Lines(params Markup[] parts) => new(string.Join('\n', parts));

    /// <summary>Choices for a list, each shown as it is sent.</summary>
    public static IEnumerable<(string Value, Phrase Text)> Options(params IEnumerable<string> values) =>
        values.Select(value => (value, (Phrase)value));

    /// <summary>Links to the files that are kept in a folder.</summary>
    public static Markup FileList(IEnumerable<string> names, Func<string, string> addressOf)
    {
        Markup items = Each(names, name => H($"""<li><a href="{addressOf(name)}"><b>{name}</b></a></li>"""));
        return H($"""<ul class="jobs">{items}</ul>""");
    }

    public static Markup UploadForm(string action, Phrase label, string field, string? extension = null)
    {
        Markup accept = If(extension is not null, H($" accept=\"{extension}\""));
        return H(
            $"""
            <form method="post" action="{action}" enctype="multipart/form-data">
            <label class="field"><span>{label}</span><input type="file" name="{field}"{accept} required></label>
            {Actions(Button(Say($"Upload")))}</form>
            """
        );
    }
}
