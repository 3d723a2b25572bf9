using System.Globalization;
using Balancer.Rotors;

namespace Balancer.Bench;

/// <summary>The rigs by name.</summary>
public static class RigCatalogue
{
    public const string Usual = "rotor";

    /// <summary>The same rotor, under <see cref="Conditions.Rough"/>.</summary>
    public const string Rough = "rough";

    // A spring so soft, in N/m, that the disc passes its critical speed of 1,406 rpm on the way to this one.
    private const double SoftStiffness = 1.3e5;
    private const double AboveCriticalRpm = 2400;

    private const double FaultyRigRpm = 1200;
    private const double MisalignmentMm = 0.4;
    private const double LooseFootHoldsNewtons = 1;
    private const int UsualCrackPercent = 30;
    private const int DeepestCrackPercent = 50;

    /// <summary>A name that ends in .toml is a model, which the caller finds and reads.</summary>
    public static IRig Build(string name, int seed, Func<string, ShaftModel>? readModel = null)
    {
        if (readModel is not null && name.EndsWith(".toml", StringComparison.OrdinalIgnoreCase))
        {
            return new ModelRig(readModel(name), seed);
        }

        if (CrackPercent(name) is { } percent)
        {
            return Faulty(seed, new Crack(depth: percent / 100.0));
        }

        return name switch
        {
            Usual or Rough or "" => new RigidRotorRig(seed),
            "disc" => new DiscRig(seed),
            "critical" => new DiscRig(seed, AboveCriticalRpm, SoftStiffness),
            "misaligned" => Faulty(seed, new Misalignment(MisalignmentMm)),
            "loose" => Faulty(seed, new LooseFoot(LooseFootHoldsNewtons)),
            _ => throw NoSuchRig(name),
        };
    }

    public static Conditions ConditionsOf(string name) => name == Rough ? Conditions.Rough : new Conditions();

    private static DiscRig Faulty(int seed, IFault fault) => new(seed, FaultyRigRpm, fault: fault);

    /// <summary>The crack's depth that a name like "cracked-20" gives, or null for any other name.</summary>
    private static int? CrackPercent(string name)
    {
        if (name == "cracked")
        {
            return UsualCrackPercent;
        }

        string[] parts = name.Split('-');
        if (parts is not ["cracked", _] || !int.TryParse(parts[1], CultureInfo.InvariantCulture, out int percent))
        {
            return null;
        }

        return percent is >= 0 and <= DeepestCrackPercent ? percent : null;
    }

    private static BadInputException NoSuchRig(string name) =>
        new(
            Say(
                $"""
                There is no rig {Quoted(name)}. The rigs are rotor, rough, disc, critical, misaligned, loose,
                cracked, cracked-0 to cracked-50, and any MODEL.toml.
                """
            )
        );
}
