using System.Text.Json.Nodes;
using Balancer.Rotors;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>A modal balance: the weights, each fit over its data, and the response to expect.</summary>
internal static class ModalView
{
    /// <summary>A mode's peak is the largest reading within this share of its critical speed.</summary>
    private const double PeakWindow = 0.1;

    /// <summary>A fit is drawn over the speeds within this share of its critical speed.</summary>
    private const double DrawnWindow = 0.5;

    /// <summary>
    /// Readings are drawn from this share of the first critical speed: below that, an accelerometer's noise is a
    /// large displacement.
    /// </summary>
    private const double SlowestDrawn = 0.4;

    /// <summary>The second sweep, if there is one, was made with the weights on.</summary>
    public static View Of(ModalBalance balance, Sweep sweep, Sweep? after)
    {
        ModeSummary[] modes = [.. balance.Fits.Select((_, mode) => Summarise(balance, mode, sweep, after))];
        Chart[] charts =
        [
            .. balance.Fits.Select((_, mode) => FitChart(balance, mode)),
            .. balance.Shapes.Probes.Select((_, probe) => ProbeChart(balance, probe, sweep, after)),
        ];
        List<Phrase> findings = [.. modes.Select(ModeFinding), .. WeightFindings(balance)];
        if (after is not null)
        {
            findings.AddRange(modes.Select(CheckFinding));
        }

        return new View(charts, findings)
        {
            Figures =
            {
                ["advice"] = balance.IsDoubtful ? "investigate" : "fit",
                ["modes"] = modes.ToJson(ModeJson),
                ["corrections"] = CorrectionsJson(balance.Solution),
            },
            Warnings = [.. sweep.Warnings, .. balance.Warnings],
        };
    }

    private static ModeSummary Summarise(ModalBalance balance, int mode, Sweep sweep, Sweep? after)
    {
        ModeFit fit = balance.Fits[mode];
        double largest = balance.Shapes.Modes[mode].Largest;
        return new ModeSummary(
            Number: mode + 1,
            fit,
            GramMm: Units.GramMmPerKgMetre * fit.Unbalance.Magnitude / largest,
            Bow: Units.MicrometresPerMetre * fit.Bow.Magnitude * largest,
            Peak: Peak(sweep, fit),
            PeakAfter: after is null ? null : Peak(after, fit)
        );
    }

    private static double Peak(Sweep sweep, ModeFit fit) =>
        sweep
            .Points.Where(point => fit.IsNearCritical(point.Rpm, PeakWindow))
            .SelectMany(point => point.Channels)
            .Select(channel => channel.First.Amplitude)
            .DefaultIfEmpty()
            .Max();

    private static Phrase ModeFinding(ModeSummary mode)
    {
        double dampingPercent = 100 * mode.Fit.DampingRatio;
        Phrase unbalance = Figure(mode.GramMm);
        Phrase bow = Figure(mode.Bow);
        return Say(
            $"""
            Mode {mode.Number}: {mode.Fit.CriticalRpm:0} rpm, damping {dampingPercent:0.0} %. Where it bends most, it
            has {unbalance} g mm of unbalance and {bow} um of bow.
            """
        );
    }

    private static List<Phrase> WeightFindings(ModalBalance balance)
    {
        Solution solution = balance.Solution;
        Job job = solution.Model!.Job;
        Phrase advice = balance.IsDoubtful
            ? Say($"Do not fit this yet: the modes do not explain the sweep.")
            : Say($"Fit this, and coast down again to check:");

        List<Phrase> findings = [advice];
        findings.AddRange(Instructions.ByPlane(job, solution.ToFit).Select(line => "  " + line));
        findings.Add(Instructions.Counting(job));
        foreach (var (correction, plane) in solution.Corrections.Zip(job.Planes))
        {
            Phrase ideal = Instructions.Vector(job, correction.Ideal);
            Phrase radius = Figure(plane.RadiusMm!.Value);
            Phrase within = Figure(correction.Radius95, "g");
            findings.Add(Say($"Ideal in {plane.Name}: {ideal} at a radius of {radius} mm, 95 % within {within}."));
        }

        return findings;
    }

    private static Phrase CheckFinding(ModeSummary mode)
    {
        Phrase before = Figure(mode.Peak);
        Phrase after = Figure(mode.PeakAfter!.Value);
        return Say($"With those on, the peak of mode {mode.Number} went from {before} to {after} um.");
    }

    private static JsonObject ModeJson(ModeSummary mode)
    {
        var json = new JsonObject
        {
            ["hz"] = mode.Fit.Hertz,
            ["damping_ratio"] = mode.Fit.DampingRatio,
            ["unbalance_g_mm"] = mode.GramMm,
            ["bow_um"] = mode.Bow,
            ["misfit"] = mode.Fit.Misfit,
            ["peak_um"] = mode.Peak,
        };
        return json.With("peak_after_um", mode.PeakAfter);
    }

    private static JsonArray CorrectionsJson(Solution solution)
    {
        Job job = solution.Model!.Job;
        JsonArray corrections = [];
        foreach (var (correction, plane) in solution.Corrections.Zip(job.Planes))
        {
            var json = new JsonObject
            {
                ["plane"] = plane.Name,
                ["g_mm"] = correction.Ideal.Mass * plane.RadiusMm,
                ["angle"] = correction.Ideal.Angle,
                ["mass"] = correction.Ideal.Mass,
                ["radius95"] = correction.Radius95,
                ["radius95_g_mm"] = correction.Radius95 * plane.RadiusMm,
            };
            JsonArray? pieces = correction.Fit?.ToJson(piece => SolutionJson.Piece(job, piece));
            corrections.Add(json.With("fit", pieces));
        }

        return corrections;
    }

    /// <summary>One mode's samples and its fit, as the deflection where it bends most.</summary>
    private static Chart FitChart(ModalBalance balance, int mode)
    {
        ModeFit fit = balance.Fits[mode];
        double toMicrometres = Units.MicrometresPerMetre * balance.Shapes.Modes[mode].Largest;
        bool IsDrawn(ModalSample sample) => Math.Abs(sample.Speed - fit.Omega) < DrawnWindow * fit.Omega;

        ModalSample[] drawn = [.. balance.Samples[mode].Where(IsDrawn)];
        Curve Along(string name, Func<ModalSample, Complex> value) =>
            new(name, [.. drawn.Select(sample => (sample.Rpm, toMicrometres * value(sample).Magnitude))]);

        Curve measured = Along("measured", sample => sample.Value);
        Curve fitted = Along("fit", sample => fit.At(sample.Speed));
        int number = mode + 1;
        return new Chart(Say($"Mode {number}"), "rpm", "um peak", [measured, fitted]);
    }

    /// <summary>What one probe read, and what it should read with the weights on.</summary>
    private static Chart ProbeChart(ModalBalance balance, int probe, Sweep sweep, Sweep? after)
    {
        double slowestRpm = SlowestDrawn * Units.SecondsPerMinute * balance.Fits[0].Hertz;
        Curve Along(string name, Sweep source, Func<SweepPoint, VibrationVector> value)
        {
            var drawn = source.Points.Where(point => point.Rpm > slowestRpm).OrderBy(point => point.Rpm);
            return new Curve(name, [.. drawn.Select(point => (point.Rpm, value(point).Magnitude))]);
        }

        List<Curve> curves =
        [
            Along("as found", sweep, point => point.First(probe)),
            Along("predicted", sweep, point => balance.Predicted(point, probe)),
        ];
        if (after is not null)
        {
            curves.Add(Along("with the weights on", after, point => point.First(probe)));
        }

        string probeName = balance.Shapes.Probes[probe].Name;
        return new Chart(Say($"1x of {probeName}"), "rpm", "um peak", curves);
    }

    /// <summary>The unbalance and the bow are where the mode bends most. Bow and peaks are in micrometres.</summary>
    private sealed record ModeSummary(
        int Number,
        ModeFit Fit,
        double GramMm,
        double Bow,
        double Peak,
        double? PeakAfter
    );
}
