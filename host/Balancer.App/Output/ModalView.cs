using System.Text.Json.Nodes;
using Balancer.Rotors;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>A modal balance: the weights, each fit over its data, and the response to expect.</summary>
internal static class ModalView
{
    /// <summary>The second sweep, if there is one, was made with the weights on.</summary>
    public static View Of(ModalBalance balance, Sweep sweep, Sweep? after)
    {
        Solution solution = balance.Solution;
        Job job = solution.Model!.Job;
        double Bow(int mode) => 1e6 * balance.Fits[mode].Bow.Magnitude * balance.Shapes.Modes[mode].Largest;
        double GramMm(int mode) => 1e6 * balance.Fits[mode].Unbalance.Magnitude / balance.Shapes.Modes[mode].Largest;
        static double Peak(Sweep of, ModeFit fit) =>
            of
                .Points.Where(point => Math.Abs(point.Rpm - (60 * fit.Hertz)) < 6 * fit.Hertz)
                .SelectMany(point => point.Channels)
                .Select(channel => channel.First.Amplitude)
                .DefaultIfEmpty()
                .Max();

        return new View(
            [
                .. balance.Fits.Select((_, mode) => Fit(balance, mode)),
                .. balance.Shapes.Probes.Select((_, probe) => Expected(balance, sweep, after, probe)),
            ],
            [
                .. balance.Fits.Select(
                    (fit, i) =>
                        Say(
                            $"Mode {i + 1}: {60 * fit.Hertz:0} rpm, damping {100 * fit.DampingRatio:0.0} %. Where it bends most, it has {Figure(GramMm(i))} g mm of unbalance and {Figure(Bow(i))} um of bow."
                        )
                ),
                balance.IsDoubtful
                    ? Say($"Do not fit this yet: the modes do not explain the sweep.")
                    : Say($"Fit this, and coast down again to check:"),
                .. Instructions.ByPlane(job, solution.ToFit).Select(line => $"  {line}"),
                Instructions.Counting(job),
                .. solution.Corrections.Zip(job.Planes, (each, plane) =>
                    Say(
                        $"Ideal in {plane.Name}: {Instructions.Vector(job, each.Ideal)} at a radius of {Figure(plane.RadiusMm!.Value)} mm, 95 % within {Figure(each.Radius95, "g")}."
                    )
                ),
                .. after is null
                    ? []
                    : balance.Fits.Select(
                        (fit, i) =>
                            Say(
                                $"With those on, the peak of mode {i + 1} went from {Figure(Peak(sweep, fit))} to {Figure(Peak(after, fit))} um."
                            )
                    ),
            ]
        )
        {
            Figures =
            {
                ["advice"] = balance.IsDoubtful ? "investigate" : "fit",
                ["modes"] = balance
                    .Fits.Index()
                    .ToJson(each =>
                        new JsonObject
                        {
                            ["hz"] = each.Item.Hertz,
                            ["damping_ratio"] = each.Item.DampingRatio,
                            ["unbalance_g_mm"] = GramMm(each.Index),
                            ["bow_um"] = Bow(each.Index),
                            ["misfit"] = each.Item.Misfit,
                            ["peak_um"] = Peak(sweep, each.Item),
                        }.With("peak_after_um", after is null ? null : Peak(after, each.Item))
                    ),
                ["corrections"] = solution
                    .Corrections.Zip(job.Planes)
                    .ToJson(each =>
                        new JsonObject
                        {
                            ["plane"] = each.Second.Name,
                            ["g_mm"] = each.First.Ideal.Mass * each.Second.RadiusMm,
                            ["angle"] = each.First.Ideal.Angle,
                            ["mass"] = each.First.Ideal.Mass,
                            ["radius95"] = each.First.Radius95,
                            ["radius95_g_mm"] = each.First.Radius95 * each.Second.RadiusMm,
                        }.With("fit", each.First.Fit?.ToJson(piece => SolutionJson.Piece(job, piece)))
                    ),
            },
            Warnings = [.. sweep.Warnings, .. balance.Warnings],
        };
    }

    private static Chart Fit(ModalBalance balance, int mode)
    {
        ModeFit fit = balance.Fits[mode];
        Curve Along(string name, Func<ModalSample, Complex> value) =>
            new(
                name,
                [
                    .. balance
                        .Samples[mode]
                        .Where(sample => Math.Abs(sample.Speed - fit.Omega) < fit.Omega / 2)
                        .Select(sample =>
                            (
                                30 / Math.PI * sample.Speed,
                                1e6 * balance.Shapes.Modes[mode].Largest * value(sample).Magnitude
                            )
                        ),
                ]
            );

        return new Chart(
            Say($"Mode {mode + 1}"),
            "rpm",
            "um peak",
            [Along("measured", sample => sample.Value), Along("fit", sample => fit.At(sample.Speed))]
        );
    }

    /// <summary>From well under the first mode: below that, an accelerometer's noise is a large displacement.</summary>
    private static Chart Expected(ModalBalance balance, Sweep sweep, Sweep? after, int probe)
    {
        Curve Along(string name, Sweep of, Func<SweepPoint, VibrationVector> value) =>
            new(
                name,
                [
                    .. of
                        .Points.Where(point => point.Rpm > 24 * balance.Fits[0].Hertz)
                        .OrderBy(point => point.Rpm)
                        .Select(point => (point.Rpm, value(point).Magnitude)),
                ]
            );

        return new Chart(
            Say($"1x of {balance.Shapes.Probes[probe].Name}"),
            "rpm",
            "um peak",
            [
                Along("as found", sweep, point => point.First(probe)),
                Along("predicted", sweep, point => new VibrationVector(balance.Predicted(point, probe))),
                .. after is null ? [] : new[] { Along("with the weights on", after, point => point.First(probe)) },
            ]
        );
    }
}
