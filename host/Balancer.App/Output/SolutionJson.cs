using System.Text.Json;
using System.Text.Json.Nodes;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>The JSON of <c>solve</c>.</summary>
internal static class SolutionJson
{
    public static JsonObject Of(Job job, Solution solution) =>
        (solution.Next is { } next ? Unsolved(job, solution, next) : Solved(solution)).With(
            "severity",
            Severity.Of(job) is { } severity ? Of(severity) : null
        );

    public static JsonObject Of(Severity severity) =>
        new() { ["broadband_mm_s"] = severity.BroadbandMmS, ["zone"] = severity.Zone.ToString() };

    public static JsonObject Piece(Job job, Weight piece) =>
        new JsonObject
        {
            ["hole"] = job.PlaneNamed(piece.Plane).HoleAt(piece.Angle),
            ["angle"] = piece.Angle,
            ["mass"] = piece.Mass,
        }
            .With("radius_mm", piece.RadiusMm)
            .With("depth_mm", Instructions.DepthMm(job, piece));

    private static JsonObject Unsolved(Job job, Solution solution, NextRun next) =>
        new JsonObject { ["status"] = "needs-run", ["next"] = next.Text }
            .With("next_trial", next.Plane is null ? null : Trial(job, next))
            .With(
                "candidates",
                solution.Candidates.Count == 0 ? null : solution.Candidates.ToJson(weights => weights.ToJson(Weight))
            );

    private static JsonObject Trial(Job job, NextRun next)
    {
        Plane plane = job.PlaneNamed(next.Plane!);
        return new JsonObject
        {
            ["plane"] = next.Plane,
            ["mass"] = next.Mass,
            ["angle"] = next.Angle,
        }
            .With("rpm", next.Rpm)
            .With(
                "force_n",
                next.Mass is { } mass
                    ? TrialMass.Newtons(job, plane, mass * ((plane.TrialRadiusMm / plane.RadiusMm) ?? 1))
                    : null
            );
    }

    private static JsonObject Solved(Solution solution)
    {
        RotorModel model = solution.Model!;
        Job job = model.Job;
        var work = WeightChange.Between(job.OnRotor, solution.ToFit);
        return new JsonObject
        {
            ["status"] = "solved",
            ["corrections"] = Corrections(solution),
            ["change"] = solution.Change.ToJson(Weight),
            ["residuals"] = solution.Residuals.ToJson(Prediction),
            ["expected"] = model.Predict(solution.ToFit).ToJson(Prediction),
            ["take_off"] = work.TakeOff.ToJson(piece => Piece(job, piece).With("plane", piece.Plane)),
            ["put_on"] = work.PutOn.ToJson(piece => Piece(job, piece).With("plane", piece.Plane)),
            ["advice"] = new JsonObject { ["action"] = Name(solution.Advice!.Kind), ["text"] = solution.Advice.Text },
        }
            .With("fit_proven_best", job.Planes.Any(plane => plane.Stock.Count > 0) ? solution.FitIsProvenBest : null)
            .With(
                "coefficients",
                solution.Coefficients.Count == 0
                    ? null
                    : solution.Coefficients.ToJson(row =>
                        row.ToJson(entry => Vibration(entry).With("radius95", entry.Radius95))
                    )
            )
            .With(
                "without_dependent_planes",
                solution.WithoutDependentPlanes is { } fewer
                    ? new JsonObject
                    {
                        ["corrections"] = Corrections(fewer),
                        ["residuals"] = fewer.Residuals.ToJson(Prediction),
                    }
                    : null
            )
            .With(
                "vibration_parts",
                Parts(StaticCouple.OfVibration(solution), part => Vibration(job.Conventions.ToReading(part)))
            )
            .With(
                "correction_parts",
                Parts(StaticCouple.OfCorrection(job, solution), part =>
                    Weight(job.Conventions.ToWeight(job.Planes[0].Name, part))
                )
            )
            .With(
                "arbor_error",
                !job.IsIndexed
                    ? null
                    : model
                        .Rows.Zip(model.Models)
                        .ToJson(row =>
                            Vibration(job.Conventions.ToReading(row.Second.ArborError))
                                .With("point", job.Points[row.First.Point])
                                .With("rpm", row.First.Rpm)
                        )
            )
            .With("last_run", solution.Quality is { } quality ? Quality(quality) : null);
    }

    private static JsonArray Corrections(Solution solution)
    {
        Job job = solution.Model!.Job;
        WeightVector[] fitted = job.Totals(solution.ToFit);
        return solution
            .Corrections.Zip(fitted)
            .ToJson(each =>
                Weight(each.First.Ideal)
                    .With("radius95", each.First.Radius95)
                    .With("fit", each.First.Fit?.ToJson(piece => Piece(job, piece)))
                    .With(
                        "fit_miss",
                        each.First.Fit is null
                            ? null
                            : (each.Second - job.Conventions.ToVector(each.First.Ideal)).Magnitude
                    )
            );
    }

    private static JsonObject Quality(BalanceQuality quality) =>
        new()
        {
            ["planes"] = quality.Planes.ToJson(plane => new JsonObject
            {
                ["plane"] = plane.Plane,
                ["residual_g_mm"] = plane.Residual,
                ["radius95"] = plane.Radius95,
                ["permissible_g_mm"] = plane.Permissible,
            }),
            ["grade"] = quality.Grade,
            ["verdict"] = quality.Verdict is { } verdict ? Name(verdict) : null,
        };

    private static JsonObject? Parts<TVector>(StaticCouple<TVector>? parts, Func<TVector, JsonObject> show) =>
        parts is { } known ? new JsonObject { ["static"] = show(known.Static), ["couple"] = show(known.Couple) } : null;

    private static string Name(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private static JsonObject Weight(Weight weight) =>
        new()
        {
            ["plane"] = weight.Plane,
            ["mass"] = weight.Mass,
            ["angle"] = weight.Angle,
        };

    private static JsonObject Vibration(Reading reading) =>
        new() { ["amplitude"] = reading.Amplitude, ["phase"] = reading.Phase };

    private static JsonObject Prediction(Prediction prediction) =>
        new JsonObject
        {
            ["point"] = prediction.Point,
            ["amplitude"] = prediction.Reading.Amplitude,
            ["phase"] = prediction.Reading.Phase,
            ["range95"] = new JsonArray(prediction.Low, prediction.High),
        }.With("rpm", prediction.Rpm);
}
