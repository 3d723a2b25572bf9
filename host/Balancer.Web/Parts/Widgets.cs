namespace Balancer.Web;

/// <summary>The small pieces that all pages share.</summary>
internal static class Widgets
{
    public static Markup Hidden(string name, string value) =>
        H($"""<input type="hidden" name="{name}" value="{value}">""");

    /// <summary>Numbers are text too: a number field would refuse a decimal comma in some browsers.</summary>
    public static Markup Field(
        Phrase label,
        string name,
        Phrase? value = null,
        bool isNumber = true,
        Phrase? hint = null
    ) =>
        H(
            $"""
            <label class="field"><span>{label}{If(
                hint is not null,
                H($"<small>{hint}</small>")
            )}</span><input name="{name}" value="{value}" inputmode="{(
                isNumber ? "decimal" : "text"
            )}" autocomplete="off"></label>
            """
        );

    public static Markup Select(
        Phrase label,
        string name,
        IEnumerable<(string Value, Phrase Text)> options,
        string? chosen = null
    ) =>
        H(
            $"""
            <label class="field"><span>{label}</span><select name="{name}">{Each(options, option =>
                H(
                    $"""<option value="{option.Value}"{If(option.Value == chosen, H($" selected"))}>{option.Text}</option>"""
                )
            )}</select></label>
            """
        );

    public static Markup Choice(
        string name,
        string value,
        Phrase label,
        bool isChosen = false,
        Markup picture = default
    ) =>
        H(
            $"""
            <label class="choice"><input type="radio" name="{name}" value="{value}" required{If(
                isChosen,
                H($" checked")
            )}>{picture}<span>{label}</span></label>
            """
        );

    public static Markup Tick(string name, Phrase label) =>
        H($"""<label class="choice"><input type="checkbox" name="{name}" value="1"><span>{label}</span></label>""");

    public static Markup Button(Phrase label, string style = "", string? name = null, string? value = "1") =>
        H(
            $"""<button class="{style}"{If(name is not null, H($" name=\"{name}\" value=\"{value}\""))}>{label}</button>"""
        );

    public static Markup Link(string address, Phrase label, string style = "") =>
        H($"""<a class="button {style}" href="{address}">{label}</a>""");

    /// <summary>Each kind has a sign of its own, so that colour is never the only cue.</summary>
    public static Markup Note(Tone tone, Phrase text) =>
        H(
            $"""
            <p class="note {tone.ToString().ToLowerInvariant()}"><b aria-hidden="true">{tone switch
            {
                Tone.Good => "✓",
                Tone.Warning => "!",
                Tone.Danger => "✕",
                Tone.Stop => "■",
                _ => "i",
            }}</b><span>{text}</span></p>
            """
        );

    public static Markup Warnings(IEnumerable<Warning> warnings) =>
        Each(warnings, warning => Note(Tone.Warning, warning.Phrase));

    /// <summary>It scrolls sideways by itself on a narrow screen, by keyboard too.</summary>
    public static Markup Table(Phrase caption, IEnumerable<Phrase> headings, IEnumerable<IEnumerable<Phrase>> rows) =>
        H(
            $"""
            <div class="table" tabindex="0" role="group" aria-label="{caption}"><table>
            <thead><tr>{Each(headings, heading => H($"""<th scope="col">{heading}</th>"""))}</tr></thead>
            <tbody>{Each(rows, row => H($"<tr>{Each(row, cell => H($"<td>{cell}</td>"))}</tr>"))}</tbody></table></div>
            """
        );
}

internal enum Tone
{
    Plain,
    Good,
    Warning,
    Danger,
    Stop,
}
