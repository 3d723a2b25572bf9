using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Signals;

namespace Balancer.App;

internal static class ToleranceCommand
{
    public static Command Build(Terminal terminal)
    {
        var grade = new Option<double?>("--grade")
        {
            Description =
                "ISO 21940-11: 16 for farm machines, 6.3 for fans and pumps, 2.5 for turbines and larger motors, 1 for grinder drives",
            HelpName = "G",
            CustomParser = result => CommonOptions.Parse(result, "--grade", text => (double?)TypedText.Grade(text)),
        };
        var kg = CommonOptions.Positive("--mass-kg", "M", "The rotor's mass");
        var lb = CommonOptions.Positive("--mass-lb", "M", "The same in pounds");
        var rpm = CommonOptions.Positive("--rpm", "N", "Its highest service speed");
        var centre = new Option<double[]>("--cg-mm", "--cg-in")
        {
            Description = "The distances from its centre of mass to the two bearings",
            HelpName = "A,B",
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
                CommonOptions.Parse(result, "--cg-mm", text =>
                    text.Split(',') is [_, _] pair
                        ? pair.Select(TypedText.PositiveNumber).ToArray()
                        : throw new BadInputException(Say($"Give two distances, like 200,800."))
                ),
        };
        var json = CommonOptions.Json();
        var command = new Command(
            "tolerance",
            "How much unbalance a rotor may keep, by ISO 21940-11 and API. Example: balancer tolerance --grade 6.3 --mass-kg 50 --rpm 1480"
        )
        {
            grade,
            kg,
            lb,
            rpm,
            centre,
            json,
        };
        command.SetAction(parsed =>
        {
            if (
                parsed.GetValue(grade) is not { } g
                || parsed.GetValue(rpm) is not { } speed
                || parsed.GetValue(kg) is null == parsed.GetValue(lb) is null
            )
            {
                throw new BadInputException(Say($"Give --grade, --rpm, and one of --mass-kg and --mass-lb."));
            }

            double mass = parsed.GetValue(kg) ?? (parsed.GetValue(lb)!.Value * Units.KgPerPound);
            Print(terminal, g, mass, speed, parsed.GetValue(centre), parsed.GetValue(json));
        });
        return command;
    }

    private static void Print(Terminal terminal, double grade, double kg, double rpm, double[]? centre, bool json)
    {
        double whole = Tolerance.IsoGramMm(grade, kg, rpm);
        var (share, load) = centre is [var first, var second]
            ? (Tolerance.FirstShare(first, second), Tolerance.FirstLoad(first, second))
            : (0.5, 0.5);
        double[] iso = [share * whole, (1 - share) * whole],
            api = [Tolerance.ApiGramMm(load * kg, rpm), Tolerance.ApiGramMm(Math.Max(1e-15, 1 - load) * kg, rpm)];
        if (json)
        {
            terminal.Json(
                new JsonObject
                {
                    ["permissible_g_mm"] = whole,
                    ["permissible_oz_in"] = whole / Units.GramMmPerOunceInch,
                    ["api_planes_g_mm"] = api.ToJson(each => each),
                }.With("planes_g_mm", centre is [_, _] ? iso.ToJson(each => each) : null),
                []
            );
            return;
        }

        static Phrase Both(double gramMm) =>
            $"{Figure(gramMm, "g mm")} ({Figure(gramMm / Units.GramMmPerOunceInch, "oz in")})";
        terminal.Line(Say($"Grade G{grade} allows {Both(whole)} for the whole rotor."));
        terminal.Line(
            centre is [_, _]
                ? Say($"For two planes between the bearings:")
                : Say($"For two planes, with the centre of mass half way between the bearings:")
        );
        terminal.Table([
            ["", Say($"first plane"), Say($"second plane")],
            ["ISO 21940-11", .. iso.Select(Both)],
            ["API 4W/N", .. api.Select(Both)],
        ]);
    }
}
