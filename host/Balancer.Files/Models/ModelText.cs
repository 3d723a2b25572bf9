using Balancer.Rotors;

namespace Balancer.Files;

/// <summary>A rotor model as TOML. Discs are written by their mass and inertias.</summary>
public sealed class ModelText
{
    private readonly TomlText _toml = new();

    private ModelText() { }

    public static string Write(ShaftModel model) => new ModelText().WriteModel(model);

    private string WriteModel(ShaftModel model)
    {
        _toml.Add("format", ModelFile.Format);
        _toml.Add("name", model.Name);
        _toml.Add("beam", model.IsTimoshenko ? null : ModelFile.EulerBernoulli);
        _toml.AddFlag("gyroscopic", model.IsGyroscopic, byDefault: true);
        _toml.Add("modal_damping", model.ModalDamping > 0 ? model.ModalDamping : null);
        _toml.Add("service_rpm", model.ServiceRpm);
        WriteMaterial(model.Material);
        WriteBow(model.Bow);
        _toml.Tables("shaft", model.Sections, WriteSection);
        _toml.Tables("disc", model.Discs, WriteDisc);
        _toml.Tables("bearing", model.Bearings, WriteBearing);
        _toml.Tables("unbalance", model.Unbalances, WriteUnbalance);
        _toml.Tables("probe", model.Probes, WriteProbe);
        _toml.Tables("plane", model.Planes, WritePlane);
        return _toml.Finish();
    }

    private void WriteMaterial(Material material)
    {
        _toml.Table("material");
        Add("youngs_modulus_pa", material.YoungsModulus);
        Add("density_kg_m3", material.Density);
        Add("poisson", material.Poisson);
    }

    private void WriteBow(Complex bow)
    {
        if (bow == 0)
        {
            return;
        }

        _toml.Table("bow");
        Add("um", Units.MicrometresPerMetre * bow.Magnitude);
        Add("angle", Angles.Of(bow));
    }

    private void WriteSection(Section section)
    {
        Add("length_mm", Units.MmPerMetre * section.Length);
        Add("diameter_mm", Units.MmPerMetre * section.Diameter);
        AddUnlessZero("bore_mm", Units.MmPerMetre * section.Bore);
        Add("elements", section.Elements);
    }

    private void WriteDisc(Disc disc)
    {
        AddPlace(disc.At);
        Add("mass_kg", disc.Mass);
        Add("diametral_inertia_kg_m2", disc.DiametralInertia);
        Add("polar_inertia_kg_m2", disc.PolarInertia);
    }

    private void WriteBearing(Bearing bearing)
    {
        AddPlace(bearing.At);
        Add("kx_n_m", bearing.Stiffness.Xx);
        Add("ky_n_m", bearing.Stiffness.Yy);
        Add("cx_n_s_m", bearing.Damping.Xx);
        Add("cy_n_s_m", bearing.Damping.Yy);
        AddUnlessZero("kxy_n_m", bearing.Stiffness.Xy);
        AddUnlessZero("kyx_n_m", bearing.Stiffness.Yx);
        AddUnlessZero("cxy_n_s_m", bearing.Damping.Xy);
        AddUnlessZero("cyx_n_s_m", bearing.Damping.Yx);
        AddUnlessZero("tilt_n_m_rad", bearing.Tilt);
    }

    private void WriteUnbalance(Unbalance unbalance)
    {
        AddPlace(unbalance.At);
        Add("g_mm", Units.GramMmPerKgMetre * unbalance.Amount.Magnitude);
        Add("angle", Angles.Of(unbalance.Amount));
    }

    private void WriteProbe(Probe probe)
    {
        string direction = probe.Direction switch
        {
            0 => TomlText.String("x"),
            Angles.QuarterTurn => TomlText.String("y"),
            _ => TomlText.Number(probe.Direction),
        };
        _toml.Add("name", probe.Name);
        AddPlace(probe.At);
        _toml.Raw("direction", direction);
    }

    private void WritePlane(PlacedPlane placed)
    {
        PlaneText.Write(_toml, placed.Plane, new Sizes());
        AddPlace(placed.At);
    }

    private void AddPlace(double metres) => Add("at_mm", Units.MmPerMetre * metres);

    private void AddUnlessZero(string key, double value)
    {
        if (value != 0)
        {
            Add(key, value);
        }
    }

    private void Add(string key, double value) => _toml.Raw(key, Invariant($"{value:G12}"));
}
