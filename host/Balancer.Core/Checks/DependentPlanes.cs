namespace Balancer.Core;

/// <summary>
/// Darlow's test (1982) for a plane that does little that the others cannot. Such planes get huge weights that oppose
/// each other.
/// </summary>
internal static class DependentPlanes
{
    private const double LeastShare = 0.2;

    // Fewer planes do as well if they leave no more than this many times the vibration, plus this share of it as found.
    private const double AsWell = 1.2;
    private const double SlightLoss = 0.03;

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

    /// <summary>The advice to leave the dependent planes out, if that is expected to do about as well.</summary>
    public static Advice? BetterWithout(Solution solution)
    {
        RotorModel model = solution.Model!;
        Job job = model.Job;
        if (solution.WithoutDependentPlanes is not { Advice.Kind: AdviceKind.Fit or AdviceKind.Done } fewer)
        {
            return null;
        }

        // A cost is a squared vibration.
        double slight = Math.Pow(SlightLoss, 2) * Caution.ExpectedCost(model, job.Totals([]));
        double best = Caution.ExpectedCost(model, Caution.Weights(model));
        if (Caution.ExpectedCost(model, job.Totals(fewer.ToFit)) > (Math.Pow(AsWell, 2) * best) + slight)
        {
            return null;
        }

        var leftOut = job.Planes.Where(plane => fewer.Model!.Job.PlaneNamed(plane.Name).Unused != plane.Unused);
        Phrase names = Listed(leftOut.Select(plane => plane.Name));
        Phrase text = Say($"Fit this, which leaves out plane {names} and does as well, and make a check run.");
        return new Advice(AdviceKind.FewerPlanes, text, fewer.Target);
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
                    There are fewer readings than planes, so many answers fit. Measure more points or speeds to tell
                    what plane {names} needs.
                    """
                )
            );
        }

        return new Warning(
            SolverWarnings.DependentPlanes,
            Say(
                $"""
                Plane {names} does almost the same as the others, so the readings say little of how the weight is
                best shared among them. A point that feels the planes differently would say more.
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
