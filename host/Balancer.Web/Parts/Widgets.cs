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
    )
    {
        string keyboard = isNumber ? "decimal" : "text";
        Markup smallPrint = If(hint is not null, H($"<small>{hint}</small>"));
        Markup input = H($"""<input name="{name}" value="{value}" inputmode="{keyboard}" autocomplete="off">""");
        return H($"""<label class="field"><span>{label}{smallPrint}</span>{input}</label>""");
    }

    public static Markup Select(
        Phrase label,
        string name,
        IEnumerable<(string Value, Phrase Text)> options,
        string? chosen = null
    )
    {
        Markup list = Each(options, option => Option(option.Value, option.Text, isChosen: option.Value == chosen));
        return H($"""<label class="field"><span>{label}</span><select name="{name}">{list}</select></label>""");
    }

    public static Markup Choice(
        string name,
        string value,
        Phrase label,
        bool isChosen = false,
        Markup picture = default
    )
    {
        Markup state = If(isChosen, H($" checked"));
        Markup input = H($"""<input type="radio" name="{name}" value="{value}" required{state}>""");
        return H($"""<label class="choice">{input}{picture}<span>{label}</span></label>""");
    }

    public static Markup Tick(string name, Phrase label) =>
        H($"""<label class="choice"><input type="checkbox" name="{name}" value="1"><span>{label}</span></label>""");

    public static Markup Button(Phrase label, string style = "", string? name = null, string? value = "1")
    {
        Markup field = If(name is not null, H($" name=\"{name}\" value=\"{value}\""));
        return H($"""<button class="{style}"{field}>{label}</button>""");
    }

    public static Markup Link(string address, Phrase label, string style = "") =>
        H($"""<a class="button {style}" href="{address}">{label}</a>""");

    public static Markup Note(Tone tone, Phrase text)
    {
        string style = tone.ToString().ToLowerInvariant();
        return H($"""<p class="note {style}"><b aria-hidden="true">{SignOf(tone)}</b><span>{text}</span></p>""");
    }

    public static Markup Warnings(IEnumerable<Warning> warnings) =>
        Each(warnings, warning => Note(Tone.Warning, warning.Phrase));

    /// <summary>What goes inside a ul or an ol.</summary>
    public static Markup ListItems(IEnumerable<Phrase> lines) => Each(lines, line => H($"<li>{line}</li>"));

    /// <summary>It scrolls sideways by itself on a narrow screen, by keyboard too.</summary>
    public static Markup Table(Phrase caption, IEnumerable<Phrase> headings, IEnumerable<IEnumerable<Phrase>> rows)
    {
        Markup head = Each(headings, heading => H($"""<th scope="col">{heading}</th>"""));
        Markup body = Each(rows, TableRow);
        return H(
            $"""
            <div class="table" tabindex="0" role="group" aria-label="{caption}"><table>
            <thead><tr>{head}</tr></thead>
            <tbody>{body}</tbody></table></div>
            """
        );
    }

    private static Markup Option(string value, Phrase text, bool isChosen)
    {
        Markup state = If(isChosen, H($" selected"));
        return H($"""<option value="{value}"{state}>{text}</option>""");
    }

    /// <summary>Each kind has a sign of its own, so that colour is never the only cue.</summary>
    private static string SignOf(Tone tone) =>
        tone switch
        {
            Tone.Good => "✓",
            Tone.Warning => "!",
            Tone.Danger => "✕",
            Tone.Stop => "■",
            _ => "i",
        };

    private static Markup TableRow(IEnumerable<Phrase> row)
    {
        Markup cells = Each(row, cell => H($"<td>{cell}</td>"));
        return H($"<tr>{cells}</tr>");
    }
}
