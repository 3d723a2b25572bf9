using Balancer.Files;

namespace Balancer.App;

/// <summary>The questions that begin a new job.</summary>
internal sealed class SetUpDialogue(Terminal terminal, Prompts prompts, Station? station)
{
    public Job Ask(string usualName, bool noKey)
    {
        terminal.Line(Say($"== Set-up =="));
        terminal.Line(Say($"Enter takes the answer in brackets; q stops."));
        string name = prompts.Text(Say($"Machine's name"), usualName);
        bool keyphasor =
            !noKey
            && prompts.Confirm(
                station is null ? Say($"Does your meter read phase?") : Say($"Is a keyphasor fitted?"),
                usual: true
            );
        var phase = (PhaseSense)(
            station is null && keyphasor
                ? prompts.Choose(Say($"Does it show phase as a lag or a lead? Its manual says"), 0, "lag", "lead")
                : 0
        );
        string? unit = station is null ? prompts.Text(Say($"Unit of its readings"), Units.MmPerSecondRms) : null;

        int channels = station?.Identity.ChannelNames.Length ?? JobRules.MostPoints;
        int planeCount = prompts.Whole(
            Say($"How many planes take weights?"),
            keyphasor ? Math.Min(2, channels) : 1,
            1,
            Math.Min(channels, keyphasor ? JobRules.MostPlanes : AmplitudeFit.MostPlanes)
        );
        int pointCount = prompts.Whole(
            Say($"How many points are measured?"),
            planeCount,
            planeCount,
            Math.Min(channels, keyphasor ? JobRules.MostPoints : AmplitudeFit.MostRows)
        );
        List<string> points = [];
        while (points.Count < pointCount)
        {
            string? channel = station?.Identity.ChannelNames[points.Count];
            points.Add(
                NewName(
                    channel is null
                        ? Say($"Name of point {points.Count + 1}")
                        : Say($"Name of the point on channel {channel}"),
                    channel ?? Invariant($"S{points.Count + 1}"),
                    points
                )
            );
        }

        List<Plane> planes = [];
        while (planes.Count < planeCount)
        {
            planes.Add(AskPlane(planes));
        }

        terminal.Line(
            Say(
                $"Angles and hole numbers start from a zero mark, with hole 1 on it. Look at the rotor from one end, and note which way it turns."
            )
        );
        var angles = (AngleSense)
            prompts.Choose(Say($"Do your numbers rise against that turning, or with it?"), 0, "against", "with");
        var job = new Job(points, planes)
        {
            Name = name,
            Keyphasor = keyphasor,
            Conventions = new Conventions(phase, angles),
            VibrationUnit = unit,
            MassUnit = prompts.Text(Say($"Unit of the weights"), "g"),
            Rotor = new Rotor
            {
                ServiceRpm =
                    keyphasor || station is null
                        ? prompts.Optional(Say($"Speed in rpm"), TypedText.Rpm)
                        : prompts.Ask(Say($"Speed in rpm, to within 5 %"), null, TypedText.Rpm),
                MassKg = prompts.Optional(Say($"Rotor's mass in kg")),
            },
        };
        return prompts.Confirm(
            Say($"Set up more: a stock of weights, drilling, several speeds, a tolerance?"),
            usual: false
        )
            ? new ExtrasDialogue(terminal, prompts).Ask(job)
            : job;
    }

    private Plane AskPlane(List<Plane> earlier) =>
        new(
            NewName(
                Say($"Name of plane {earlier.Count + 1}"),
                Invariant($"P{earlier.Count + 1}"),
                [.. earlier.Select(plane => plane.Name)]
            )
        )
        {
            Holes = Plane.EvenHoles(
                prompts.Whole(
                    Say($"  Its evenly spaced holes or blades (0 if a weight can go anywhere)"),
                    0,
                    0,
                    JobRules.MostHoles
                )
            ),
            RadiusMm = prompts.Optional(Say($"  Radius of its weights in mm"), text =>
                TypedText.PositiveNumber(text) is >= JobRules.LeastRadiusMm and var mm
                    ? mm
                    : throw new BadInputException(
                        Say($"That is under {JobRules.LeastRadiusMm} mm. Type millimetres, not metres.")
                    )
            ),
        };

    private string NewName(Phrase question, string usual, List<string> taken)
    {
        string name = prompts.Text(question, usual);
        while (taken.Contains(name))
        {
            name = prompts.Text(Say($"That name is taken. Another"), usual);
        }

        return name;
    }
}
