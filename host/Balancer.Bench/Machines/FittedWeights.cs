namespace Balancer.Bench;

/// <summary>The weights on a rig: what each is meant to weigh, and what really went on.</summary>
internal sealed class FittedWeights(IRig rig, Conditions conditions, Random random)
{
    private readonly List<Piece> _pieces = [];

    /// <summary>A rig counts as the solvers do: against rotation.</summary>
    public static Conventions Conventions => default;

    public IReadOnlyList<Weight> Nominal => [.. _pieces.Select(piece => piece.Nominal)];

    /// <summary>What is really on each plane, in grams.</summary>
    public WeightVector[] TrueTotals() => [.. rig.Description.Planes.Select(TrueTotal)];

    /// <summary>Those that stay are not weighed again.</summary>
    public void ChangeTo(IReadOnlyList<Weight> weights)
    {
        JobRules.Check(rig.Description with { Fitted = weights });
        var change = WeightChange.Between(Nominal, weights);
        foreach (Weight weight in change.TakeOff)
        {
            int index = _pieces.FindIndex(piece => piece.Nominal == weight);
            _pieces.RemoveAt(index);
        }

        foreach (Weight weight in change.PutOn)
        {
            double shareOfNominal = 1 + (conditions.WeighingScatter * random.NextGaussian());
            double degreesOff =
                conditions.PlacementDegrees == 0 ? 0 : conditions.PlacementDegrees * random.NextGaussian();
            var landed = new Weight(weight.Plane, weight.Mass, weight.Angle + degreesOff);
            _pieces.Add(new Piece(weight, shareOfNominal * Conventions.ToVector(landed)));
        }
    }

    private WeightVector TrueTotal(Plane plane) =>
        _pieces.Where(piece => piece.Nominal.Plane == plane.Name).Select(piece => piece.True).Total();

    private sealed record Piece(Weight Nominal, WeightVector True);
}
