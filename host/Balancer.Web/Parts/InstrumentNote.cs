using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>Whether there is an instrument on a port, with the button that looks for one.</summary>
internal static class InstrumentNote
{
    public static Markup Of(PageRequest request, PortInstrument instrument)
    {
        if (instrument.Found is { IsLost: false } found)
        {
            return Note(Tone.Good, Say($"The instrument is on {found.Source.Port}."));
        }

        Markup why = If(
            instrument.Absence is not null,
            H($"<details><summary>{Say($"Why not?")}</summary><p>{instrument.Absence}</p></details>")
        );
        return Forms.Lines(Note(Tone.Plain, StateOf(instrument)), why, SearchButton(request, instrument));
    }

    public static Markup SearchButton(PageRequest request, PortInstrument instrument)
    {
        Phrase label = instrument.WasSought ? Say($"Look for it again") : Say($"Look for the instrument");
        return H(
            $"""<form method="post" action="/search">{Hidden("back", request.Here)}{Button(label, "small")}</form>"""
        );
    }

    private static Phrase StateOf(PortInstrument instrument)
    {
        if (instrument.IsBeingSought)
        {
            return Say($"Looking for the instrument…");
        }

        if (instrument.WasSought)
        {
            return Say($"No instrument is attached. You can type readings from any other meter.");
        }

        return Say($"If the instrument is plugged in, look for it. You can also type readings from any other meter.");
    }
}
