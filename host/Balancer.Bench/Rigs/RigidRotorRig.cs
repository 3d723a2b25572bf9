namespace Balancer.Bench;

/// <summary>
/// A rigid rotor with two discs, on two unequal flexible supports. It bounces and rocks, so each plane shakes both
/// bearings. Vectors are lags, which turns the usual k + i c w into k - i c w.
/// </summary>
internal sealed class RigidRotorRig : IRig
{
    private const double Mass = 20,
        DiametralInertia = 0.5,
        PolarInertia = 0.15,
        RadiusMm = 100;

    // Metres from the centre of mass, and each support's N/m and N s/m.
    private static readonly double[] PlaneAt = [-0.16, 0.19],
        BearingAt = [-0.24, 0.27];
    private static readonly double[] Stiffness = [2.1e6, 1.5e6],
        Damping = [900, 650];

    /// <summary>A bearing's force across the line of its deflection, as a share of that along it.</summary>
    private const double CrossCoupling = 0.02;

    /// <summary>Forces at 2x and 3x from the coupling at the drive end, in newtons.</summary>
    private readonly Complex[] _harmonicForces;

    public RigidRotorRig(int seed)
    {
        Random random = RandomDraws.For(seed, purpose: 2);
        Unbalance = [new WeightVector(random.NextVector(6, 18)), new WeightVector(random.NextVector(6, 18))];
        _harmonicForces = [random.NextVector(1, 3), random.NextVector(0.05, 0.2)];
    }

    public Job Description { get; } =
        new(
            ["drive end", "free end"],
            [
                new Plane("left") { RadiusMm = RadiusMm, Holes = Plane.EvenHoles(16) },
                new Plane("right") { RadiusMm = RadiusMm, Holes = Plane.EvenHoles(16) },
            ]
        )
        {
            Name = "Virtual rotor",
            VibrationUnit = Units.MmPerSecondRms,
            MassUnit = "g",
            Rotor = new Rotor { MassKg = Mass, ServiceRpm = 1480 },
        };

    public IReadOnlyList<WeightVector> Unbalance { get; }

    public VibrationVector[][] Respond(
        IReadOnlyList<WeightVector> weights,
        double omega,
        IReadOnlyList<Complex> supports
    )
    {
        Complex[] forces =
        [
            .. Unbalance.Zip(weights, (hidden, added) => (hidden + added).Value * RadiusMm * 1e-6 * omega * omega),
        ];
        Complex[][] byOrder =
        [
            Accelerations(forces.Total(), forces.Zip(PlaneAt, (force, at) => force * at).Total(), 1, omega, supports),
            .. _harmonicForces.Select((force, i) => Accelerations(force, force * BearingAt[0], i + 2, omega, supports)),
        ];
        return
        [
            .. BearingAt.Select((_, bearing) => byOrder.Select(order => new VibrationVector(order[bearing])).ToArray()),
        ];
    }

    /// <summary>Forward whirl at this order of the speed, in which the gyroscopic moment stiffens the rocking.</summary>
    private static Complex[] Accelerations(
        Complex force,
        Complex moment,
        int order,
        double omega,
        IReadOnlyList<Complex> supports
    )
    {
        double frequency = order * omega;
        Complex bounce = -Mass * frequency * frequency;
        Complex rock = ((PolarInertia * omega) - (DiametralInertia * frequency)) * frequency;
        Complex coupling = 0;
        for (int bearing = 0; bearing < 2; bearing++)
        {
            Complex support =
                supports[bearing]
                * new Complex(
                    Stiffness[bearing],
                    (CrossCoupling * Stiffness[bearing]) - (Damping[bearing] * frequency)
                );
            bounce += support;
            coupling += support * BearingAt[bearing];
            rock += support * BearingAt[bearing] * BearingAt[bearing];
        }

        Complex determinant = (bounce * rock) - (coupling * coupling);
        Complex shift = ((rock * force) - (coupling * moment)) / determinant;
        Complex tilt = ((bounce * moment) - (coupling * force)) / determinant;
        return [.. BearingAt.Select(at => -frequency * frequency * (shift + (at * tilt)) / Units.StandardGravity)];
    }
}
