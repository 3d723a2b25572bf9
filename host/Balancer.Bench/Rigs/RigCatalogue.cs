namespace Balancer.Bench;

/// <summary>The rigs by name.</summary>
public static class RigCatalogue
{
    public const string Usual = "rotor";

    /// <summary>A name that ends in .toml is a model, which the caller finds and reads.</summary>
    public static IRig Build(string name, int seed, Func<string, Rotors.ShaftModel>? readModel = null) =>
        name switch
        {
            _ when readModel is not null && name.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) => new ModelRig(
                readModel(name),
                seed
            ),
            Usual or "" => new RigidRotorRig(seed),
            "disc" => new DiscRig(seed),
            "critical" => new DiscRig(seed, rpm: 2400, stiffness: 1.3e5),
            "misaligned" => new DiscRig(seed, rpm: 1200, fault: new Misalignment(OffsetMm: 0.4)),
            "loose" => new DiscRig(seed, rpm: 1200, fault: new LooseFoot(HoldsNewtons: 1)),
            "cracked" => Build("cracked-30", seed),
            _ when name.Split('-') is ["cracked", var depth]
                    && int.TryParse(depth, System.Globalization.CultureInfo.InvariantCulture, out int percent)
                    && percent is >= 0 and <= 50 => new DiscRig(seed, rpm: 1200, fault: new Crack(percent / 100.0)),
            _ => throw new BadInputException(
                Say(
                    $"There is no rig {Quoted(name)}. The rigs are rotor, disc, critical, misaligned, loose, cracked, cracked-0 to cracked-50, and any MODEL.toml."
                )
            ),
        };
}
