namespace Balancer.Core;

/// <summary>The ideal correction as things that can really be done to the rotor.</summary>
/// <param name="Pieces">
/// For each plane, all that is to be on it or gone from it. Null where the ideal can go on as it is.
/// </param>
/// <param name="IsProvenBest">False if the stock was too rich to search to its end.</param>
internal sealed record WeightFit(IReadOnlyList<IReadOnlyList<Weight>?> Pieces, bool IsProvenBest)
{
    /// <summary>The pieces that best meet the job's objective.</summary>
    public static WeightFit Of(RotorModel model, WeightVector[] ideal)
    {
        Job job = model.Job;
        StockSets?[] options = [.. job.Planes.Select((plane, i) => StockOptions(job, plane, ideal[i]))];
        bool hasStock = options.Any(sets => sets is not null);
        StockSearch.Choice choice = hasStock
            ? StockSearch.Choose(model, ideal, options)
            : new StockSearch.Choice(Sets: [], Totals: ideal, IsProvenBest: true);

        var pieces = new IReadOnlyList<Weight>?[job.Planes.Count];
        foreach (var (i, plane) in job.Planes.Index())
        {
            bool takesIdealAsItIs = plane.Holes.Count == 0 && !plane.Removes && choice.Totals[i] == ideal[i];
            if (options[i] is { } sets)
            {
                pieces[i] = sets.ToWeights(choice.Sets[i]);
            }
            else if (!takesIdealAsItIs)
            {
                pieces[i] = OfAnyMass(job, plane, choice.Totals[i], Permanent(job, plane));
            }
        }

        return new WeightFit(pieces, choice.IsProvenBest);
    }

    /// <summary>For a job of one plane, which needs no runs: the pieces whose sum comes nearest to a total.</summary>
    public static WeightFit NearestTo(Job job, WeightVector total) =>
        Of(RotorModel.OfDistanceFrom(job, total), [total]);

    /// <summary>Material that has been drilled out stays out.</summary>
    public static Weight[] Permanent(Job job) => [.. job.Planes.SelectMany(plane => Permanent(job, plane))];

    public static Weight[] Permanent(Job job, Plane plane)
    {
        if (!plane.Removes)
        {
            return [];
        }

        return [.. job.OnRotor.Where(weight => weight.Plane == plane.Name && weight.Mass < 0)];
    }

    /// <summary>The weights that stay, and after them what must be added or removed to reach the total.</summary>
    public static IReadOnlyList<Weight> OfAnyMass(
        Job job,
        Plane plane,
        WeightVector total,
        IReadOnlyList<Weight> staying
    )
    {
        if (plane.Unused)
        {
            return [.. staying];
        }

        // Material comes out opposite to where a weight would go, and counts as a negative mass.
        int sign = plane.Removes ? -1 : 1;
        WeightVector missing = total - job.TotalOn(plane, staying);
        Weight wanted = job.Conventions.ToWeight(plane.Name, sign * missing);
        IReadOnlyList<Weight> pieces = plane.Holes.Count > 0 ? HoleSplit.Split(wanted, plane) : [wanted];

        var withMass = pieces.Where(piece => piece.Mass > 0);
        var signed = withMass.Select(piece => new Weight(plane.Name, sign * piece.Mass, piece.Angle));
        return [.. staying, .. signed];
    }

    /// <summary>What each plane then carries.</summary>
    public WeightVector[] Totals(Job job, WeightVector[] ideal) =>
        [.. Pieces.Select((pieces, plane) => pieces is null ? ideal[plane] : job.TotalOn(job.Planes[plane], pieces))];

    private static StockSets? StockOptions(Job job, Plane plane, WeightVector ideal) =>
        plane.Stock.Count > 0 && !plane.Unused ? new StockSets(job, plane, ideal) : null;
}
