namespace Balancer.Core;

/// <summary>
/// Darlow's test (1982) for a plane that does little that the others cannot. Such planes get huge weights that oppose
/// each other.
/// </summary>
internal static class DependentPlanes
{
    private const double LeastShare = 0.2;

    /// <summary>The planes that keep under a fifth of their effect once the stronger ones are projected out.</summary>
    public static Plane[] Find(RotorModel model)
    {
        var columns = model.Job.UsedPlaneIndices().Select(plane => ColumnOf(model, plane));
        Column[] strongestFirst = [.. columns.OrderByDescending(column => GramSchmidt.Length(column.Effects))];
        double[] shares = GramSchmidt.SharesLeft(strongestFirst.Select(column => column.Effects), LeastShare);

        // The strongest plane always stays.
        List<Plane> dependent = [];
        for (int i = 1; i < strongestFirst.Length; i++)
        {
            if (shares[i] <= LeastShare)
            {
                dependent.Add(strongestFirst[i].Plane);
            }
        }

        return [.. dependent];
    }

    public static Job Without(Job job, IEnumerable<Plane> dependent)
    {
        Plane[] planes = [.. job.Planes];
        foreach (Plane plane in dependent)
        {
            int index = job.IndexOfPlane(plane.Name);
            planes[index] = planes[index] with { Unused = true };
        }

        return job with
        {
            Planes = planes,
        };
    }

    public static Warning Explain(Job job, Plane[] dependent)
    {
        Phrase names = Listed(dependent.Select(plane => plane.Name));
        if (job.RowCount < job.UsedPlaneIndices().Length)
        {
            return new Warning(
                SolverWarnings.DependentPlanes,
                Say(
                    $"""
                    There are fewer readings than planes, so many answers fit, and this is the lightest. Measure more
                    points or speeds, or leave out {names} with unused = true.
                    """
                )
            );
        }

        return new Warning(
            SolverWarnings.DependentPlanes,
            Say(
                $"""
                Plane {names} does almost the same as the others, so the weights are large and work against each
                other. Prefer the answer without it, which unused = true in its [[plane]] selects.
                """
            )
        );
    }

    private static Column ColumnOf(RotorModel model, int plane)
    {
        var effects = new Complex[model.Models.Count];
        for (int row = 0; row < effects.Length; row++)
        {
            effects[row] = Math.Sqrt(model.Importance[row]) * model.Models[row].Coefficient(plane).Value;
        }

        return new Column(model.Job.Planes[plane], effects);
    }

    /// <summary>A plane's column of the weighted influence matrix.</summary>
    private sealed record Column(Plane Plane, Complex[] Effects);
}
