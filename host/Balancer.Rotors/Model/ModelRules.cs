using static Balancer.Core.JobRules;

namespace Balancer.Rotors;

/// <summary>What a model must be to make sense. Each fault of a file names its key there.</summary>
public static class ModelRules
{
    private const int MostElements = 400;

    /// <summary>Of each kind: discs, bearings, unbalances, probes and planes.</summary>
    private const int MostParts = 64;

    // Figures under these were not given in SI units.
    private const double LeastYoungsModulus = 1e5;
    private const double LeastDensity = 1;

    /// <summary>The least length, width or diameter, in metres.</summary>
    private const double LeastSize = 1e-5;

    /// <summary>The share of the shaft's length by which rounding may put a place beyond its end.</summary>
    private const double RoundingShare = 1e-9;

    /// <summary>Bearings within this share of the shaft's length of each other hold it at only one place.</summary>
    private const double LeastSpan = 1e-3;

    /// <summary>Stands in where a model has no probes or no planes, since a job must have both.</summary>
    private const string Placeholder = "a";

    public static void Check(ShaftModel model)
    {
        CheckMaterial(model.Material);
        Require(
            model.ModalDamping is >= 0 and < 1,
            "modal_damping",
            $"modal_damping is a share of critical damping, like 0.02."
        );
        Require(model.ServiceRpm is null or >= LeastRpm, "service_rpm", $"service_rpm must be a speed.");
        CheckSections(model.Sections);

        CheckPlaces(model, "disc", model.Discs.Select(disc => disc.At));
        CheckPlaces(model, "bearing", model.Bearings.Select(bearing => bearing.At));
        CheckPlaces(model, "unbalance", model.Unbalances.Select(unbalance => unbalance.At));
        CheckPlaces(model, "probe", model.Probes.Select(probe => probe.At));
        CheckPlaces(model, "plane", model.Planes.Select(plane => plane.At));

        CheckDiscs(model.Discs);
        CheckBearings(model.Bearings);
        Require(IsHeld(model, Axes.X), "bearing", NotHeldAlong('x'));
        Require(IsHeld(model, Axes.Y), "bearing", NotHeldAlong('y'));

        string[] probes = [.. model.Probes.Select(probe => probe.Name)];
        Plane[] planes = [.. model.Planes.Select(placed => placed.Plane)];
        CheckNames(probes, planes);
    }

    public static void CheckSize(Section size, string key)
    {
        bool hasSize = size.Length >= LeastSize && size.Diameter >= LeastSize;
        bool boreFits = size.Bore >= 0 && size.Bore < size.Diameter;
        Require(
            hasSize && boreFits,
            key,
            $"A length, width or diameter must be above 0, and a bore must be under its diameter."
        );
    }

    /// <summary>By a job's own rules, since they become its points and planes.</summary>
    public static void CheckNames(string[] probes, Plane[] planes)
    {
        int distinctNames = probes.Distinct(StringComparer.OrdinalIgnoreCase).Count();
        Require(distinctNames == probes.Length, "probe", $"Two probes have the same name.");

        string[] jobPoints = probes.Length > 0 ? probes : [Placeholder];
        Plane[] jobPlanes = planes.Length > 0 ? planes : [new Plane(Placeholder)];
        JobRules.Check(new Job(jobPoints, jobPlanes) { MassUnit = "g" });
    }

    public static void CheckCanBeBalanced(ShaftModel model)
    {
        if (model.Probes.Count == 0 || model.Planes.Count == 0)
        {
            throw new BadInputException(Say($"To be balanced, a model needs a [[probe]] and a [[plane]]."));
        }
    }

    internal static void CheckHasResponse(ShaftModel model)
    {
        if (!model.HasResponse)
        {
            throw new BadInputException(
                Say($"For a response, the model needs a [[probe]], and an [[unbalance]] or a [bow].")
            );
        }
    }

    private static void CheckMaterial(Material material)
    {
        Require(
            material.YoungsModulus >= LeastYoungsModulus && material.Density >= LeastDensity,
            "material",
            $"youngs_modulus_pa and density_kg_m3 are in SI units: steel has about 2e11 and 7800."
        );
        Require(material.Poisson is > -1 and <= 0.5, "material.poisson", $"poisson must be above -1, and 0.5 at most.");
    }

    private static void CheckSections(IReadOnlyList<Section> sections)
    {
        Require(sections.Count > 0, "shaft", $"The model has no [[shaft]].");
        foreach (var (i, section) in sections.Index())
        {
            CheckSize(section, Invariant($"shaft[{i}]"));
            Require(section.Elements >= 1, Invariant($"shaft[{i}].elements"), $"elements must be 1 or more.");
        }

        long elements = sections.Sum(section => (long)section.Elements);
        Require(elements <= MostElements, "shaft", $"The shaft has too many elements: the limit is {MostElements}.");
    }

    private static void CheckPlaces(ShaftModel model, string table, IEnumerable<double> places)
    {
        double farthest = model.Length * (1 + RoundingShare);
        double lengthMm = Units.MmPerMetre * model.Length;
        foreach (var (i, at) in places.Index())
        {
            Require(i < MostParts, table, $"There are too many of [[{table}]]: the limit is {MostParts}.");
            Require(
                at >= 0 && at <= farthest,
                Invariant($"{table}[{i}].at_mm"),
                $"This [[{table}]] is off the shaft, which runs from 0 to {lengthMm:0.###} mm."
            );
        }
    }

    private static void CheckDiscs(IReadOnlyList<Disc> discs)
    {
        foreach (var (i, disc) in discs.Index())
        {
            Require(
                disc is { Mass: >= 0, DiametralInertia: >= 0, PolarInertia: >= 0 },
                Invariant($"disc[{i}]"),
                $"A disc's mass and inertias cannot be negative."
            );
        }
    }

    private static void CheckBearings(IReadOnlyList<Bearing> bearings)
    {
        Require(bearings.Count > 0, "bearing", $"The model has no [[bearing]].");
        foreach (var (i, bearing) in bearings.Index())
        {
            Require(
                bearing is { Stiffness: { Xx: >= 0, Yy: >= 0 }, Damping: { Xx: >= 0, Yy: >= 0 }, Tilt: >= 0 },
                Invariant($"bearing[{i}]"),
                $"A bearing's direct stiffness and damping cannot be negative."
            );
        }
    }

    /// <summary>True if the shaft can neither shift nor tilt freely along this axis.</summary>
    private static bool IsHeld(ShaftModel model, int axis)
    {
        Bearing[] stiff = [.. model.Bearings.Where(bearing => bearing.Stiffness[axis, axis] > 0)];
        if (stiff.Length == 0)
        {
            return false;
        }

        double span = stiff.Max(bearing => bearing.At) - stiff.Min(bearing => bearing.At);
        return span > LeastSpan * model.Length || model.Bearings.Any(bearing => bearing.Tilt > 0);
    }

    private static FormattableString NotHeldAlong(char axis) =>
        $"""
            Nothing holds the shaft along {axis}. It needs stiff bearings at two places, or one with a rotational
            spring.
            """;
}
