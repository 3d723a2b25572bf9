using Balancer.Rotors;

namespace Balancer.Bench;

/// <summary>A finite-element rotor, with accelerometers at its first two probes.</summary>
internal sealed class ModelRig : IRig
{
    private const double FastestRpm = 11_000;

    private readonly ShaftModel _model;
    private readonly Response _response;

    /// <summary>A model with no unbalance of its own gets some in each plane: 1 to 3 um of the rotor's mass, shared among them.</summary>
    public ModelRig(ShaftModel model, int seed)
    {
        Random random = RandomDraws.For(seed, purpose: 2);
        model = model with { Probes = [.. model.Probes.Take(2)] };
        _model = model with
        {
            Unbalances =
                model.Unbalances.Count > 0
                    ? model.Unbalances
                    :
                    [
                        .. model.Planes.Select(plane => new Unbalance(
                            plane.At,
                            random.NextVector(1, 3) * 1e-6 * model.Mass / model.Planes.Count
                        )),
                    ],
            Planes =
                model.Planes.Count > 0
                    ? model.Planes
                    :
                    [
                        .. model.Discs.Select(
                            (disc, i) => new PlacedPlane(disc.At, new Plane(Invariant($"P{i + 1}")) { RadiusMm = 100 })
                        ),
                    ],
            ServiceRpm = model.ServiceRpm
                ?? Math.Min(
                    FastestRpm,
                    Math.Round(
                        1.3 * 30 / Math.PI * Synchronous.ForwardModes(new Structure(model), 0).Omegas.Take(2).Last()
                    )
                ),
        };
        Description = Planning.Description(_model);
        _response = new Response(new Structure(_model), _model.ServiceRpm.Value);
        Unbalance =
        [
            .. _model.Planes.Select(plane => new WeightVector(
                _model
                    .Unbalances.Where(each => _model.Planes.MinBy(other => Math.Abs(other.At - each.At)) == plane)
                    .Select(each => each.Amount)
                    .Total() / plane.KgMPerGram
            )),
        ];
    }

    public Job Description { get; }

    /// <summary>Unbalance between planes counts for the nearest.</summary>
    public IReadOnlyList<WeightVector> Unbalance { get; }

    public VibrationVector[][] Respond(
        IReadOnlyList<WeightVector> weights,
        double omega,
        IReadOnlyList<Complex> supports
    ) =>
        [
            .. _response
                .At(
                    30 / Math.PI * omega,
                    _model.Planes.Zip(weights, (plane, grams) =>
                        new Unbalance(plane.At, grams.Value * plane.KgMPerGram)
                    )
                )
                .Zip(supports, (metres, support) =>
                    new VibrationVector[] { new(-omega * omega * metres / support / Units.StandardGravity) }
                ),
        ];
}
