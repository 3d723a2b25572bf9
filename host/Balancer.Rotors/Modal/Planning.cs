using Balancer.Signals;

namespace Balancer.Rotors;

/// <summary>A plane or a probe, with each mode's deflection there as a share of its largest.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Shares">Mode by mode.</param>
/// <param name="Adds">The length of what it adds to those ranked above it. Near 0, it is not worth having.</param>
public sealed record Ranked(string Name, double[] Shares, double Adds);

/// <summary>A speed at which to balance one mode, and that mode's share of the response there.</summary>
public sealed record RankedSpeed(int Mode, double CriticalRpm, double Rpm, double Share);

/// <summary>What a model can tell a job before anyone stops the machine.</summary>
public static class Planning
{
    /// <summary>The standard deviation that is assumed of a model's coefficients, as a share of each.</summary>
    private const double ModelError = 0.1;

    /// <summary>Near enough for the mode to rule, and outside the band in which a job warns of a resonance.</summary>
    private static readonly double[] SharesOfCritical = [0.8, 0.84, 1.16, 1.25];

    /// <summary>For the modes up to a little above this speed, best first.</summary>
    public static (Ranked[] Planes, Ranked[] Probes, RankedSpeed[] Speeds) Rank(ModeSet shapes, double topRpm)
    {
        KnownMode[] modes = [.. shapes.Modes.Where((mode, i) => i == 0 || 60 * mode.Hertz < 1.25 * topRpm)];
        double Response(KnownMode mode, double rpm) =>
            ModeSet.Length(mode.AtProbes)
            * ModeSet.Length(mode.AtPlanes)
            / Math.Max(0.05, Math.Abs(Math.Pow(60 * mode.Hertz / rpm, 2) - 1));

        return (
            Order([
                .. shapes.Planes.Select(
                    (plane, i) => (plane.Name, modes.Select(mode => mode.AtPlanes[i] / mode.Largest).ToArray())
                ),
            ]),
            Order([
                .. shapes.Probes.Select(
                    (probe, i) => (probe.Name, modes.Select(mode => mode.AtProbes[i] / mode.Largest).ToArray())
                ),
            ]),
            [
                .. modes.Select(
                    (mode, i) =>
                        SharesOfCritical
                            .Select(share => Math.Round(Math.Min(topRpm, 60 * mode.Hertz * share)))
                            .Where(rpm => Math.Abs(rpm - (60 * mode.Hertz)) > 9 * mode.Hertz)
                            .Select(rpm => new RankedSpeed(
                                i + 1,
                                60 * mode.Hertz,
                                rpm,
                                Response(mode, rpm) / Math.Max(1e-30, shapes.Modes.Sum(each => Response(each, rpm)))
                            ))
                            .MaxBy(speed => speed.Share)!
                ),
            ]
        );
    }

    /// <summary>A job that needs no trial run, in the instrument's usual unit.</summary>
    public static Job JobOf(ShaftModel model, double[] speeds)
    {
        var response = new Response(new Structure(model), speeds.Max());
        var unit = VibrationUnit.Parse(Units.MmPerSecondRms);
        IEnumerable<Reading[]> Rows(double rpm)
        {
            Complex[][] byPlane =
            [
                .. model.Planes.Select(plane => response.To(rpm, [new Unbalance(plane.At, plane.KgMPerGram)])),
            ];
            double toG = -Math.Pow(Angles.RadiansPerSecond(rpm), 2) / Units.StandardGravity;
            return model.Probes.Select(
                (_, probe) =>
                    byPlane
                        .Select(metres =>
                            unit.FromG(
                                    default(Conventions).ToReading(
                                        new VibrationVector(toG * metres[probe]),
                                        Confidence.RadiusPerSigma * ModelError * (toG * metres[probe]).Magnitude
                                    ),
                                    rpm
                                )
                                .Trimmed()
                        )
                        .ToArray()
            );
        }

        return Description(model) with
        {
            Speeds = speeds,
            Coefficients = [.. speeds.SelectMany(Rows)],
            ResonanceRpm =
            [
                .. Synchronous
                    .ForwardModes(new Structure(model), 0)
                    .Omegas.Select(omega => Math.Round(30 / Math.PI * omega))
                    .Where(rpm => rpm < 2 * speeds.Max()),
            ],
        };
    }

    /// <summary>The set-up of a job on this rotor.</summary>
    public static Job Description(ShaftModel model) =>
        model is { Probes.Count: > 0, Planes.Count: > 0 }
            ? new([.. model.Probes.Select(probe => probe.Name)], [.. model.Planes.Select(each => each.Plane)])
            {
                Name = model.Name,
                VibrationUnit = Units.MmPerSecondRms,
                MassUnit = "g",
                Rotor = new Rotor { MassKg = Rounded(model.Mass), ServiceRpm = model.ServiceRpm },
            }
            : throw new BadInputException(Say($"To be balanced, a model needs a [[probe]] and a [[plane]]."));

    /// <summary>Each time, the one that adds most to those already taken.</summary>
    private static Ranked[] Order(List<(string Name, double[] Shares)> left)
    {
        List<Ranked> taken = [];
        while (left.Count > 0)
        {
            taken.Add(
                left.Select(each => new Ranked(
                        each.Name,
                        each.Shares,
                        ModeSet.NewLengths([.. taken.Select(other => other.Shares), each.Shares])[^1]
                    ))
                    .MaxBy(each => Math.Round(each.Adds, 6) + (1e-7 * ModeSet.Length(each.Shares)))!
            );
            left.RemoveAll(each => each.Name == taken[^1].Name);
        }

        return [.. taken];
    }
}
