namespace Balancer.Rotors;

/// <summary>A flexible rotor. Sizes are in SI units, and places are metres from its left end. It turns from x toward y.</summary>
public sealed record ShaftModel(Material Material, IReadOnlyList<Section> Sections)
{
    public string? Name { get; init; }

    /// <summary>False for Euler-Bernoulli elements, which have no shear and no inertia of rotation.</summary>
    public bool IsTimoshenko { get; init; } = true;

    public bool IsGyroscopic { get; init; } = true;

    /// <summary>The share of critical damping that each mode has beside its bearings'.</summary>
    public double ModalDamping { get; init; }

    public double? ServiceRpm { get; init; }

    /// <summary>An even curve through the outer bearings: its height midway, toward an angle counted against rotation.</summary>
    public Complex Bow { get; init; }

    public IReadOnlyList<Disc> Discs { get; init; } = [];

    public IReadOnlyList<Bearing> Bearings { get; init; } = [];

    public IReadOnlyList<Unbalance> Unbalances { get; init; } = [];

    public IReadOnlyList<Probe> Probes { get; init; } = [];

    public IReadOnlyList<PlacedPlane> Planes { get; init; } = [];

    public double Length => Sections.Sum(section => section.Length);

    public double Volume => Sections.Sum(section => section.Area * section.Length);

    public double Mass => (Material.Density * Volume) + Discs.Sum(disc => disc.Mass);

    public IEnumerable<double> Places =>
        [
            .. Bearings.Select(each => each.At),
            .. Discs.Select(each => each.At),
            .. Unbalances.Select(each => each.At),
            .. Probes.Select(each => each.At),
            .. Planes.Select(each => each.At),
        ];

    /// <summary>The same rotor with one element a section, and a node wherever something sits.</summary>
    public ShaftModel Meshed()
    {
        // A sliver of an element would swamp the rest in rounding, so a place this near a node is taken to be on it.
        double near = 1e-4 * Length,
            start = 0;
        List<Section> elements = [];
        foreach (Section section in Sections)
        {
            List<double> cuts =
            [
                .. Enumerable
                    .Range(0, section.Elements + 1)
                    .Select(i => start + (section.Length * i / section.Elements)),
            ];
            foreach (
                double place in Places.Where(place =>
                    place > start && place < start + section.Length && cuts.All(cut => Math.Abs(cut - place) > near)
                )
            )
            {
                cuts.Add(place);
            }

            cuts.Sort();
            elements.AddRange(cuts.Zip(cuts.Skip(1), (from, to) => section with { Length = to - from, Elements = 1 }));
            start += section.Length;
        }

        return this with
        {
            Sections = elements,
        };
    }
}

public sealed record Material(double YoungsModulus, double Density, double Poisson);

public sealed record Section(double Length, double Diameter, double Bore, int Elements)
{
    public double Area => Math.PI / 4 * ((Diameter * Diameter) - (Bore * Bore));

    public double SecondMoment => Area * ((Diameter * Diameter) + (Bore * Bore)) / 16;
}

public sealed record Disc(double At, double Mass, double DiametralInertia, double PolarInertia)
{
    public static Disc OfSize(double at, Section ring, double density)
    {
        double mass = density * ring.Area * ring.Length,
            polar = 2 * density * ring.SecondMoment * ring.Length;
        return new Disc(at, mass, (polar / 2) + (mass * ring.Length * ring.Length / 12), polar);
    }
}

/// <summary>A force along the first axis for a motion along the second.</summary>
public readonly record struct TwoByTwo(double Xx, double Xy, double Yx, double Yy)
{
    public double this[int force, int motion] =>
        (force, motion) switch
        {
            (0, 0) => Xx,
            (0, _) => Xy,
            (_, 0) => Yx,
            _ => Yy,
        };
}

/// <summary>Its tilt is the stiffness of a rotational spring, in N m a radian.</summary>
public sealed record Bearing(double At, TwoByTwo Stiffness, TwoByTwo Damping, double Tilt = 0);

/// <summary>In kg m, toward an angle counted against rotation.</summary>
public sealed record Unbalance(double At, Complex Amount);

/// <summary>Its direction is in degrees from x toward y.</summary>
public sealed record Probe(string Name, double At, double Direction);

/// <summary>A correction plane, and where it is.</summary>
public sealed record PlacedPlane(double At, Plane Plane)
{
    /// <summary>The unbalance of one gram at its radius.</summary>
    public double KgMPerGram => 1e-6 * Plane.RadiusMm!.Value;
}
