using System.Text.Json.Nodes;
using Balancer.Signals;

namespace Balancer.Rotors;

/// <summary>What a model says, as charts, sentences and figures.</summary>
public static class RotorViews
{
    private const int ShapesDrawn = 6;

    public static View Modes(ShaftModel model, double rpm, int count)
    {
        var structure = new Structure(model);
        ModeShape[] modes = ModeShape.Lowest(structure, rpm, count);
        Phrase Title(ModeShape each, int i) => Say($"Mode {i + 1}: {each.Mode.Hertz:0.0#} Hz, {Name(each.Whirl)}");

        return new View(
            [
                Outline(model),
                .. modes
                    .Take(ShapesDrawn)
                    .Select(
                        (each, i) =>
                            new Chart(
                                Title(each, i),
                                "mm",
                                "",
                                [new("", [.. structure.Nodes.Zip(each.Deflections, (at, size) => (1000 * at, size))])]
                            )
                            {
                                Marks = Marks(model),
                            }
                    ),
            ],
            [.. modes.Select((each, i) => Say($"{Title(each, i)}, damping {Percent(each.Mode.DampingRatio)} %"))]
        )
        {
            Figures =
            {
                ["nodes_mm"] = structure.Nodes.ToJson(at => Math.Round(1000 * at, 6)),
                ["modes"] = modes.ToJson(each => new JsonObject
                {
                    ["hz"] = each.Mode.Hertz,
                    ["damped_hz"] = each.Mode.Root.Imaginary / Math.Tau,
                    ["damping_ratio"] = each.Mode.DampingRatio,
                    ["whirl"] = Key(each.Whirl),
                    ["shape"] = each.Deflections.ToJson(size => size),
                }),
            },
            Warnings = [.. ModeShape.OfStability(modes.Select(each => (rpm, each.Mode)))],
        };
    }

    public static View Campbell(ShaftModel model, double topRpm, int speeds)
    {
        var found = Rotors.Campbell.Of(new Structure(model), topRpm, speeds);
        Curve[] curves =
        [
            .. found.Branches.Select(branch => new Curve(
                Name(branch.Whirl),
                [.. found.Rpm.Zip(branch.Modes, (rpm, mode) => (rpm, mode.Hertz))]
            )),
            new("1x", [(0, 0), (topRpm, topRpm / 60)]),
        ];
        return new View(
            [
                new Chart(Say($"Campbell diagram"), "rpm", "Hz", curves)
                {
                    Kind = ChartKind.Tall,
                    Dots = [.. found.Criticals.Select(each => (each.Rpm, each.Rpm / 60, ""))],
                },
            ],
            [
                .. found
                    .Criticals.Select(each =>
                        Say(
                            $"Critical speed at {each.Rpm:0} rpm, {Name(each.Whirl)}, damping {Percent(each.DampingRatio)} %"
                        )
                    )
                    .DefaultIfEmpty(Say($"No critical speed shows in this range.")),
            ]
        )
        {
            Figures =
            {
                ["critical_rpm"] = found.Criticals.ToJson(each => each.Rpm),
                ["critical_whirl"] = found.Criticals.ToJson(each => Key(each.Whirl)),
                ["rpm"] = found.Rpm.ToJson(rpm => rpm),
                ["branches"] = found.Branches.ToJson(branch => new JsonObject
                {
                    ["whirl"] = Key(branch.Whirl),
                    ["hz"] = branch.Modes.ToJson(mode => mode.Hertz),
                    ["damping_ratio"] = branch.Modes.ToJson(mode => mode.DampingRatio),
                }),
            },
            Warnings = [.. found.Warnings],
        };
    }

    /// <summary>In micrometres, zero-to-peak.</summary>
    public static Sweep Swept(ShaftModel model, double[] speeds)
    {
        if (model.Probes.Count == 0 || (model.Unbalances.Count == 0 && model.Bow == 0))
        {
            throw new BadInputException(
                Say($"For a response, the model needs a [[probe]], and an [[unbalance]] or a [bow].")
            );
        }

        var response = new Response(new Structure(model), speeds.Max());
        return new Sweep(
            [
                .. speeds.Select(rpm => new SweepPoint(
                    0,
                    rpm,
                    1,
                    [
                        .. model.Probes.Zip(response.At(rpm), (probe, metres) =>
                            new ChannelMeasurement(
                                probe.Name,
                                0,
                                [default(Conventions).ToReading(new VibrationVector(1e6 * metres))]
                            )
                        ),
                    ]
                )),
            ],
            InG: false,
            []
        );
    }

    public static View Response(Sweep sweep)
    {
        Curve Along(int probe, Func<Reading, double> part) =>
            new(
                "",
                [
                    .. sweep
                        .Points.OrderBy(point => point.Rpm)
                        .Select(point => (point.Rpm, part(point.Channels[probe].First))),
                ]
            );

        // Of many speeds, only the highest reading is put in words.
        IEnumerable<SweepPoint> Told(int probe) =>
            sweep.Points.Count <= 12
                ? sweep.Points
                : [sweep.Points.MaxBy(point => point.Channels[probe].First.Amplitude)!];
        return new View(
            [
                .. sweep.Names.SelectMany(
                    (name, i) =>
                        new Chart[]
                        {
                            new(
                                Say($"1x of {name}"),
                                "rpm",
                                Say($"{"um"} peak"),
                                [Along(i, reading => reading.Amplitude)]
                            ),
                            new(
                                Say($"Phase of {name}"),
                                "rpm",
                                Say($"lag in degrees"),
                                [Along(i, reading => reading.Phase!.Value)]
                            )
                            {
                                Kind = ChartKind.Phase,
                            },
                        }
                ),
            ],
            [
                .. sweep.Names.SelectMany(
                    (name, i) =>
                        Told(i)
                            .Select(point =>
                                Say(
                                    $"{name} at {point.Rpm:0} rpm: {Figure(point.Channels[i].First.Amplitude)} um peak, lag {Degrees(point.Channels[i].First.Phase!.Value)}"
                                )
                            )
                ),
            ]
        )
        {
            Figures =
            {
                ["probes"] = sweep
                    .Names.Index()
                    .ToJson(probe => new JsonObject
                    {
                        ["name"] = probe.Item,
                        ["readings"] = sweep.Points.ToJson(point => new JsonObject
                        {
                            ["rpm"] = point.Rpm,
                            ["amplitude_um"] = point.Channels[probe.Index].First.Amplitude,
                            ["phase"] = point.Channels[probe.Index].First.Phase,
                        }),
                    }),
            },
        };
    }

    public static double[] EvenSpeeds(double topRpm, int count) =>
        [.. Enumerable.Range(1, count).Select(i => topRpm * i / count)];

    public static Chart Outline(ShaftModel model)
    {
        double end = 0;
        (double X, double Y)[] top =
        [
            .. model.Sections.SelectMany(section =>
                new[] { (end, 500 * section.Diameter), (end += 1000 * section.Length, 500 * section.Diameter) }
            ),
        ];
        return new Chart(
            Say($"The shaft; ▲ is a bearing, ● a disc"),
            "mm",
            "mm",
            [new("", [.. top, .. top.Reverse().Select(point => (point.X, -point.Y)), top[0]])]
        )
        {
            Marks = Marks(model),
        };
    }

    private static (double, Phrase)[] Marks(ShaftModel model) =>
        [.. model.Bearings.Select(each => (1000 * each.At, "▲")), .. model.Discs.Select(each => (1000 * each.At, "●"))];

    private static Phrase Percent(double share) => Figure(Math.Round(100 * share, 3) + 0.0);

    private static string Key(Whirl whirl) => whirl.ToString().ToLowerInvariant();

    private static Phrase Name(Whirl whirl) =>
        whirl switch
        {
            Whirl.Forward => Say($"forward whirl"),
            Whirl.Backward => Say($"backward whirl"),
            _ => Say($"in one plane"),
        };
}
