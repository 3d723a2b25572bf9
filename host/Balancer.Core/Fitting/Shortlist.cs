namespace Balancer.Core;

/// <summary>The sets nearest a target, one for each different total: the one that is least trouble to fit.</summary>
/// <param name="target">The plane's ideal total.</param>
/// <param name="most">How many to keep.</param>
/// <param name="sameWithin">Totals this close are the same.</param>
/// <param name="trouble">Breaks a tie between sets of equal total and count.</param>
internal sealed class Shortlist(WeightVector target, int most, double sameWithin, Func<PieceSet, double> trouble)
{
    private Dictionary<(long, long), PieceSet> _sets = [];

    /// <summary>Every set offered that lies within this distance of the target has been kept.</summary>
    public double Radius { get; private set; } = double.PositiveInfinity;

    public void Offer(PieceSet set)
    {
        if (Distance(set) > Radius)
        {
            return;
        }

        var key = (
            (long)Math.Round(set.Total.Value.Real / sameWithin),
            (long)Math.Round(set.Total.Value.Imaginary / sameWithin)
        );
        if (
            !_sets.TryGetValue(key, out PieceSet? rival)
            || set.Count < rival.Count
            || (set.Count == rival.Count && trouble(set) < trouble(rival))
        )
        {
            _sets[key] = set;
        }

        if (_sets.Count > 2 * most)
        {
            _sets = _sets.OrderBy(entry => Distance(entry.Value)).Take(most).ToDictionary();
            Radius = _sets.Values.Max(Distance);
        }
    }

    public PieceSet[] NearestFirst() => [.. _sets.Values.OrderBy(Distance)];

    private double Distance(PieceSet set) => Math.Sqrt((set.Total - target).SquaredMagnitude);
}
