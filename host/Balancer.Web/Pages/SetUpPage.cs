using static Balancer.Web.Forms;
using static Balancer.Web.SetUpForm;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The set-up of a new job. The style sheet hides the questions that earlier answers make needless.</summary>
internal static class SetUpPage
{
    private static readonly string[] MassUnitNames = ["g", "oz", "kg", "mg", "lb"];

    private static readonly string[] VibrationUnitNames =
    [
        Units.MmPerSecondRms,
        "mm/s peak",
        "in/s peak",
        "um pp",
        "mil pp",
        "g peak",
        "m/s2 rms",
    ];

    public static Markup Of(PageRequest request, Workshop shop)
    {
        Markup form = H(
            $"""
            <form method="post" action="/new" class="set-up">{Hidden("file", request["file"])}
            {Field(Say($"Machine's name"), "name", request["file"], isNumber: false)}
            {Source(hasInstrument: shop.Instrument.Found is not null)}
            {Phase()}
            {Planes()}
            {Directions()}
            <div class="if-real">
            {RealMachine()}</div>
            {Actions(Button(Say($"Start the job"), "primary"))}</form>
            """
        );
        return Frame.Page(request, Say($"Set up a job"), form);
    }

    private static Markup Question(Phrase question, params Markup[] choices) =>
        H($"<fieldset>{Asking(question, choices)}</fieldset>");

    private static Markup Asking(Phrase question, params Markup[] choices) =>
        H($"""<legend>{question}</legend><div class="choices">{Lines(choices)}</div>""");

    private static Markup Source(bool hasInstrument) =>
        Question(
            Say($"Where do the readings come from?"),
            If(hasInstrument, Choice("source", "instrument", Say($"The instrument"), isChosen: true)),
            Choice("source", "typed", Say($"Another meter: I type them"), isChosen: !hasInstrument),
            Choice("source", "bench", Say($"The virtual bench"))
        );

    private static Markup Phase()
    {
        Markup key = Question(
            Say($"Is there a once-a-turn mark and a sensor that sees it?"),
            Choice("key", "yes", Say($"Yes, so there is phase"), isChosen: true),
            Choice("key", "no", Say($"No: amplitudes alone, with more runs"))
        );
        Markup sense = Asking(
            Say($"If the vibration peaks later after the mark, your meter's phase…"),
            Choice("phase", "0", Say($"rises (a lag, as on most meters)"), isChosen: true),
            Choice("phase", "1", Say($"falls (a lead)"))
        );
        return H($"""{key}<fieldset class="if-typed if-key">{sense}</fieldset>""");
    }

    private static Markup Planes() =>
        Question(
            Say($"Where can weights go?"),
            Choice("planes", "1", Say($"One plane: a narrow disc or fan")),
            Choice("planes", "2", Say($"Two planes: a long rotor"), isChosen: true)
        );

    private static Markup Directions()
    {
        Phrase turns = Say($"Face the rotor from where you will fit the weights. Which way does it turn?");
        Phrase numbers = Say($"Mark one hole as number 1. From the same place, which way do your numbers go?");
        return Lines(WhichWay(turns, "turns", TurnPictures.Turns), WhichWay(numbers, "numbers", TurnPictures.Numbers));
    }

    private static Markup WhichWay(Phrase question, string field, Func<Turning, Markup> picture)
    {
        Markup Way(Turning way) =>
            Choice(field, Invariant($"{(int)way}"), TurnPictures.Name(way), picture: picture(way));

        return H($"<fieldset><legend>{question}</legend>{Pair(Each(Enum.GetValues<Turning>(), Way))}</fieldset>");
    }

    private static Markup RealMachine()
    {
        Markup massUnit = Select(Say($"Unit of mass"), "mass", Options(MassUnitNames));
        Markup vibrationUnit = Select(Say($"Unit of vibration"), "unit", Options(VibrationUnitNames));
        var planes = Enumerable.Range(0, MostPlanes);
        return H(
            $"""
            {Pair(Each(planes, Holes))}
            {Field(SpeedLabel, "rpm", hint: Say($"Needed only if the instrument has no mark to see"))}
            <details><summary>{Say($"More: a proposed trial weight, your stock, a tolerance")}</summary>
            {Field(RotorMassLabel, "kg")}
            {Field(GradeLabel, "grade", hint: Say($"6.3 for fans and pumps, 2.5 for turbines"))}
            {Each(planes, PlaneDetails)}
            {Pair(massUnit, vibrationUnit)}
            </details>
            """
        );
    }

    private static Markup Holes(int plane)
    {
        Phrase label = Say($"{HolesLabel} in plane {plane + 1}");
        Markup field = Field(label, FieldOf("holes", plane), hint: Say($"Empty if a weight can go anywhere"));
        return H($"""<div class="{StyleOf(plane)}">{field}</div>""");
    }

    private static Markup PlaneDetails(int plane)
    {
        Phrase stockHint = Say($"Like 5 10 20x2, for only two of 20. Three pieces at most are used");
        return H(
            $"""
            <fieldset class="{StyleOf(plane)}"><legend>{Say($"Plane {plane + 1}")}</legend>
            {Field(Say($"Its name"), FieldOf("plane", plane), isNumber: false)}
            {Field(RadiusLabel, FieldOf("radius", plane))}
            {Field(StockLabel, FieldOf("stock", plane), isNumber: false, hint: stockHint)}</fieldset>
            """
        );
    }

    private static string StyleOf(int plane) => plane == 0 ? "" : "if-two";
}
