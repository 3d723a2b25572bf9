namespace Balancer.Bench;

/// <summary>One disc on one spring and damper. As it comes, it runs well below its critical speed of 3,260 rpm.</summary>
internal sealed class DiscRig : IRig
{
    public const double Mass = 6,
        UsualStiffness = 7e5;

    private const double DampingRatio = 0.061,
        RadiusMm = 60;

    /// <summary>Forces at 2x and 3x from the coupling, in newtons.</summary>
    private readonly Complex[] _harmonicForces;

    private readonly double _stiffness,
        _faultAngle;
    private readonly IFault? _fault;

    public DiscRig(int seed, double rpm = 1750, double stiffness = UsualStiffness, IFault? fault = null)
    {
        Random random = RandomDraws.For(seed, purpose: 2);
        Unbalance = [new WeightVector(random.NextVector(2, 5))];
        _harmonicForces = [random.NextVector(0.05, 0.15), random.NextVector(0.1, 0.3)];
        (_stiffness, _fault, _faultAngle) = (stiffness, fault, 360 * random.NextDouble());
        Description = new(["bearing"], [new Plane("disc") { RadiusMm = RadiusMm, Holes = Plane.EvenHoles(12) }])
        {
            Name = "Virtual disc",
            VibrationUnit = Units.MmPerSecondRms,
            MassUnit = "g",
            Rotor = new Rotor { MassKg = Mass, ServiceRpm = rpm },
        };
    }

    public Job Description { get; }

    public IReadOnlyList<WeightVector> Unbalance { get; }

    public VibrationVector[][] Respond(
        IReadOnlyList<WeightVector> weights,
        double omega,
        IReadOnlyList<Complex> supports
    )
    {
        double damping = 2 * DampingRatio * Math.Sqrt(_stiffness * Mass);
        var effect = new FaultEffect(1, 0, 0);
        Complex Displacement(Complex force, double frequency) =>
            force
            / (
                (supports[0] * new Complex(effect.StiffnessShare * _stiffness, -damping * frequency))
                - (Mass * frequency * frequency)
            );
        VibrationVector Acceleration(Complex force, double frequency) =>
            new(-frequency * frequency * Displacement(force, frequency) / Units.StandardGravity);

        // A fault may depend on the motion that it changes, so this goes round until they agree.
        Complex unbalanceForce = (Unbalance[0] + weights[0]).Value * RadiusMm * 1e-6 * omega * omega;
        for (int pass = 0; pass < 20 && _fault is not null; pass++)
        {
            effect = _fault.Act(_stiffness, Displacement(unbalanceForce, omega), _faultAngle);
        }

        return
        [
            [
                Acceleration(unbalanceForce, omega),
                Acceleration(_harmonicForces[0] + effect.SecondForce, 2 * omega),
                Acceleration(_harmonicForces[1] + effect.ThirdForce, 3 * omega),
            ],
        ];
    }
}
