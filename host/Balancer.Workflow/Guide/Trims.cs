namespace Balancer.Workflow;

/// <summary>What to fit, given what is on the rotor now, and whether that is worth another stop.</summary>
internal static class Trims
{
    /// <summary>With no tolerance set: when this share of the first vibration is left, other sources than unbalance usually rule.</summary>
    private const double GoodEnough = 0.04;

    /// <summary>A trim must promise to take off this much.</summary>
    private const double WorthAStop = 0.2;

    /// <summary>Weights that do at least half the job stay on, and the trim is added to them.</summary>
    private const double SmallChange = 0.5;

    /// <summary>With more pieces than this on a plane, they are combined into one correction.</summary>
    private const int UsualMostPieces = 4;

    /// <summary>All that is to be on the rotor.</summary>
    public static IReadOnlyList<Weight> Target(Solution solution)
    {
        Job job = solution.Model!.Job;
        WeightVector[] totals = job.Totals(solution.ToFit),
            now = job.Totals(job.OnRotor);
        List<Weight> target = [];
        foreach (var (i, plane) in job.Planes.Index())
        {
            Weight[] onPlane = [.. job.OnRotor.Where(weight => weight.Plane == plane.Name)];
            bool addToThem =
                !plane.Removes
                && (totals[i] - now[i]).Magnitude < SmallChange * totals[i].Magnitude
                && onPlane.All(weight => weight.RadiusMm is null)
                && onPlane.Length + (plane.Holes.Count > 0 ? 2 : 1) <= (plane.MaxPieces ?? UsualMostPieces);
            Weight[] staying = addToThem ? onPlane : WeightFit.Permanent(job, plane);
            target.AddRange(
                plane.Stock.Count > 0
                    ? solution.Corrections[i].Fit!
                    :
                    [
                        .. staying,
                        .. AsShown(
                            plane,
                            WeightFit.OfAnyMass(job, plane, totals[i], staying).Skip(staying.Length),
                            totals[i].Magnitude
                        ),
                    ]
            );
        }

        return target;
    }

    public static Outcome Judge(Solution solution, IReadOnlyList<Weight> target)
    {
        RotorModel model = solution.Model!;
        Job job = model.Job;
        double Worst(Func<Row, Sample?> pick, Func<RowModel, VibrationVector> otherwise) =>
            model
                .Rows.Zip(model.Models, (row, fit) =>
                    (pick(row) is { } sample ? fit.RotorsPart(sample) : otherwise(fit)).Magnitude
                )
                .Max();

        WeightVector[] onRotor = job.Totals(job.OnRotor);
        double before = Worst(
            row => row.Samples.FirstOrDefault(sample => sample.Weights.All(weight => weight.IsZero)),
            fit => fit.AsFound
        );
        double after = Worst(
            row => row.Samples.LastOrDefault(sample => sample.Weights.SequenceEqual(onRotor)),
            fit => fit.Predict(onRotor)
        );
        var objective = Objective.Of(model);
        bool gainsLittle =
            objective.Cost(model.Models, job.Totals(target))
            > Math.Pow(1 - WorthAStop, 2) * objective.Cost(model.Models, onRotor);
        bool isGood = solution.Quality?.Verdict is { } verdict and not Verdict.Unknown
            ? verdict == Verdict.Pass
            : after <= GoodEnough * before;

        Phrase figures = Say($"The worst point went from {Figure(before)} to {Figure(after, job.VibrationUnit)}");
        Phrase?[] lines =
        [
            after < before
                ? Say($"{figures}: {Math.Floor(100 * (1 - (after / before)))} % less.")
                : Say($"{figures}: no better."),
            gainsLittle && after > WorthAStop * before
                ? Say(
                    $"These planes, with the weights allowed, can do no more. What is left needs other weights, another plane, or is not unbalance."
                )
                : null,
            solution.Quality?.Text(job),
            Severity.Of(job)?.Text,
        ];
        return new Outcome(
            before,
            after,
            isGood || gainsLittle || WeightChange.Between(job.OnRotor, target).IsNone,
            [.. lines.OfType<Phrase>()]
        );
    }

    /// <summary>The operator weighs out what is shown, so that is what the job must record.</summary>
    private static IEnumerable<Weight> AsShown(Plane plane, IEnumerable<Weight> pieces, double total) =>
        from piece in pieces
        where Math.Abs(piece.Mass) > 0.002 * total
        select new Weight(
            plane.Name,
            Rounded(piece.Mass),
            plane.Holes.Count > 0 ? piece.Angle : Math.Round(piece.Angle, 1)
        );
}
