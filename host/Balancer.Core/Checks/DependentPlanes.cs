namespace Balancer.Core;

/// <summary>Darlow's test (1982) for a plane that does little that the others cannot. Such planes get huge weights that oppose each other.</summary>
internal static class DependentPlanes
{
    private const double LeastShare = 0.2;

    /// <summary>The planes that keep under a fifth of their effect once the stronger ones are projected out.</summary>
    public static Plane[] Find(RotorModel model)
    {
        var columns = model
            .Job.Planes.Index()
            .Where(each => !each.Item.Unused)
            .Select(each =>
                (
                    Plane: each.Item,
                    Effect: model
                        .Models.Zip(model.Importance, (row, importance) =>
                            Math.Sqrt(importance) * row.Coefficient(each.Index).Value
                        )
                        .ToArray()
                )
            )
            .OrderByDescending(column => GramSchmidt.Length(column.Effect))
            .ToArray();
        double[] shares = GramSchmidt.SharesLeft(columns.Select(column => column.Effect), LeastShare);
        return [.. columns.Where((_, i) => i > 0 && shares[i] <= LeastShare).Select(column => column.Plane)];
    }

    public static Job Without(Job job, IEnumerable<Plane> dependent) =>
        job with
        {
            Planes =
            [
                .. job.Planes.Select(plane =>
                    dependent.Any(each => each.Name == plane.Name) ? plane with { Unused = true } : plane
                ),
            ],
        };

    public static Warning Explain(Job job, Plane[] dependent) =>
        new(
            "dependent-planes",
            job.Points.Count * Math.Max(1, job.Speeds.Count) < job.Planes.Count(plane => !plane.Unused)
                ? Say(
                    $"There are fewer readings than planes, so many answers fit, and this is the lightest. Measure more points or speeds, or leave out {Listed(dependent.Select(plane => plane.Name))} with unused = true."
                )
                : Say(
                    $"Plane {Listed(dependent.Select(plane => plane.Name))} does almost the same as the others, so the weights are large and work against each other. Prefer the answer without it, which unused = true in its [[plane]] selects."
                )
        );
}
