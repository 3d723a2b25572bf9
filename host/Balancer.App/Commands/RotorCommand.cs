using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Rotors;
using Balancer.Signals;

namespace Balancer.App;

internal sealed class RotorCommand(Terminal terminal)
{
    private const double FastestRpm = 1e7;

    private const int UsualModes = 12;
    private const int MostModes = 40;

    private const int UsualCampbellSteps = 100;
    private const int UsualResponseSteps = 300;
    private const int FewestSteps = 2;
    private const int MostSteps = 10_000;

    private readonly Argument<string> _model = new("MODEL") { Description = "A rotor model" };
    private readonly Option<double?> _top = CommonOptions.Positive("--max-rpm", "N", "The top speed");
    private readonly Option<int?> _steps = CommonOptions.Count(
        "--steps",
        "How many speeds [default: 100 for a Campbell diagram, 300 for a response]",
        FewestSteps,
        MostSteps
    );
    private readonly Option<double[]> _speeds = CommonOptions.Numbers("--rpm", "A,B", "The speeds");
    private readonly Option<int?> _count = CommonOptions.Count("--count", "How many modes [default: 12]", 1, MostModes);
    private readonly Option<string> _newJob = new("--out")
    {
        Description = "The job file to create",
        HelpName = "JOB",
        Required = true,
    };
    private readonly Option<bool> _json = CommonOptions.Json();
    private readonly ViewOutput _output = new(terminal);

    public static void CheckSpeeds(params double[] speeds)
    {
        if (speeds.Length == 0 || !speeds.All(rpm => rpm is >= 0 and <= FastestRpm))
        {
            throw new BadInputException(Say($"Give speeds from 0 to {FastestRpm:0} rpm, like --rpm 1500,3000."));
        }
    }

    public Command Build() =>
        new(
            "rotor",
            "Work with a finite-element model of a flexible rotor. "
                + "Example: balancer rotor modes examples/flexible-rig.toml"
        )
        {
            Subcommand(
                "modes",
                "Natural frequencies, damping, whirl and shapes. "
                    + "Example: balancer rotor modes examples/flexible-rig.toml --rpm 3000",
                [_speeds, _count, .. _output.All],
                ShowModes
            ),
            Subcommand(
                "campbell",
                "Natural frequencies against speed, and the critical speeds. "
                    + "Example: balancer rotor campbell examples/flexible-rig.toml --max-rpm 9000",
                [_top, _steps, .. _output.All],
                ShowCampbell
            ),
            Subcommand(
                "response",
                "What the probes read of the model's unbalance and bow. "
                    + "Example: balancer rotor response examples/flexible-rig.toml --rpm 1000,3000",
                [_speeds, _top, _steps, .. _output.All],
                ShowResponse
            ),
            Subcommand(
                "rank",
                "Which planes, probes and speeds to balance with. "
                    + "Example: balancer rotor rank examples/flexible-rig.toml",
                [_top, _json],
                ShowRanking
            ),
            Subcommand(
                "job",
                "Begin a job with the model's coefficients, and no trial run. "
                    + "Example: balancer rotor job examples/flexible-rig.toml --rpm 1100,5000 --out rig.toml",
                [_speeds, _newJob, _json],
                CreateJob
            ),
            new OptimizeCommand(terminal).Build(),
        };

    private Command Subcommand(
        string name,
        string description,
        IEnumerable<Option> options,
        Action<ParseResult, ShaftModel> run
    )
    {
        var command = new Command(name, description) { _model };
        command.With(options);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(_model);
            _output.Check(parsed, path);
            run(parsed, ModelFile.Read(path));
        });
        return command;
    }

    private void ShowModes(ParseResult parsed, ShaftModel model)
    {
        double rpm = OneSpeedOrRest(parsed);
        int count = parsed.GetValue(_count) ?? UsualModes;
        _output.ShowFigures(parsed, RotorViews.Modes(model, rpm, count));
    }

    private void ShowCampbell(ParseResult parsed, ShaftModel model)
    {
        double topRpm = TopRpm(parsed, model);
        int steps = parsed.GetValue(_steps) ?? UsualCampbellSteps;
        _output.ShowFigures(parsed, RotorViews.Campbell(model, topRpm, steps));
    }

    private void ShowResponse(ParseResult parsed, ShaftModel model)
    {
        double[] speeds = ResponseSpeeds(parsed, model);
        Sweep sweep = RotorViews.Swept(model, speeds);
        IReadOnlyList<Warning> instability = Stability.At(model, speeds.Max());
        View view = RotorViews.Response(sweep) with { Warnings = instability };
        _output.ShowFigures(parsed, view, ViewTables.Of(sweep));
    }

    private void ShowRanking(ParseResult parsed, ShaftModel model)
    {
        ModelRules.CheckCanBeBalanced(model);

        // With all its probes along x, a model has modes to rank on any bearings.
        Probe[] alongX = [.. model.Probes.Select(probe => probe with { Direction = 0 })];
        var shapes = ModeSet.Of(model with { Probes = alongX });
        var ranking = Ranking.Of(shapes, TopRpm(parsed, model));
        if (parsed.GetValue(_json))
        {
            terminal.Json(RankingView.ToJson(ranking), []);
            return;
        }

        RankingView.Print(terminal, ranking);
    }

    private void CreateJob(ParseResult parsed, ShaftModel model)
    {
        ModelRules.CheckCanBeBalanced(model);
        double[] speeds = GivenSpeeds(parsed);
        CheckSpeeds(speeds);
        if (speeds.Min() < JobRules.LeastRpm)
        {
            throw new BadInputException(Say($"A balancing speed cannot be 0."));
        }

        string path = parsed.GetRequiredValue(_newJob);
        JobFile.Create(path, Planning.JobOf(model, speeds));
        if (parsed.GetValue(_json))
        {
            terminal.Json(new JsonObject { ["job"] = path }, []);
            return;
        }

        terminal.Line(
            Say(
                $"""
                Saved {path}. It holds only if the zero mark faces x at the key's edge, and each sensor reads positive
                along its probe's direction.
                """
            )
        );
    }

    private double[] GivenSpeeds(ParseResult parsed) => parsed.GetValue(_speeds) ?? [];

    private double OneSpeedOrRest(ParseResult parsed)
    {
        double[] given = GivenSpeeds(parsed);
        if (given.Length == 0)
        {
            return 0;
        }

        CheckSpeeds(given);
        if (given.Length > 1)
        {
            throw new BadInputException(Say($"Give one speed."));
        }

        return given[0];
    }

    private double[] ResponseSpeeds(ParseResult parsed, ShaftModel model)
    {
        double[] given = GivenSpeeds(parsed);
        if (given.Length == 0)
        {
            int steps = parsed.GetValue(_steps) ?? UsualResponseSteps;
            return RotorViews.EvenSpeeds(TopRpm(parsed, model), steps);
        }

        if (parsed.GetValue(_top) is not null)
        {
            throw new BadInputException(Say($"Give --rpm or --max-rpm, not both."));
        }

        CheckSpeeds(given);
        return given;
    }

    private double TopRpm(ParseResult parsed, ShaftModel model)
    {
        double? topRpm = parsed.GetValue(_top) ?? model.ServiceRpm;
        if (topRpm is null)
        {
            throw new BadInputException(Say($"Give the top speed with --max-rpm."));
        }

        CheckSpeeds(topRpm.Value);
        return topRpm.Value;
    }
}
