using System.CommandLine;
using System.Text;
using Balancer.Files;
using Balancer.Rotors;
using Balancer.Signals;

namespace Balancer.App;

internal sealed class OptimizeCommand
{
    private const int UsualGenerations = 200;

    /// <summary>With modal damping or a band, each shaft's cost takes an eigenproblem.</summary>
    private const int GenerationsWithModes = 25;

    private const int MostGenerations = 100_000;

    private readonly Argument<string> _model = new("MODEL") { Description = "A rotor model" };
    private readonly Option<double[]> _speeds = CommonOptions.Numbers(
        "--rpm",
        "A,B",
        "Lower the summed response at these speeds"
    );
    private readonly Option<double[]> _band = CommonOptions.Numbers(
        "--avoid-rpm",
        "LOW,HIGH",
        "Keep the critical speeds out of this band"
    );
    private readonly Option<double[]> _diameters = CommonOptions.Numbers(
        "--diameter-mm",
        "MIN,MAX",
        "The bounds on each element's diameter"
    );
    private readonly Option<double[]> _volume = CommonOptions.Numbers(
        "--max-volume-increase",
        "PCT",
        "The most by which the shaft's volume may grow [default: 0]"
    );
    private readonly Option<int> _seed = CommonOptions.Seed("The same seed gives the same shaft");
    private readonly Option<int?> _generations = CommonOptions.Count(
        "--generations",
        "Of each of the eight starts [default: 200, or 25 with modal damping or a band]",
        1,
        MostGenerations
    );
    private readonly Option<string> _newModel = new("--out")
    {
        Description = "The model file to write",
        HelpName = "NEW",
        Required = true,
    };
    private readonly Terminal _terminal;
    private readonly ViewOutput _output;

    public OptimizeCommand(Terminal terminal)
    {
        _terminal = terminal;
        _output = new ViewOutput(terminal, _newModel);
    }

    public Command Build()
    {
        const string Description =
            "Search for better shaft diameters. Example: balancer rotor optimize examples/three-discs.toml "
            + "--rpm 6500,18000 --diameter-mm 80,120 --max-volume-increase 10 --out new.toml";
        var command = new Command("optimize", Description) { _model };
        command.With([_speeds, _band, _diameters, _volume, _seed, _generations, _newModel, .. _output.WithoutTable]);
        command.SetAction(Run);
        return command;
    }

    private static BadInputException MalformedNumbers() =>
        new(
            Say(
                $"""
                Give --diameter-mm as MIN,MAX; --avoid-rpm, if at all, as LOW,HIGH; and --max-volume-increase as one
                number.
                """
            )
        );

    private void Run(ParseResult parsed)
    {
        string modelPath = parsed.GetRequiredValue(_model);
        ShaftModel model = ModelFile.Read(modelPath);
        ShaftGoal goal = ReadGoal(parsed);
        Limits limits = ReadLimits(parsed);
        _output.Check(parsed, modelPath);
        string newPath = parsed.GetRequiredValue(_newModel);
        if (newPath.Length == 0)
        {
            throw new BadInputException(Say($"Give --out a file's name."));
        }

        Func<ShaftModel, double> cost = goal.CostAgainst(model);
        var search = new ShaftSearch(model, limits.LeastDiameter, limits.MostDiameter, limits.VolumeIncrease);
        ShaftModel best = search.Run(cost, parsed.GetValue(_seed), Generations(parsed, model, goal), ShowProgress);
        AtomicFile.Write(newPath, Encoding.UTF8.GetBytes(ModelText.Write(best)));

        View comparison = ShaftComparison.Of(model, best, goal);
        Phrase saved = Say($"Saved {newPath}. Strength, fatigue and the fit of the discs were not looked at.");
        _output.ShowFigures(parsed, comparison with { Findings = [.. comparison.Findings, saved] });
    }

    private ShaftGoal ReadGoal(ParseResult parsed)
    {
        double[] speeds = parsed.GetValue(_speeds) ?? [];
        double[] band = parsed.GetValue(_band) ?? [];
        bool isBandAlone = band.Length > 0 && speeds.Length == 0;
        if (!isBandAlone)
        {
            RotorCommand.CheckSpeeds(speeds);
        }

        return band switch
        {
            [] => new ShaftGoal(speeds, Band: null),
            [var low, var high] when low > 0 && high > low => new ShaftGoal(speeds, new SpeedBand(low, high)),
            _ => throw MalformedNumbers(),
        };
    }

    private Limits ReadLimits(ParseResult parsed)
    {
        double[] diametersMm = parsed.GetValue(_diameters) ?? [];
        double[] volumePercent = parsed.GetValue(_volume) ?? [];
        if (diametersMm.Length != 2 || volumePercent.Length > 1)
        {
            throw MalformedNumbers();
        }

        return new Limits(
            LeastDiameter: diametersMm[0] / Units.MmPerMetre,
            MostDiameter: diametersMm[1] / Units.MmPerMetre,
            VolumeIncrease: volumePercent.FirstOrDefault() / 100
        );
    }

    private int Generations(ParseResult parsed, ShaftModel model, ShaftGoal goal)
    {
        bool needsModes = goal.Band is not null || model.ModalDamping > 0;
        int byDefault = needsModes ? GenerationsWithModes : UsualGenerations;
        return parsed.GetValue(_generations) ?? byDefault;
    }

    private void ShowProgress(double shareDone, double leastCost)
    {
        _terminal.Cancel.ThrowIfCancellationRequested();
        double percent = 100 * shareDone;
        _terminal.Status(Say($"Searching, {percent:0} %. Least cost so far: {Figure(leastCost)}"));
    }

    /// <summary>The diameters are in metres, and the increase is a share.</summary>
    private sealed record Limits(double LeastDiameter, double MostDiameter, double VolumeIncrease);
}
