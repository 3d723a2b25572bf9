using Balancer.Bench;
using Balancer.Files;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The set-up of a new job, shown and read. The style sheet hides the questions that earlier answers make needless.</summary>
internal static class SetUpPage
{
    private static Phrase Holes => Say($"Holes or blades");

    private static Phrase Radius => Say($"Radius of the weights in mm");

    private static Phrase Stock => Say($"Masses at hand");

    private static Phrase Speed => Say($"Speed in rpm");

    private static Phrase RotorMass => Say($"Rotor's mass in kg");

    private static Phrase Grade => Say($"Balance grade to reach");

    public static Markup Of(PageRequest visit, Workshop shop) =>
        Frame.Page(
            visit,
            Say($"Set up a job"),
            H(
                $"""
        <form method="post" action="/new" class="set-up">{Hidden("file", visit["file"])}
        {Field(Say($"Machine's name"), "name", visit["file"], isNumber: false)}
        <fieldset><legend>{Say($"Where do the readings come from?")}</legend><div class="choices">
        {If(shop.Instrument is not null, Choice("source", "instrument", Say($"The instrument"), true))}
        {Choice("source", "typed", Say($"Another meter: I type them"), shop.Instrument is null)}{Choice("source", "bench", Say($"The virtual bench"))}</div></fieldset>
        <fieldset><legend>{Say($"Is there a once-a-turn mark and a sensor that sees it?")}</legend><div class="choices">
        {Choice("key", "yes", Say($"Yes, so there is phase"), true)}{Choice("key", "no", Say($"No: amplitudes alone, with more runs"))}</div></fieldset>
        <fieldset class="if-typed if-key"><legend>{Say($"If the vibration peaks later after the mark, your meter's phase…")}</legend><div class="choices">
        {Choice("phase", "0", Say($"rises (a lag, as on most meters)"), true)}{Choice("phase", "1", Say($"falls (a lead)"))}</div></fieldset>
        <fieldset><legend>{Say($"Where can weights go?")}</legend><div class="choices">
        {Choice("planes", "1", Say($"One plane: a narrow disc or fan"))}{Choice("planes", "2", Say($"Two planes: a long rotor"), true)}</div></fieldset>
        <fieldset><legend>{Say($"Face the rotor from where you will fit the weights. Which way does it turn?")}</legend><div class="pair">
        {Each(Enum.GetValues<Turning>(), way => Choice("turns", Invariant($"{(int)way}"), TurnPictures.Name(way), picture: TurnPictures.Turns(way)))}</div></fieldset>
        <fieldset><legend>{Say($"Mark one hole as number 1. From the same place, which way do your numbers go?")}</legend><div class="pair">
        {Each(Enum.GetValues<Turning>(), way => Choice("numbers", Invariant($"{(int)way}"), TurnPictures.Name(way), picture: TurnPictures.Numbers(way)))}</div></fieldset>
        <div class="if-real">
        <div class="pair">{Each([0, 1], plane => H($"""
            <div class="{(plane == 1 ? "if-two" : "")}">{Field(Say($"{Holes} in plane {plane + 1}"), Invariant($"holes{plane}"), hint: Say($"Empty if a weight can go anywhere"))}</div>
            """))}</div>
        {Field(Speed, "rpm", hint: Say($"Needed only if the instrument has no mark to see"))}
        <details><summary>{Say($"More: a proposed trial weight, your stock, a tolerance")}</summary>
        {Field(RotorMass, "kg")}{Field(Grade, "grade", hint: Say($"6.3 for fans and pumps, 2.5 for turbines"))}
        {Each([0, 1], plane => H($"""
            <fieldset class="{(plane == 1 ? "if-two" : "")}"><legend>{Say($"Plane {plane + 1}")}</legend>{Field(Say($"Its name"), Invariant($"plane{plane}"), isNumber: false)}
            {Field(Radius, Invariant($"radius{plane}"))}{Field(Stock, Invariant($"stock{plane}"), isNumber: false, hint: Say($"Like 5 10 20x2, for only two of 20. Three pieces at most are used"))}</fieldset>
            """))}
        <div class="pair">{Select(Say($"Unit of mass"), "mass", Plain("g", "oz", "kg", "mg", "lb"))}
        {Select(Say($"Unit of vibration"), "unit", Plain(Units.MmPerSecondRms, "mm/s peak", "in/s peak", "um pp", "mil pp", "g peak", "m/s2 rms"))}</div>
        </details></div>
        <div class="actions">{Button(Say($"Start the job"), "primary")}</div></form>
        """
            )
        );

    public static Job Read(PageRequest visit, int benchSeed)
    {
        int planes = TypedText.Whole(visit["planes"], 1, 2);
        var (turns, numbers) = ((Turning)visit.Index("turns", 2), (Turning)visit.Index("numbers", 2));
        bool hasKey = visit["key"] == "yes",
            isTyped = visit["source"] == "typed";
        Job job =
            visit["source"] == "bench"
                ? StartActions.Virtual(new VirtualBench(planes == 2 ? "rotor" : "disc", benchSeed))
                : Real(visit, planes, needsSpeed: !hasKey && !isTyped);
        return job with
        {
            Name = visit.Has("name") ? visit["name"] : job.Name,
            Keyphasor = hasKey,
            Conventions = new Conventions(
                isTyped && hasKey ? (PhaseSense)visit.Index("phase", 2) : PhaseSense.Lag,
                Conventions.SenseOf(turns, numbers)
            ),
            Planes = [.. job.Planes.Select(plane => plane with { Turns = turns })],
        };
    }

    private static IEnumerable<(string, Phrase)> Plain(params string[] options) =>
        options.Select(option => (option, (Phrase)option));

    private static Job Real(PageRequest visit, int planes, bool needsSpeed) =>
        new(
            [.. Enumerable.Range(0, planes).Select(point => Say($"bearing {"AB"[point]}").Shown())],
            [.. Enumerable.Range(0, planes).Select(plane => ReadPlane(visit, plane))]
        )
        {
            Name = Say($"Machine").Shown(),
            MassUnit = visit["mass"],
            VibrationUnit = visit["unit"],
            Rotor = new Rotor
            {
                ServiceRpm = needsSpeed
                    ? visit.Read("rpm", Speed, TypedText.Rpm)
                    : visit.Optional("rpm", Speed, TypedText.Rpm),
                MassKg = visit.Optional("kg", RotorMass, TypedText.PositiveNumber),
                Grade = visit.Optional("grade", Grade, TypedText.Grade),
            },
        };

    private static Plane ReadPlane(PageRequest visit, int plane)
    {
        string Named(string field) => field + Invariant($"{plane}");

        StockItem[] stock = visit.Has(Named("stock")) ? visit.Read(Named("stock"), Stock, TypedText.Stock) : [];
        return new Plane(visit.Has(Named("plane")) ? visit[Named("plane")] : $"{"AB"[plane]}")
        {
            Holes = Plane.EvenHoles(
                (int)(visit.Optional(Named("holes"), Holes, text => TypedText.Whole(text, 0, JobRules.MostHoles)) ?? 0)
            ),
            RadiusMm = visit.Optional(Named("radius"), Radius, TypedText.PositiveNumber),
            Stock = stock,
            MaxPieces = stock.Length > 0 ? 3 : null,
        };
    }
}
