using Balancer.Rotors;

namespace Balancer.Files;

/// <summary>A rotor model in TOML; or, in its place, mode shapes that were typed from a modal test.</summary>
public static class ModelFile
{
    public const int Format = 1,
        MostBytes = 1 << 20;

    private const double UsualRadiusMm = 100;
    private const int UsualElements = 8;

    public static ShaftModel Read(string path) => Open(path).Reading(ReadModel);

    public static ModeSet ReadModes(string path) =>
        Open(path).Reading(file => file["mode"] is null ? ModeSet.Of(ReadModel(file)) : ReadTyped(file));

    private static TomlDocument Open(string path) =>
        TomlDocument.Parse(TextFile.Decode(TextFile.ReadBytes(path, MostBytes)), path);

    private static ShaftModel ReadModel(TomlValue file)
    {
        file.RequireFormat(Format)
            .Allowing(
                "format",
                "name",
                "beam",
                "gyroscopic",
                "modal_damping",
                "service_rpm",
                "material",
                "bow",
                "shaft",
                "disc",
                "bearing",
                "unbalance",
                "probe",
                "plane"
            );
        TomlValue stuff = file.Required("material", "[material]")
            .Allowing("youngs_modulus_pa", "density_kg_m3", "poisson");
        var material = new Material(
            Need(stuff, "youngs_modulus_pa"),
            Need(stuff, "density_kg_m3"),
            stuff["poisson"]?.Number ?? 0.3
        );
        var model = new ShaftModel(material, All(file, "shaft", ReadSection))
        {
            Name = file["name"]?.Text,
            IsTimoshenko = (file["beam"]?.Choice("timoshenko", "euler-bernoulli") ?? 0) == 0,
            IsGyroscopic = file["gyroscopic"]?.Flag ?? true,
            ModalDamping = file["modal_damping"]?.Number ?? 0,
            ServiceRpm = file["service_rpm"]?.Number,
            Bow = file["bow"]?.Allowing("um", "angle") is { } bow ? Vector(bow, "um") : 0,
            Discs = All(file, "disc", disc => ReadDisc(disc, material)),
            Bearings = All(file, "bearing", ReadBearing),
            Unbalances = All(file, "unbalance", each => new Unbalance(
                Place(each.Allowing("at_mm", "g_mm", "angle")),
                Vector(each, "g_mm")
            )),
            Probes = All(file, "probe", probe => ReadProbe(probe) with { At = Place(probe) }),
            Planes = All(file, "plane", plane => new PlacedPlane(Place(plane), ReadPlane(plane))),
        };
        ModelRules.Check(model);
        return model;
    }

    private static ModeSet ReadTyped(TomlValue file)
    {
        file.RequireFormat(Format).Allowing("format", "name", "probe", "plane", "mode");
        var (probes, planes) = (All(file, "probe", ReadProbe), All(file, "plane", ReadPlane));
        ModelRules.CheckNames([.. probes.Select(probe => probe.Name)], planes);
        KnownMode ReadMode(TomlValue mode)
        {
            double mass = Need(mode.Allowing("hz", "modal_mass_kg", "probes", "planes"), "modal_mass_kg"),
                hertz = Need(mode, "hz");
            double[] Shape(string key, int count) =>
                mode.Required(key, $"{key} = [0.7, 1]").Each(value => value.Number / Math.Sqrt(mass)) is var shape
                && shape.Length == count
                && count > 0
                    ? shape
                    : throw mode[key]!.Fault($"{key} must have one number for each of the {count} {key}.");

            return
                mass > 0
                && hertz > 0
                && new KnownMode(hertz, Shape("probes", probes.Length), Shape("planes", planes.Length))
                    is { Largest: > 0 } known
                ? known
                : throw mode.Fault($"A mode needs hz and modal_mass_kg above 0, and a shape that is not all 0.");
        }

        return new ModeSet(probes, planes, [.. All(file, "mode", ReadMode).OrderBy(mode => mode.Hertz)]);
    }

    private static T[] All<T>(TomlValue file, string table, Func<TomlValue, T> read) =>
        [.. file[table]?.Tables.Select(read) ?? []];

    private static double Need(TomlValue table, string key) => table.Required(key, $"{key} = 100").Number;

    private static double Place(TomlValue table) => Need(table, "at_mm") / 1000;

    /// <summary>Both g mm and micrometres are millionths of their SI unit.</summary>
    private static Complex Vector(TomlValue table, string key) =>
        Need(table, key) is >= 0 and var size
            ? Angles.Polar(1e-6 * size, table["angle"]?.Number ?? 0)
            : throw table[key]!.Fault($"{key} cannot be negative.");

    private static Section Ring(TomlValue table, string length, int elements) =>
        new(
            Need(table, length) / 1000,
            Need(table, "diameter_mm") / 1000,
            (table["bore_mm"]?.Number ?? 0) / 1000,
            elements
        );

    private static Section ReadSection(TomlValue shaft) =>
        Ring(
            shaft.Allowing("length_mm", "diameter_mm", "bore_mm", "elements"),
            "length_mm",
            shaft["elements"]?.Whole ?? UsualElements
        );

    private static Disc ReadDisc(TomlValue disc, Material material)
    {
        if (disc["mass_kg"] is { } mass)
        {
            disc.Allowing("at_mm", "mass_kg", "diametral_inertia_kg_m2", "polar_inertia_kg_m2");
            return new Disc(
                Place(disc),
                mass.Number,
                disc["diametral_inertia_kg_m2"]?.Number ?? 0,
                disc["polar_inertia_kg_m2"]?.Number ?? 0
            );
        }

        Section ring = Ring(
            disc.Allowing("at_mm", "diameter_mm", "bore_mm", "width_mm", "density_kg_m3", "mass_kg"),
            "width_mm",
            1
        );
        ModelRules.CheckSize(ring, disc.Key);
        return Disc.OfSize(Place(disc), ring, disc["density_kg_m3"]?.Number ?? material.Density);
    }

    /// <summary>Along y it is as along x, unless that is given too.</summary>
    private static Bearing ReadBearing(TomlValue bearing)
    {
        bearing.Allowing(
            "at_mm",
            "kx_n_m",
            "ky_n_m",
            "kxy_n_m",
            "kyx_n_m",
            "cx_n_s_m",
            "cy_n_s_m",
            "cxy_n_s_m",
            "cyx_n_s_m",
            "tilt_n_m_rad"
        );

        // People write any huge number for a rigid bearing.
        double? Term(string key) =>
            bearing[key] is { Value: double huge and > JobRules.Largest } ? Math.Min(1e14, huge) : bearing[key]?.Number;
        TwoByTwo Terms(string kind, string unit) =>
            new(
                Term($"{kind}x_{unit}") ?? 0,
                Term($"{kind}xy_{unit}") ?? 0,
                Term($"{kind}yx_{unit}") ?? 0,
                Term($"{kind}y_{unit}") ?? Term($"{kind}x_{unit}") ?? 0
            );

        return new Bearing(Place(bearing), Terms("k", "n_m"), Terms("c", "n_s_m"), Term("tilt_n_m_rad") ?? 0);
    }

    private static Probe ReadProbe(TomlValue probe) =>
        new(
            probe.Allowing("name", "at_mm", "direction").Required("name", "name = \"drive end\"").Text,
            0,
            probe["direction"] is { } way ? (way.Value is double ? way.Number : 90 * way.Choice("x", "y")) : 0
        );

    private static Plane ReadPlane(TomlValue table) =>
        PlaneTable.Read(table, new Sizes(), "at_mm") is var plane && plane.RadiusMm is null
            ? plane with
            {
                RadiusMm = UsualRadiusMm,
            }
            : plane;
}
