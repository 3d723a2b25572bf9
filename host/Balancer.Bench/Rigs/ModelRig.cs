using Balancer.Rotors;

namespace Balancer.Bench;

/// <summary>A finite-element rotor, with accelerometers at its first two probes.</summary>
internal sealed class ModelRig : IRig
{
    private const int Sensors = 2;

    // A model with no unbalance of its own gets this eccentricity of the rotor's mass, shared among its planes.
    private const double LeastEccentricityMicrometres = 1;
    private const double MostEccentricityMicrometres = 3;
    private const double MetresPerMicrometre = 1e-6;

    /// <summary>A model with no planes gets one on each disc, at this radius.</summary>
    private const double UsualRadiusMm = 100;

    // A model with no service speed runs this far above its second forward mode, or its only one.
    private const double SpeedOverMode = 1.3;
    private const double FastestRpm = 11_000;

    private readonly ShaftModel _model;
    private readonly Response _response;

    public ModelRig(ShaftModel model, int seed)
    {
        model = model with { Probes = [.. model.Probes.Take(Sensors)] };
        _model = model with
        {
            Unbalances = UnbalancesOf(model, seed),
            Planes = PlanesOf(model),
            ServiceRpm = model.ServiceRpm ?? ChooseRpm(model),
        };
        Description = Planning.Description(_model);
        _response = new Response(new Structure(_model), _model.ServiceRpm.Value);
        Unbalance = [.. _model.Planes.Select(UnbalanceNear)];
    }

    public Job Description { get; }

    /// <summary>Unbalance between planes counts for the nearest.</summary>
    public IReadOnlyList<WeightVector> Unbalance { get; }

    public VibrationVector[][] Respond(
        IReadOnlyList<WeightVector> weights,
        double omega,
        IReadOnlyList<Complex> supports
    )
    {
        double rpm = Units.SecondsPerMinute / Math.Tau * omega;
        IEnumerable<Unbalance> added = _model.Planes.Zip(weights, AsUnbalance);
        Complex[] displacements = _response.At(rpm, added);

        // It has no 2x or 3x.
        VibrationVector[] Orders(Complex metres, Complex support) =>
            [new VibrationVector(-omega * omega * metres / support / Units.StandardGravity)];

        return [.. displacements.Zip(supports, Orders)];
    }

    private static Unbalance AsUnbalance(PlacedPlane plane, WeightVector grams) =>
        new(plane.At, grams.Value * plane.KgMPerGram);

    private static IReadOnlyList<Unbalance> UnbalancesOf(ShaftModel model, int seed)
    {
        if (model.Unbalances.Count > 0)
        {
            return model.Unbalances;
        }

        Random random = RandomDraws.For(seed, RandomPurpose.Rig);
        List<Unbalance> unbalances = [];
        foreach (PlacedPlane plane in model.Planes)
        {
            Complex micrometres = random.NextVector(LeastEccentricityMicrometres, MostEccentricityMicrometres);
            Complex kgMetres = micrometres * MetresPerMicrometre * model.Mass / model.Planes.Count;
            unbalances.Add(new Unbalance(plane.At, kgMetres));
        }

        return unbalances;
    }

    private static IReadOnlyList<PlacedPlane> PlanesOf(ShaftModel model)
    {
        if (model.Planes.Count > 0)
        {
            return model.Planes;
        }

        List<PlacedPlane> planes = [];
        foreach (var (index, disc) in model.Discs.Index())
        {
            var plane = new Plane(Invariant($"P{index + 1}")) { RadiusMm = UsualRadiusMm };
            planes.Add(new PlacedPlane(disc.At, plane));
        }

        return planes;
    }

    private static double ChooseRpm(ShaftModel model)
    {
        var modesAtRest = Synchronous.ForwardModes(new Structure(model), 0);
        double modeOmega = modesAtRest.Omegas.Take(2).Last();
        double rpm = SpeedOverMode * Units.SecondsPerMinute / Math.Tau * modeOmega;
        return Math.Min(FastestRpm, Math.Round(rpm));
    }

    /// <summary>In grams at the plane's radius.</summary>
    private WeightVector UnbalanceNear(PlacedPlane plane)
    {
        IEnumerable<Unbalance> near = _model.Unbalances.Where(unbalance => NearestPlane(unbalance.At) == plane);
        Complex kgMetres = near.Select(unbalance => unbalance.Amount).Total();
        return new WeightVector(kgMetres / plane.KgMPerGram);
    }

    private PlacedPlane? NearestPlane(double at) => _model.Planes.MinBy(plane => Math.Abs(plane.At - at));
}
