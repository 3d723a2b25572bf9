namespace Balancer.Core;

/// <summary>A place along the rotor where weights can go.</summary>
/// <param name="Name">Unique within its job.</param>
public sealed record Plane(string Name)
{
    /// <summary>Angles closer than this are one hole.</summary>
    internal const double SameHoleDegrees = 0.05;

    /// <summary>The radius at which its weights sit.</summary>
    public double? RadiusMm { get; init; }

    /// <summary>
    /// The angles of its holes or blades, which are numbered from 1 in this order. Empty if a weight can go anywhere.
    /// </summary>
    public IReadOnlyList<double> Holes { get; init; } = [];

    /// <summary>Which way it turns as the operator faces it. Only drawings need this.</summary>
    public Turning? Turns { get; init; }

    /// <summary>True if <see cref="Holes"/> are a fan's blades. Only the wording differs.</summary>
    public bool HasBlades { get; init; }

    /// <summary>The numbers of the holes that cannot be used.</summary>
    public IReadOnlyList<int> Blocked { get; init; } = [];

    /// <summary>The weights at hand, one piece a hole. Empty if any mass can be made.</summary>
    public IReadOnlyList<StockItem> Stock { get; init; } = [];

    /// <summary>The most pieces that a correction may have.</summary>
    public int? MaxPieces { get; init; }

    /// <summary>The limit on the correction's size.</summary>
    public double? MaxMass { get; init; }

    /// <summary>Where trial weights go, if that is not <see cref="RadiusMm"/>.</summary>
    public double? TrialRadiusMm { get; init; }

    /// <summary>True if the correction is made by taking material away.</summary>
    public bool Removes { get; init; }

    /// <summary>How material is taken away, if it is by drilling.</summary>
    public Drill? Drill { get; init; }

    /// <summary>True to leave the plane with no correction, as for one that depends on the others.</summary>
    public bool Unused { get; init; }

    /// <summary>The angles of evenly spaced holes, the first at 0 degrees.</summary>
    public static IReadOnlyList<double> EvenHoles(int count) =>
        [.. Enumerable.Range(0, count).Select(i => Angles.FullTurn * i / count)];

    /// <summary>
    /// The factor on a mass that keeps its unbalance when it moves between radii. 1 if either is not given.
    /// </summary>
    internal static double RadiusRatio(double? from, double? to) => (from / to) ?? 1;

    /// <summary>The mass at the plane's own radius that does the same as this one at another.</summary>
    internal double EquivalentMass(double mass, double? radiusMm) => mass * RadiusRatio(radiusMm, RadiusMm);

    /// <summary>The sizes that have not run out.</summary>
    internal IEnumerable<StockItem> StockAtHand() => Stock.Where(item => item.Count != 0);

    /// <summary>The number of the hole at this angle, if there is one.</summary>
    internal int? HoleAt(double angle)
    {
        for (int i = 0; i < Holes.Count; i++)
        {
            if (Angles.Between(Holes[i], angle) < SameHoleDegrees)
            {
                return i + 1;
            }
        }

        return null;
    }

    internal IEnumerable<double> OpenHoles() => Holes.Where((_, i) => !Blocked.Contains(i + 1));

    internal double NearestPlace(double angle) =>
        Holes.Count == 0 ? Angles.Wrap(angle) : OpenHoles().MinBy(hole => Angles.Between(hole, angle));
}
