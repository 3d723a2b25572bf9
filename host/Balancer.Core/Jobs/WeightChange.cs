namespace Balancer.Core;

/// <summary>The work of getting from one set of weights to another.</summary>
internal sealed record WeightChange(
    IReadOnlyList<Weight> TakeOff,
    IReadOnlyList<Weight> Keep,
    IReadOnlyList<Weight> PutOn
)
{
    /// <summary>A weight that is this near the place where it is wanted need not be moved.</summary>
    public const double SamePlaceDegrees = 0.01;

    /// <summary>Masses that differ by this share differ only by rounding.</summary>
    private const double SameMassShare = 1e-9;

    public bool IsNone => TakeOff.Count == 0 && PutOn.Count == 0;

    public static WeightChange Between(IReadOnlyList<Weight> now, IReadOnlyList<Weight> target)
    {
        List<Weight> takeOff = [.. now];
        List<Weight> keep = [];
        List<Weight> putOn = [];
        foreach (Weight weight in target)
        {
            int match = takeOff.FindIndex(other => AreSame(other, weight));
            if (match < 0)
            {
                putOn.Add(weight);
            }
            else
            {
                keep.Add(weight);
                takeOff.RemoveAt(match);
            }
        }

        return new WeightChange(takeOff, keep, putOn);
    }

    private static bool AreSame(Weight one, Weight other) =>
        one.Plane == other.Plane
        && one.RadiusMm == other.RadiusMm
        && Math.Abs(one.Mass - other.Mass) <= SameMassShare * Math.Abs(one.Mass)
        && Angles.Between(one.Angle, other.Angle) < SamePlaceDegrees;
}
