using System.CommandLine;
using System.Text;
using Balancer.Files;
using Balancer.Rotors;
using Balancer.Signals;
using Balancer.Web;

namespace Balancer.App;

internal static class OptimizeCommand
{
    /// <summary>The search works with undamped critical speeds, so it keeps this much clear of the band.</summary>
    private const double Clearance = 0.005;

    public static Command Build(Terminal terminal)
    {
        var path = new Argument<string>("MODEL") { Description = "A rotor model" };
        var speeds = CommonOptions.Numbers("--rpm", "A,B", "Lower the summed response at these speeds");
        var avoid = CommonOptions.Numbers("--avoid-rpm", "LOW,HIGH", "Keep the critical speeds out of this band");
        var bounds = CommonOptions.Numbers("--diameter-mm", "MIN,MAX", "The bounds on each element's diameter");
        var volume = CommonOptions.Numbers(
            "--max-volume-increase",
            "PCT",
            "The most by which the shaft's volume may grow [default: 0]"
        );
        var seed = new Option<int>("--seed")
        {
            Description = "The same seed gives the same shaft",
            DefaultValueFactory = _ => 1,
            HelpName = "N",
        };
        var generations = CommonOptions.Count(
            "--generations",
            "Of each of the eight starts [default: 200, or 25 with modal damping or a band]",
            1,
            100_000
        );
        var saved = new Option<string>("--out")
        {
            Description = "The model file to write",
            HelpName = "NEW",
            Required = true,
        };
        var output = new ViewOutput(terminal);
        var command = new Command(
            "optimize",
            "Search for better shaft diameters. Example: balancer rotor optimize examples/three-discs.toml --rpm 6500,18000 --diameter-mm 80,120 --max-volume-increase 10 --out new.toml"
        )
        {
            path,
        }.With([speeds, avoid, bounds, volume, seed, generations, saved, .. output.WithoutTable]);
        command.SetAction(parsed =>
        {
            ShaftModel model = ModelFile.Read(parsed.GetRequiredValue(path));
            double[] band = parsed.GetValue(avoid) ?? [],
                at = band.Length > 0 && parsed.GetValue(speeds) is null or []
                    ? []
                    : RotorCommand.Speeds(parsed.GetValue(speeds));
            if (
                parsed.GetValue(bounds) is not [var least, var most]
                || band is not ([] or [_, _])
                || (band is [var from, var to] && !(from > 0 && to > from))
                || parsed.GetValue(volume) is { Length: > 1 }
            )
            {
                throw new BadInputException(
                    Say(
                        $"Give --diameter-mm as MIN,MAX; --avoid-rpm, if at all, as LOW,HIGH; and --max-volume-increase as one number."
                    )
                );
            }

            string file = parsed.GetRequiredValue(saved);
            output.Check(parsed);
            if (file.Length == 0 || Path.GetFullPath(file) == Path.GetFullPath(parsed.GetRequiredValue(path)))
            {
                throw new BadInputException(Say($"--out would overwrite the model. Choose another name."));
            }

            double before =
                at.Length > 0
                    ? RotorViews
                        .Swept(model, at)
                        .Points.Sum(point => point.Channels.Sum(channel => channel.First.Amplitude))
                    : 0;
            double Cost(ShaftModel shaft) =>
                (at.Length > 0 ? 1e6 * ShaftSearch.SummedResponse(shaft, at) : 0)
                + (
                    band is [var low, var high]
                        ? 1000
                            * (1 + before)
                            * ShaftSearch.Intrusion(shaft, low * (1 - Clearance), high * (1 + Clearance))
                        : 0
                );

            int count = parsed.GetValue(generations) ?? (band.Length > 0 || model.ModalDamping > 0 ? 25 : 200);
            ShaftModel best = new ShaftSearch(
                model,
                least / 1000,
                most / 1000,
                (parsed.GetValue(volume)?.FirstOrDefault() ?? 0) / 100
            ).Run(Cost, parsed.GetValue(seed), count, (done, cost) =>
            {
                terminal.Cancel.ThrowIfCancellationRequested();
                terminal.Status(Say($"Searching, {100 * done:0} %. Least cost so far: {Figure(cost)}"));
            });
            AtomicFile.Write(file, Encoding.UTF8.GetBytes(ModelText.Write(best)));
            output.Show(parsed, Compare(model, best, at, band, file), () => []);
        });
        return command;
    }

    private static View Compare(ShaftModel model, ShaftModel best, double[] at, double[] band, string file)
    {
        double top = 1.25 * at.Concat(band).Append(1).Max();
        bool responds = model.Probes.Count > 0 && (model.Unbalances.Count > 0 || model.Bow != 0);

        // By decades, or the peaks would flatten all between them.
        IEnumerable<Chart> Amplitudes(ShaftModel shaft) =>
            !responds
                ? []
                : RotorViews
                    .Response(RotorViews.Swept(shaft, RotorViews.EvenSpeeds(top, 600)))
                    .Charts.Where(chart => chart.Kind == ChartKind.Lines)
                    .Select(chart =>
                        chart with
                        {
                            YUnit = "log10 of um peak",
                            Curves =
                            [
                                new(
                                    "",
                                    [
                                        .. chart
                                            .Curves[0]
                                            .Points.Select(point => (point.X, Math.Log10(Math.Max(0.01, point.Y)))),
                                    ]
                                ),
                            ],
                            Marks = [.. at.Concat(band).Select(rpm => (rpm, ""))],
                        }
                    );
        View Drawn(ShaftModel shaft) => new([RotorViews.Outline(shaft), .. Amplitudes(shaft)], []);

        double? Sum(ShaftModel shaft) => at.Length > 0 ? 1e6 * ShaftSearch.SummedResponse(shaft, at) : null;
        double[] criticals = [.. Campbell.Of(new Structure(best), top, 50).Criticals.Select(each => each.Rpm)],
            inside = [.. criticals.Where(rpm => band is [var low, var high] && rpm > low && rpm < high)];
        double[] diameters = [.. best.Sections.Select(section => Math.Round(1000 * section.Diameter, 6))];
        return Drawn(best).Over(Drawn(model)) with
        {
            Findings =
            [
                .. at.Length > 0
                    ?
                    [
                        Say(
                            $"The summed response went from {Figure(Sum(model)!.Value)} to {Figure(Sum(best)!.Value)} um."
                        ),
                    ]
                    : Array.Empty<Phrase>(),
                Say(
                    $"Critical speeds now, in rpm: {Listed(criticals.Select(rpm => Say($"{rpm:0}")).DefaultIfEmpty("none in range"))}."
                ),
                Say(
                    $"Diameters in mm: {string.Join(' ', diameters.Select(each => Say($"{each:0.#}")))}. The volume changed by {100 * ((best.Volume / model.Volume) - 1):+0.0;-0.0;0} %."
                ),
                Say($"Saved {file}. Strength, fatigue and the fit of the discs were not looked at."),
            ],
            Figures = new()
            {
                ["before_um"] = Sum(model),
                ["after_um"] = Sum(best),
                ["diameters_mm"] = diameters.ToJson(each => each),
                ["critical_rpm"] = criticals.ToJson(rpm => rpm),
                ["volume_increase_percent"] = 100 * ((best.Volume / model.Volume) - 1),
            },
            Warnings =
                inside.Length > 0
                    ?
                    [
                        new(
                            "band-not-cleared",
                            Say(
                                $"The search left {inside.Length} critical speed(s) in the band. Widen the bounds, or search for longer."
                            )
                        ),
                    ]
                    : [],
        };
    }
}
