namespace Balancer.Files;

/// <summary>A job's <c>[rotor]</c>, read and written.</summary>
internal static class RotorText
{
    public static Rotor Read(TomlValue? rotor, Sizes sizes)
    {
        if (rotor is null)
        {
            return new Rotor();
        }

        rotor.AllowOnly([
            .. Sizes.MassKeys("mass"),
            "service_rpm",
            "grade",
            "api",
            "machine_class",
            .. Sizes.LengthKeys("cg"),
        ]);
        return new Rotor
        {
            MassKg = sizes.Kg(rotor, "mass"),
            ServiceRpm = rotor["service_rpm"]?.Number,
            Grade = rotor["grade"]?.Parse(TypedText.Grade),
            Api = rotor["api"]?.Flag ?? false,
            CentreMm = sizes.PairMm(rotor, "cg"),
            Class = (MachineClass?)rotor["machine_class"]?.Choice(Severity.ClassNames),
        };
    }

    /// <summary>Writes nothing for a rotor of which nothing is known.</summary>
    public static void Write(TomlText toml, Rotor rotor, Sizes sizes)
    {
        if (rotor == new Rotor())
        {
            return;
        }

        toml.Table("rotor");
        sizes.AddMass(toml, "mass", rotor.MassKg);
        toml.Add("service_rpm", rotor.ServiceRpm);
        toml.Add("grade", rotor.Grade);
        toml.AddFlag("api", rotor.Api);
        if (rotor.CentreMm is var (first, second))
        {
            toml.AddNumbers(sizes.LengthKey("cg"), [sizes.Length(first), sizes.Length(second)]);
        }

        if (rotor.Class is { } machineClass)
        {
            toml.Add("machine_class", Severity.ClassNames[(int)machineClass]);
        }
    }
}
