namespace Balancer.Rotors;

/// <summary>
/// A flexible rotor. Sizes are in SI units, and places are metres from its left end. It turns from x toward y.
/// </summary>
public sealed record ShaftModel(Material Material, IReadOnlyList<Section> Sections)
{
    /// <summary>
    /// A sliver of an element would swamp the rest in rounding, so a place within this share of the shaft's length
    /// from a node is taken to be on it.
    /// </summary>
    private const double OnNode = 1e-4;

    public string? Name { get; init; }

    /// <summary>False for Euler-Bernoulli elements, which have no shear and no inertia of rotation.</summary>
    public bool IsTimoshenko { get; init; } = true;

    public bool IsGyroscopic { get; init; } = true;

    /// <summary>The share of critical damping that each mode has beside its bearings'.</summary>
    public double ModalDamping { get; init; }

    public double? ServiceRpm { get; init; }

    /// <summary>
    /// An even curve through the outer bearings: its height midway, toward an angle counted against rotation.
    /// </summary>
    public Complex Bow { get; init; }

    public IReadOnlyList<Disc> Discs { get; init; } = [];

    public IReadOnlyList<Bearing> Bearings { get; init; } = [];

    public IReadOnlyList<Unbalance> Unbalances { get; init; } = [];

    public IReadOnlyList<Probe> Probes { get; init; } = [];

    public IReadOnlyList<PlacedPlane> Planes { get; init; } = [];

    public double Length => Sections.Sum(section => section.Length);

    /// <summary>Of the shaft, without its discs.</summary>
    public double Volume => Sections.Sum(section => section.Area * section.Length);

    public double Mass => (Material.Density * Volume) + Discs.Sum(disc => disc.Mass);

    /// <summary>True if something shakes it, and a probe is there to read that.</summary>
    internal bool HasResponse => Probes.Count > 0 && (Unbalances.Count > 0 || Bow != 0);

    /// <summary>The same rotor with one element a section, and a node wherever something sits.</summary>
    internal ShaftModel Meshed()
    {
        double[] places = Places();
        double tolerance = OnNode * Length;
        List<Section> elements = [];
        double start = 0;
        foreach (Section section in Sections)
        {
            List<double> nodes = NodesOf(section, start, places, tolerance);
            for (int i = 1; i < nodes.Count; i++)
            {
                elements.Add(section with { Length = nodes[i] - nodes[i - 1], Elements = 1 });
            }

            start += section.Length;
        }

        return this with
        {
            Sections = elements,
        };
    }

    /// <summary>Ascending: a section's even nodes, its ends included, and the places that lie between them.</summary>
    private static List<double> NodesOf(Section section, double start, double[] places, double tolerance)
    {
        List<double> nodes = [];
        for (int i = 0; i <= section.Elements; i++)
        {
            nodes.Add(start + (section.Length * i / section.Elements));
        }

        double end = start + section.Length;
        foreach (double place in places)
        {
            if (place > start && place < end && IsClearOf(nodes, place, tolerance))
            {
                nodes.Add(place);
            }
        }

        nodes.Sort();
        return nodes;
    }

    private static bool IsClearOf(List<double> nodes, double place, double tolerance) =>
        nodes.TrueForAll(node => Math.Abs(node - place) > tolerance);

    private double[] Places() =>
        [
            .. Bearings.Select(bearing => bearing.At),
            .. Discs.Select(disc => disc.At),
            .. Unbalances.Select(unbalance => unbalance.At),
            .. Probes.Select(probe => probe.At),
            .. Planes.Select(plane => plane.At),
        ];
}
