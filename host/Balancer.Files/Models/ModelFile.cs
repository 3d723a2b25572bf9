using Balancer.Rotors;

namespace Balancer.Files;

/// <summary>A rotor model in TOML; or, in its place, mode shapes that were typed from a modal test.</summary>
public static class ModelFile
{
    public const int MostBytes = TextFile.Megabyte;

    internal const int Format = 1;
    internal const string Timoshenko = "timoshenko";
    internal const string EulerBernoulli = "euler-bernoulli";

    private static readonly string[] Beams = [Timoshenko, EulerBernoulli];

    private static readonly string[] Keys =
    [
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
        "plane",
    ];

    public static ShaftModel Read(string path) => TomlDocument.Open(path, MostBytes).Reading(ReadModel);

    public static ModeSet ReadModes(string path) => TomlDocument.Open(path, MostBytes).Reading(ReadModes);

    private static ModeSet ReadModes(TomlValue file) =>
        file["mode"] is null ? ModeSet.Of(ReadModel(file)) : TypedModes.Read(file);

    private static ShaftModel ReadModel(TomlValue file)
    {
        file.RequireFormat(Format);
        file.AllowOnly(Keys);
        Material material = ModelParts.ReadMaterial(file.Required("material", "[material]"));
        Section[] sections = file.TablesOf("shaft", ModelParts.ReadSection);
        var model = new ShaftModel(material, sections)
        {
            Name = file["name"]?.Text,
            IsTimoshenko = IsTimoshenko(file["beam"]),
            IsGyroscopic = file["gyroscopic"]?.Flag ?? true,
            ModalDamping = file["modal_damping"]?.Number ?? 0,
            ServiceRpm = file["service_rpm"]?.Number,
            Bow = file["bow"] is { } bow ? ModelParts.ReadBow(bow) : 0,
            Discs = file.TablesOf("disc", disc => ModelParts.ReadDisc(disc, material)),
            Bearings = file.TablesOf("bearing", ModelParts.ReadBearing),
            Unbalances = file.TablesOf("unbalance", ModelParts.ReadUnbalance),
            Probes = file.TablesOf("probe", ModelParts.ReadPlacedProbe),
            Planes = file.TablesOf("plane", ModelParts.ReadPlacedPlane),
        };
        ModelRules.Check(model);
        return model;
    }

    private static bool IsTimoshenko(TomlValue? beam) => beam is null || Beams[beam.Choice(Beams)] == Timoshenko;
}
