namespace Balancer.Core;

/// <summary>The work of getting from one set of weights to another.</summary>
internal sealed record WeightChange(
    IReadOnlyList<Weight> TakeOff,
    IReadOnlyList<Weight> Keep,
    IReadOnlyList<Weight> PutOn
)
{
    public bool IsNone => TakeOff.Count == 0 && PutOn.Count == 0;

    public static WeightChange Between(IReadOnlyList<Weight> now, IReadOnlyList<Weight> target)
    {
        List<Weight> takeOff = [.. now],
            keep = [],
            putOn = [];
        foreach (Weight weight in target)
        {
            int there = takeOff.FindIndex(other => Same(other, weight));
            (there < 0 ? putOn : keep).Add(weight);
            if (there >= 0)
            {
                takeOff.RemoveAt(there);
            }
        }

        return new WeightChange(takeOff, keep, putOn);
    }

    private static bool Same(Weight one, Weight other) =>
        one.Plane == other.Plane
        && one.RadiusMm == other.RadiusMm
        && Math.Abs(one.Mass - other.Mass) <= 1e-9 * Math.Abs(one.Mass)
        && Angles.Between(one.Angle, other.Angle) < 0.01;
}
