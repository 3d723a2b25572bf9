using Balancer.Rotors;

namespace Balancer.Files;

/// <summary>A rotor model as TOML. Discs are written by their mass and inertias.</summary>
public static class ModelText
{
    public static string Write(ShaftModel model)
    {
        var toml = new TomlText(null);
        void Numbers(params (string Key, double Value)[] pairs) =>
            Array.ForEach(pairs, pair => toml.Raw(pair.Key, Invariant($"{pair.Value:G12}")));
        void Tables<T>(string name, IEnumerable<T> items, Action<T> write)
        {
            foreach (var (index, item) in items.Index())
            {
                toml.Table(name, index);
                write(item);
            }
        }

        toml.Add("format", ModelFile.Format);
        toml.Add("name", model.Name);
        toml.Add("beam", model.IsTimoshenko ? null : "euler-bernoulli");
        toml.Raw("gyroscopic", model.IsGyroscopic ? null : "false");
        toml.Add("modal_damping", model.ModalDamping > 0 ? model.ModalDamping : null);
        toml.Add("service_rpm", model.ServiceRpm);
        toml.Table("material");
        Numbers(
            ("youngs_modulus_pa", model.Material.YoungsModulus),
            ("density_kg_m3", model.Material.Density),
            ("poisson", model.Material.Poisson)
        );
        if (model.Bow != 0)
        {
            toml.Table("bow");
            Numbers(("um", 1e6 * model.Bow.Magnitude), ("angle", Angles.Of(model.Bow)));
        }

        Tables("shaft", model.Sections, each =>
            Numbers([
                ("length_mm", 1000 * each.Length),
                ("diameter_mm", 1000 * each.Diameter),
                .. Given(("bore_mm", 1000 * each.Bore)),
                ("elements", each.Elements),
            ])
        );
        Tables("disc", model.Discs, each =>
            Numbers(
                ("at_mm", 1000 * each.At),
                ("mass_kg", each.Mass),
                ("diametral_inertia_kg_m2", each.DiametralInertia),
                ("polar_inertia_kg_m2", each.PolarInertia)
            )
        );
        Tables("bearing", model.Bearings, each =>
            Numbers([
                ("at_mm", 1000 * each.At),
                ("kx_n_m", each.Stiffness.Xx),
                ("ky_n_m", each.Stiffness.Yy),
                ("cx_n_s_m", each.Damping.Xx),
                ("cy_n_s_m", each.Damping.Yy),
                .. Given(
                    ("kxy_n_m", each.Stiffness.Xy),
                    ("kyx_n_m", each.Stiffness.Yx),
                    ("cxy_n_s_m", each.Damping.Xy),
                    ("cyx_n_s_m", each.Damping.Yx),
                    ("tilt_n_m_rad", each.Tilt)
                ),
            ])
        );
        Tables("unbalance", model.Unbalances, each =>
            Numbers(("at_mm", 1000 * each.At), ("g_mm", 1e6 * each.Amount.Magnitude), ("angle", Angles.Of(each.Amount)))
        );
        Tables("probe", model.Probes, each =>
        {
            toml.Add("name", each.Name);
            Numbers(("at_mm", 1000 * each.At));
            toml.Raw(
                "direction",
                each.Direction switch
                {
                    0 => "\"x\"",
                    90 => "\"y\"",
                    var degrees => TomlText.Number(degrees),
                }
            );
        });
        Tables("plane", model.Planes, each =>
        {
            PlaneTable.Write(toml, each.Plane, new Sizes());
            Numbers(("at_mm", 1000 * each.At));
        });
        return toml.Finish();
    }

    private static IEnumerable<(string, double)> Given(params (string Key, double Value)[] pairs) =>
        pairs.Where(pair => pair.Value != 0);
}
