using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>The calculator for weights, which needs no runs: it takes a plane's holes, stock and drill from a job, or holes from an option.</summary>
internal static class WeightsCommand
{
    public static Command Build(Terminal terminal)
    {
        var typed = new Argument<string[]>("WEIGHT")
        {
            Description = "Like 20@45; or 20#3 for hole 3",
            Arity = ArgumentArity.OneOrMore,
        };
        var holes = new Option<int?>("--holes")
        {
            Description = "Split the sum over this many even holes or blades",
            HelpName = "N",
        };
        var from = CommonOptions.Positive("--from-radius", "R", "The radius at which the weights are now");
        var to = CommonOptions.Positive("--to-radius", "R", "The radius to move their sum to, in the same unit");
        var path = new Option<string>("--job")
        {
            Description = "Take the holes, stock or drill from a plane of this job",
            HelpName = "JOB",
        };
        var name = new Option<string>("--plane") { Description = "That plane [default: the first]", HelpName = "NAME" };
        var json = CommonOptions.Json();
        var command = new Command(
            "weights",
            "Combine weights, move them to another radius, or split them over holes. Example: balancer weights 20@0 10@90 --holes 12"
        )
        {
            typed,
            holes,
            from,
            to,
            path,
            name,
            json,
        };
        command.SetAction(parsed =>
        {
            double scale =
                parsed.GetValue(from) is null == parsed.GetValue(to) is null
                    ? (parsed.GetValue(from) / parsed.GetValue(to)) ?? 1
                    : throw new BadInputException(Say($"Give --from-radius and --to-radius, both."));
            Job job = OnePlane(parsed.GetValue(path), parsed.GetValue(name), parsed.GetValue(holes));
            WeightVector sum =
                scale
                * job.Totals(
                    parsed.GetRequiredValue(typed).SelectMany(text => TypedWeights.Parse(job.Planes[0], text))
                )[0];
            Print(terminal, job, sum, parsed.GetValue(json));
        });
        return command;
    }

    private static Job OnePlane(string? path, string? name, int? holes)
    {
        Job? source = path is null ? null : JobFile.Open(path).Job;
        JobRules.Require(
            holes is null or (>= 1 and <= JobRules.MostHoles),
            "holes",
            $"--holes must be from 1 to {JobRules.MostHoles}."
        );
        JobRules.Require(
            source is null ? name is null : holes is null,
            "holes",
            $"Give --holes, or --job with its --plane, but not both."
        );
        if (source is not null && name is not null)
        {
            JobRules.CheckPlaneName(source, name, "plane");
        }

        Plane plane = source is null
            ? new Plane("plane") { Holes = Plane.EvenHoles(holes ?? 0) }
            : source.PlaneNamed(name ?? source.Planes[0].Name);
        return new Job(["sum"], [plane with { Unused = false }])
        {
            MassUnit = source?.MassUnit,
            Imperial = source?.Imperial ?? false,
        };
    }

    private static void Print(Terminal terminal, Job job, WeightVector sum, bool json)
    {
        // A rotor whose vibration is the distance from the sum: its best fit is the nearest.
        var distance = new RotorModel(job, [new Row(0, null, [], [])], [new RowModel([-sum.Value, 1], [], 0, 0)]);
        var fit = WeightFit.Of(distance, [sum]);
        Weight total = job.ToWeights([sum])[0];
        if (json)
        {
            terminal.Json(
                new JsonObject { ["mass"] = total.Mass, ["angle"] = total.Angle }.With(
                    "fit",
                    fit.Pieces[0]?.ToJson(piece => SolutionJson.Piece(job, piece))
                ),
                fit.Warnings(job, [sum])
            );
            return;
        }

        terminal.Line(Say($"Together: {Instructions.Vector(job, total)}"));
        terminal.Lines(
            fit.Pieces[0] is { } pieces ? [Say($"On the plane: {Instructions.Pieces(job, pieces)}")] : [],
            ""
        );
        terminal.Warnings(fit.Warnings(job, [sum]));
    }
}
