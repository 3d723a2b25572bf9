namespace Balancer.Core;

/// <summary>A place along the rotor where weights can go.</summary>
/// <param name="Name">Unique within its job.</param>
public sealed record Plane(string Name)
{
    private const double SameHoleDegrees = 0.05;

    /// <summary>The radius at which its weights sit.</summary>
    public double? RadiusMm { get; init; }

    /// <summary>The angles of its holes or blades, which are numbered from 1 in this order. Empty if a weight can go anywhere.</summary>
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
        [.. Enumerable.Range(0, count).Select(i => 360.0 * i / count)];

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

/// <summary>One size of weight.</summary>
/// <param name="Mass">In the job's unit.</param>
/// <param name="Count">How many there are for this plane, those on it included; null for enough.</param>
public sealed record StockItem(double Mass, int? Count = null);

/// <summary>A direction round a plane, as it is seen from one side.</summary>
public enum Turning
{
    /// <summary>The top moves to the right.</summary>
    Clockwise,

    /// <summary>The top moves to the left.</summary>
    Anticlockwise,
}
