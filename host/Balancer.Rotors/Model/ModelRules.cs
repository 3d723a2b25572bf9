using static Balancer.Core.JobRules;

namespace Balancer.Rotors;

/// <summary>What a model must be to make sense. Each fault names its key in the file.</summary>
public static class ModelRules
{
    public const int MostElements = 400,
        MostParts = 64;

    public static void Check(ShaftModel model)
    {
        Require(
            model.Material is { YoungsModulus: >= 1e5, Density: >= 1 },
            "material",
            $"youngs_modulus_pa and density_kg_m3 are in SI units: steel has about 2e11 and 7800."
        );
        Require(
            model.Material.Poisson is > -1 and <= 0.5,
            "material.poisson",
            $"poisson must be above -1, and 0.5 at most."
        );
        Require(
            model.ModalDamping is >= 0 and < 1,
            "modal_damping",
            $"modal_damping is a share of critical damping, like 0.02."
        );
        Require(model.ServiceRpm is null or >= LeastRpm, "service_rpm", $"service_rpm must be a speed.");
        Require(model.Sections.Count > 0, "shaft", $"The model has no [[shaft]].");
        foreach (var (i, section) in model.Sections.Index())
        {
            CheckSize(section, Invariant($"shaft[{i}]"));
            Require(section.Elements >= 1, Invariant($"shaft[{i}].elements"), $"elements must be 1 or more.");
        }

        Require(
            model.Sections.Sum(section => (long)section.Elements) <= MostElements,
            "shaft",
            $"The shaft has too many elements: the limit is {MostElements}."
        );
        CheckPlaces(model, "disc", model.Discs.Select(each => each.At));
        CheckPlaces(model, "bearing", model.Bearings.Select(each => each.At));
        CheckPlaces(model, "unbalance", model.Unbalances.Select(each => each.At));
        CheckPlaces(model, "probe", model.Probes.Select(each => each.At));
        CheckPlaces(model, "plane", model.Planes.Select(each => each.At));
        foreach (var (i, disc) in model.Discs.Index())
        {
            Require(
                disc is { Mass: >= 0, DiametralInertia: >= 0, PolarInertia: >= 0 },
                Invariant($"disc[{i}]"),
                $"A disc's mass and inertias cannot be negative."
            );
        }

        CheckBearings(model);
        CheckNames([.. model.Probes.Select(probe => probe.Name)], [.. model.Planes.Select(each => each.Plane)]);
    }

    public static void CheckSize(Section size, string key) =>
        Require(
            size is { Length: >= 1e-5, Diameter: >= 1e-5, Bore: >= 0 } && size.Bore < size.Diameter,
            key,
            $"A length, width or diameter must be above 0, and a bore must be under its diameter."
        );

    /// <summary>By a job's own rules, since they become its points and planes.</summary>
    public static void CheckNames(string[] probes, Plane[] planes)
    {
        Require(
            probes.Distinct(StringComparer.OrdinalIgnoreCase).Count() == probes.Length,
            "probe",
            $"Two probes have the same name."
        );
        JobRules.Check(
            new Job(probes.Length > 0 ? probes : ["a"], planes.Length > 0 ? planes : [new Plane("a")])
            {
                MassUnit = "g",
            }
        );
    }

    private static void CheckPlaces(ShaftModel model, string table, IEnumerable<double> places)
    {
        foreach (var (i, at) in places.Index())
        {
            Require(i < MostParts, table, $"There are too many of [[{table}]]: the limit is {MostParts}.");
            Require(
                at >= 0 && at <= model.Length * (1 + 1e-9),
                Invariant($"{table}[{i}].at_mm"),
                $"This [[{table}]] is off the shaft, which runs from 0 to {1000 * model.Length:0.###} mm."
            );
        }
    }

    private static void CheckBearings(ShaftModel model)
    {
        Require(model.Bearings.Count > 0, "bearing", $"The model has no [[bearing]].");
        foreach (var (i, bearing) in model.Bearings.Index())
        {
            Require(
                bearing is { Stiffness: { Xx: >= 0, Yy: >= 0 }, Damping: { Xx: >= 0, Yy: >= 0 }, Tilt: >= 0 },
                Invariant($"bearing[{i}]"),
                $"A bearing's direct stiffness and damping cannot be negative."
            );
        }

        for (int axis = 0; axis < 2; axis++)
        {
            double[] holding =
            [
                .. model.Bearings.Where(bearing => bearing.Stiffness[axis, axis] > 0).Select(bearing => bearing.At),
            ];
            Require(
                holding.Length > 0
                    && (
                        holding.Max() - holding.Min() > 1e-3 * model.Length
                        || model.Bearings.Any(bearing => bearing.Tilt > 0)
                    ),
                "bearing",
                $"Nothing holds the shaft along {"xy"[axis]}. It needs stiff bearings at two places, or one with a rotational spring."
            );
        }
    }
}
