namespace Balancer.Core;

/// <summary>The ideal correction as things that can really be done to the rotor.</summary>
/// <param name="Pieces">For each plane, all that is to be on it or gone from it. Null where the ideal can go on as it is.</param>
/// <param name="IsProvenBest">False if the stock was too rich to search to its end.</param>
internal sealed record WeightFit(IReadOnlyList<IReadOnlyList<Weight>?> Pieces, bool IsProvenBest)
{
    /// <summary>Pieces that miss the ideal by more than this share of it deserve a word.</summary>
    private const double PoorFit = 0.25;

    public static WeightFit Of(RotorModel model, WeightVector[] ideal)
    {
        Job job = model.Job;
        StockSets?[] options =
        [
            .. job.Planes.Select(
                (plane, i) => plane is { Stock.Count: > 0, Unused: false } ? new StockSets(job, plane, ideal[i]) : null
            ),
        ];
        StockSearch? search = options.Any(sets => sets is not null) ? new StockSearch(model, ideal, options) : null;
        WeightVector[] totals = search?.BestTotals ?? ideal;
        return new WeightFit(
            [
                .. job.Planes.Select(
                    (plane, i) =>
                        options[i]?.ToWeights(search!.BestSets[i])
                        ?? (
                            plane is { Holes.Count: 0, Removes: false } && totals[i] == ideal[i]
                                ? null
                                : OfAnyMass(job, plane, totals[i], Permanent(job, plane))
                        )
                ),
            ],
            search?.IsProvenBest ?? true
        );
    }

    /// <summary>Material that has been drilled out stays out.</summary>
    public static Weight[] Permanent(Job job, Plane plane) =>
        [.. job.OnRotor.Where(weight => plane.Removes && weight.Plane == plane.Name && weight.Mass < 0)];

    /// <summary>The weights that stay, and after them what must be added or removed to reach the total.</summary>
    public static IReadOnlyList<Weight> OfAnyMass(
        Job job,
        Plane plane,
        WeightVector total,
        IReadOnlyList<Weight> staying
    )
    {
        int sign = plane.Removes ? -1 : 1;
        Weight wanted = job.Conventions.ToWeight(
            plane.Name,
            sign * (total - job.Totals(staying)[job.Planes.Index().First(each => each.Item.Name == plane.Name).Index])
        );
        IEnumerable<Weight> pieces = plane.Holes.Count > 0 ? HoleSplit.Split(wanted, plane) : [wanted];
        return
        [
            .. staying,
            .. pieces
                .Where(piece => piece.Mass > 0 && !plane.Unused)
                .Select(piece => new Weight(plane.Name, sign * piece.Mass, piece.Angle)),
        ];
    }

    /// <summary>The ideal meets the job's limits and lowers its vibration, but real pieces may do neither.</summary>
    public IEnumerable<Warning> MissedLimits(RotorModel model, WeightVector[] ideal)
    {
        Job job = model.Job;
        var objective = Objective.Of(model);
        WeightVector[] totals =
        [
            .. Pieces.Select((pieces, plane) => pieces is null ? ideal[plane] : job.Totals(pieces)[plane]),
        ];
        var aim = objective with { Caps = [.. objective.Caps.Select(_ => double.PositiveInfinity)] };
        int over = Enumerable
            .Range(0, model.Rows.Count)
            .FirstOrDefault(row => model.Models[row].Predict(totals).Magnitude > 1.001 * objective.Caps[row], -1);
        if (over >= 0)
        {
            yield return new(
                "limit-missed",
                Say(
                    $"With pieces that can really be fitted, {model.Rows[over].Label(job)} would be at {Figure(model.Models[over].Predict(totals).Magnitude, job.VibrationUnit)}, over its limit of {objective.Caps[over]}."
                )
            );
        }

        if (
            aim.Cost(model.Models, totals)
            > 1.001 * Math.Max(aim.Cost(model.Models, ideal), aim.Cost(model.Models, new WeightVector[ideal.Length]))
        )
        {
            yield return new(
                "limit-missed",
                Say(
                    $"With pieces that can really be fitted, the points that count would be worse than they were found."
                )
            );
        }
    }

    public IEnumerable<Warning> Warnings(Job job, WeightVector[] ideal)
    {
        foreach (var (i, plane) in job.Planes.Index().Where(each => Pieces[each.Index] is not null))
        {
            double miss = (job.Totals(Pieces[i]!)[i] - ideal[i]).Magnitude;
            if (miss > PoorFit * ideal[i].Magnitude && !plane.Unused)
            {
                yield return new(
                    "poor-fit",
                    Say(
                        $"Plane {plane.Name} needs {Figure(ideal[i].Magnitude, job.MassUnit)}, and its holes and stock come no nearer than {Figure(miss, job.MassUnit)} to that. Allow other sizes, more pieces or more holes."
                    )
                );
            }

            foreach (var hole in Pieces[i]!.GroupBy(piece => piece.Angle))
            {
                if (
                    plane.Drill?.DepthMm(
                        Math.Max(0, -hole.Sum(piece => piece.Mass)) * MassUnits.Grams(job.MassUnit)!.Value
                    )
                        is { } depth
                    && depth > plane.Drill.MaxDepthMm
                )
                {
                    yield return new(
                        "too-deep",
                        Say(
                            $"In plane {plane.Name}, the hole at {Degrees(hole.Key)} would be {Instructions.Length(job, depth)} deep, and the limit is {Instructions.Length(job, plane.Drill.MaxDepthMm.Value)}. Use a larger drill, or share it among holes close together."
                        )
                    );
                }
            }
        }
    }
}
