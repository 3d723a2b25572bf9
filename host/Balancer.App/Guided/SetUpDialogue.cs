using Balancer.Files;

namespace Balancer.App;

/// <summary>Asks the questions that begin a new job.</summary>
/// <param name="terminal">Where it talks.</param>
/// <param name="source">Null if all readings are typed.</param>
internal sealed class SetUpDialogue(Terminal terminal, IReadingSource? source)
{
    private readonly Prompts _prompts = new(terminal);

    public Job Ask(string usualName, bool hasNoKey)
    {
        terminal.Line(Say($"== Set-up =="));
        terminal.Line(Say($"Enter takes the answer in brackets; q stops."));
        JobSetUp setUp = AskReadings(usualName, hasNoKey);
        string? vibrationUnit = setUp.IsTyped
            ? _prompts.Text(Say($"Unit of its readings"), Units.MmPerSecondRms)
            : null;

        int planeCount = _prompts.Whole(Say($"How many planes take weights?"), setUp.UsualPlanes, 1, setUp.MostPlanes);
        int pointCount = _prompts.Whole(
            Say($"How many points are measured?"),
            planeCount,
            planeCount,
            setUp.MostPoints
        );
        List<string> points = AskPoints(pointCount);
        List<Plane> planes = AskPlanes(planeCount);
        setUp = setUp with { WeightAngles = AskDirection() };

        string massUnit = _prompts.Text(Say($"Unit of the weights"), "g");
        var machine = new Job(points, planes)
        {
            VibrationUnit = vibrationUnit,
            MassUnit = massUnit,
            Rotor = AskRotor(setUp),
        };
        Job job = setUp.For(machine);

        Phrase more = Say($"Set up more: a stock of weights, drilling, several speeds, a tolerance?");
        return _prompts.Confirm(more, usual: false) ? new ExtrasDialogue(terminal, job).Ask() : job;
    }

    private JobSetUp AskReadings(string usualName, bool hasNoKey)
    {
        string name = _prompts.Text(Say($"Machine's name"), usualName);
        Phrase keyQuestion = source is null ? Say($"Does your meter read phase?") : Say($"Is a keyphasor fitted?");
        bool hasKeyphasor = !hasNoKey && _prompts.Confirm(keyQuestion, usual: true);
        var setUp = new JobSetUp(IsTyped: source is null, hasKeyphasor) { Name = name };
        if (source is not null)
        {
            setUp = setUp with { Channels = source.ChannelNames.Count };
        }

        if (setUp.AsksSenseOfPhase)
        {
            string sense = _prompts.Choose(
                Say($"Does it show phase as a lag or a lead? Its manual says"),
                "lag",
                "lead"
            );
            setUp = setUp with { MeterPhase = sense == "lag" ? PhaseSense.Lag : PhaseSense.Lead };
        }

        return setUp;
    }

    private List<string> AskPoints(int count)
    {
        List<string> names = [];
        for (int number = 1; number <= count; number++)
        {
            string? channel = source?.ChannelNames[number - 1];
            Phrase question = channel is null
                ? Say($"Name of point {number}")
                : Say($"Name of the point on channel {channel}");
            names.Add(AskNewName(question, channel ?? Invariant($"S{number}"), names));
        }

        return names;
    }

    private List<Plane> AskPlanes(int count)
    {
        Phrase holesQuestion = Say($"  Its evenly spaced holes or blades (0 if a weight can go anywhere)");
        List<Plane> planes = [];
        for (int number = 1; number <= count; number++)
        {
            var taken = planes.Select(plane => plane.Name);
            string name = AskNewName(Say($"Name of plane {number}"), Invariant($"P{number}"), taken);
            int holes = _prompts.Whole(holesQuestion, usual: 0, least: 0, JobRules.MostHoles);
            double? radius = _prompts.Optional(Say($"  Radius of its weights in mm"), JobSetUp.RadiusMm);
            planes.Add(new Plane(name) { Holes = Plane.EvenHoles(holes), RadiusMm = radius });
        }

        return planes;
    }

    private AngleSense AskDirection()
    {
        terminal.Line(
            Say(
                $"""
                Angles and hole numbers start from a zero mark, with hole 1 on it. Look at the rotor from one end, and
                note which way it turns.
                """
            )
        );
        string answer = _prompts.Choose(
            Say($"Do your numbers rise against that turning, or with it?"),
            "against",
            "with"
        );
        return answer == "against" ? AngleSense.AgainstRotation : AngleSense.WithRotation;
    }

    private Rotor AskRotor(JobSetUp setUp)
    {
        double? rpm = setUp.NeedsSpeed
            ? _prompts.Ask(Say($"Speed in rpm, to within 5 %"), usual: null, TypedText.Rpm)
            : _prompts.Optional(Say($"Speed in rpm"), TypedText.Rpm);
        double? mass = _prompts.Optional(Say($"Rotor's mass in kg"), TypedText.PositiveNumber);
        return new Rotor { ServiceRpm = rpm, MassKg = mass };
    }

    private string AskNewName(Phrase question, string usual, IEnumerable<string> taken)
    {
        string name = _prompts.Text(question, usual);
        while (taken.Contains(name))
        {
            name = _prompts.Text(Say($"That name is taken. Another"), usual);
        }

        return name;
    }
}
