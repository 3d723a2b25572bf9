using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Rotors;
using Balancer.Signals;
using Balancer.Web;

namespace Balancer.App;

internal sealed class RotorCommand(Terminal terminal)
{
    private const double FastestRpm = 1e7;

    private readonly Argument<string> _model = new("MODEL") { Description = "A rotor model" };
    private readonly Option<double?> _top = CommonOptions.Positive("--max-rpm", "N", "The top speed");
    private readonly Option<int?> _steps = CommonOptions.Count(
        "--steps",
        "How many speeds [default: 100 for a Campbell diagram, 300 for a response]",
        2,
        10_000
    );
    private readonly Option<double[]> _speeds = CommonOptions.Numbers("--rpm", "A,B", "The speeds");
    private readonly ViewOutput _output = new(terminal);

    public Command Build() =>
        new(
            "rotor",
            "Work with a finite-element model of a flexible rotor. Example: balancer rotor modes examples/flexible-rig.toml"
        )
        {
            Modes(),
            Campbell(),
            Response(),
            Rank(),
            Job(),
            OptimizeCommand.Build(terminal),
        };

    public static double[] Speeds(double[]? given) =>
        given is { Length: > 0 } && given.All(rpm => rpm is >= 0 and <= FastestRpm)
            ? given
            : throw new BadInputException(Say($"Give speeds from 0 to {FastestRpm:0} rpm, like --rpm 1500,3000."));

    private Command Sub(
        string name,
        string description,
        IEnumerable<Option> options,
        Action<ParseResult, ShaftModel> act
    )
    {
        var command = new Command(name, description) { _model }.With(options);
        command.SetAction(parsed =>
        {
            _output.Check(parsed, parsed.GetRequiredValue(_model));
            act(parsed, ModelFile.Read(parsed.GetRequiredValue(_model)));
        });
        return command;
    }

    private double Top(ParseResult parsed, ShaftModel model) =>
        Speeds([
            parsed.GetValue(_top)
                ?? model.ServiceRpm
                ?? throw new BadInputException(Say($"Give the top speed with --max-rpm.")),
        ])[0];

    private Command Modes()
    {
        var count = CommonOptions.Count("--count", "How many modes [default: 12]", 1, 40);
        return Sub(
            "modes",
            "Natural frequencies, damping, whirl and shapes. Example: balancer rotor modes examples/flexible-rig.toml --rpm 3000",
            [_speeds, count, .. _output.All],
            (parsed, model) =>
            {
                double rpm = parsed.GetValue(_speeds) is { Length: > 0 } given
                    ? (Speeds(given) is [var only] ? only : throw new BadInputException(Say($"Give one speed.")))
                    : 0;
                _output.Show(parsed, RotorViews.Modes(model, rpm, parsed.GetValue(count) ?? 12), () => []);
            }
        );
    }

    private Command Campbell() =>
        Sub(
            "campbell",
            "Natural frequencies against speed, and the critical speeds. Example: balancer rotor campbell examples/flexible-rig.toml --max-rpm 9000",
            [_top, _steps, .. _output.All],
            (parsed, model) =>
                _output.Show(
                    parsed,
                    RotorViews.Campbell(model, Top(parsed, model), parsed.GetValue(_steps) ?? 100),
                    () => []
                )
        );

    private Command Response() =>
        Sub(
            "response",
            "What the probes read of the model's unbalance and bow. Example: balancer rotor response examples/flexible-rig.toml --rpm 1000,3000",
            [_speeds, _top, _steps, .. _output.All],
            (parsed, model) =>
            {
                double[] speeds =
                    parsed.GetValue(_speeds) is not { Length: > 0 } given
                        ? RotorViews.EvenSpeeds(Top(parsed, model), parsed.GetValue(_steps) ?? 300)
                    : parsed.GetValue(_top) is null ? Speeds(given)
                    : throw new BadInputException(Say($"Give --rpm or --max-rpm, not both."));
                Sweep sweep = RotorViews.Swept(model, speeds);
                Warning[] unstable =
                [
                    .. ModeShape.OfStability(
                        model.Bearings.All(each => each.Stiffness.Xy == each.Stiffness.Yx)
                            ? []
                            : ModeShape
                                .Lowest(new Structure(model), speeds.Max(), 12)
                                .Select(each => (speeds.Max(), each.Mode))
                    ),
                ];
                _output.Show(
                    parsed,
                    RotorViews.Response(sweep) with
                    {
                        Warnings = unstable,
                    },
                    () => [],
                    ViewTables.Of(sweep)
                );
            }
        );

    private Command Rank()
    {
        var json = CommonOptions.Json();
        return Sub(
            "rank",
            "Which planes, probes and speeds to balance with. Example: balancer rotor rank examples/flexible-rig.toml",
            [_top, json],
            (parsed, model) =>
            {
                Planning.Description(model);
                var (planes, probes, speeds) = Planning.Rank(
                    ModeSet.Of(model with { Probes = [.. model.Probes.Select(probe => probe with { Direction = 0 })] }),
                    Top(parsed, model)
                );
                if (parsed.GetValue(json))
                {
                    static JsonArray Listing(Ranked[] all) =>
                        all.ToJson(each => new JsonObject
                        {
                            ["name"] = each.Name,
                            ["adds"] = each.Adds,
                            ["shares"] = each.Shares.ToJson(share => share),
                        });

                    JsonArray byMode = speeds.ToJson(each => new JsonObject
                    {
                        ["mode"] = each.Mode,
                        ["critical_rpm"] = each.CriticalRpm,
                        ["rpm"] = each.Rpm,
                        ["share"] = each.Share,
                    });
                    terminal.Json(
                        new JsonObject
                        {
                            ["planes"] = Listing(planes),
                            ["probes"] = Listing(probes),
                            ["speeds"] = byMode,
                        },
                        []
                    );
                    return;
                }

                terminal.Line(
                    Say(
                        $"Best first, with each mode's deflection there against its largest. One that adds under 0.2 is not worth having."
                    )
                );
                foreach (var (kind, all) in new[] { ("plane", planes), ("probe", probes) })
                {
                    terminal.Table(
                        all.Select(each =>
                                (Phrase[])
                                    [
                                        each.Name,
                                        Say($"{each.Adds:0.00}"),
                                        .. each.Shares.Select(share => Say($"{share:0.00;-0.00;0.00}")),
                                    ]
                            )
                            .Prepend([kind, "adds", .. speeds.Select(each => Say($"mode {each.Mode}"))])
                    );
                }

                terminal.Lines(
                    speeds.Select(each =>
                        Say(
                            $"Mode {each.Mode} is critical at {each.CriticalRpm:0} rpm. Balance it at {each.Rpm:0} rpm, where it is {100 * each.Share:0} % of the response."
                        )
                    ),
                    ""
                );
            }
        );
    }

    private Command Job()
    {
        var path = new Option<string>("--out")
        {
            Description = "The job file to create",
            HelpName = "JOB",
            Required = true,
        };
        var json = CommonOptions.Json();
        return Sub(
            "job",
            "Begin a job with the model's coefficients, and no trial run. Example: balancer rotor job examples/flexible-rig.toml --rpm 1100,5000 --out rig.toml",
            [_speeds, path, json],
            (parsed, model) =>
            {
                Planning.Description(model);
                double[] speeds = Speeds(parsed.GetValue(_speeds));
                JobFile.Create(
                    parsed.GetRequiredValue(path),
                    speeds.Min() >= JobRules.LeastRpm
                        ? Planning.JobOf(model, speeds)
                        : throw new BadInputException(Say($"A balancing speed cannot be 0."))
                );
                if (parsed.GetValue(json))
                {
                    terminal.Json(new JsonObject { ["job"] = parsed.GetValue(path) }, []);
                    return;
                }

                terminal.Line(
                    Say(
                        $"Saved {parsed.GetValue(path)}. It holds only if the zero mark faces x at the key's edge, and each sensor reads positive along its probe's direction."
                    )
                );
            }
        );
    }
}
