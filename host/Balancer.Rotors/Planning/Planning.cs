using Balancer.Signals;

namespace Balancer.Rotors;

/// <summary>What a model can tell a job before anyone stops the machine.</summary>
public static class Planning
{
    /// <summary>The standard deviation that is assumed of a model's coefficients, as a share of each.</summary>
    private const double ModelError = 0.1;

    /// <summary>A job is told of the critical speeds up to this many times its top speed.</summary>
    private const double ResonanceReach = 2;

    /// <summary>The set-up of a job on this rotor.</summary>
    public static Job Description(ShaftModel model)
    {
        ModelRules.CheckCanBeBalanced(model);
        string[] points = [.. model.Probes.Select(probe => probe.Name)];
        Plane[] planes = [.. model.Planes.Select(placed => placed.Plane)];
        return new Job(points, planes)
        {
            Name = model.Name,
            VibrationUnit = Units.MmPerSecondRms,
            MassUnit = "g",
            Rotor = new Rotor { MassKg = Rounded(model.Mass), ServiceRpm = model.ServiceRpm },
        };
    }

    /// <summary>A job that needs no trial run, in the instrument's usual unit.</summary>
    public static Job JobOf(ShaftModel model, double[] speeds)
    {
        double topRpm = speeds.Max();
        var structure = new Structure(model);
        var response = new Response(structure, topRpm);
        return Description(model) with
        {
            Speeds = speeds,
            Coefficients = [.. speeds.SelectMany(rpm => Coefficients(model, response, rpm))],
            ResonanceRpm = [.. ForwardCriticalRpm(structure).Where(rpm => rpm < ResonanceReach * topRpm)],
        };
    }

    private static IEnumerable<double> ForwardCriticalRpm(Structure structure) =>
        Synchronous.ForwardModes(structure, Axes.X).Omegas.Select(omega => Math.Round(Angles.Rpm(omega)));

    /// <summary>A row for each probe, with the effect of one gram in each plane.</summary>
    private static IEnumerable<Reading[]> Coefficients(ShaftModel model, Response response, double rpm)
    {
        VibrationVector[] EffectOfOneGram(PlacedPlane plane) =>
            response.To(rpm, new Unbalance(plane.At, plane.KgMPerGram));

        VibrationVector[][] byPlane = [.. model.Planes.Select(EffectOfOneGram)];
        for (int probe = 0; probe < model.Probes.Count; probe++)
        {
            yield return [.. byPlane.Select(metres => AsMeasured(metres[probe], rpm))];
        }
    }

    /// <summary>A displacement as the instrument would state it, with the radius that the model is given.</summary>
    private static Reading AsMeasured(VibrationVector metres, double rpm)
    {
        double gPerMetre = -Math.Pow(Angles.RadiansPerSecond(rpm), 2) / Units.StandardGravity;
        VibrationVector acceleration = gPerMetre * metres;
        double radius95 = Confidence.RadiusPerSigma * ModelError * acceleration.Magnitude;
        Reading inG = acceleration.ToLagReading(radius95);
        return VibrationUnit.Parse(Units.MmPerSecondRms).FromG(inG, rpm).Trimmed();
    }
}
