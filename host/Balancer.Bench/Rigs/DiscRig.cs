namespace Balancer.Bench;

/// <summary>
/// One disc on one spring and damper. As it comes, it runs well below its critical speed of 3,260 rpm.
/// </summary>
internal sealed class DiscRig : IRig
{
    /// <summary>In kg.</summary>
    public const double Mass = 6;

    /// <summary>In N/m.</summary>
    private const double UsualStiffness = 7e5;

    private const double UsualRpm = 1750;
    private const double DampingRatio = 0.061;
    private const double RadiusMm = 60;
    private const int Holes = 12;

    private const double LeastUnbalanceGrams = 2;
    private const double MostUnbalanceGrams = 5;

    /// <summary>A fault may depend on the motion that it changes, so the two take turns until they agree.</summary>
    private const int FaultPasses = 20;

    private readonly double _stiffness;
    private readonly double _damping;

    // From the coupling, at 2x and 3x, in newtons.
    private readonly Complex _secondForce;
    private readonly Complex _thirdForce;

    private readonly IFault? _fault;
    private readonly double _faultAngle;

    public DiscRig(int seed, double rpm = UsualRpm, double stiffness = UsualStiffness, IFault? fault = null)
    {
        _stiffness = stiffness;
        _damping = 2 * DampingRatio * Math.Sqrt(stiffness * Mass);
        _fault = fault;

        Random random = RandomDraws.For(seed, RandomPurpose.Rig);
        Unbalance = [random.NextUnbalance(LeastUnbalanceGrams, MostUnbalanceGrams)];
        _secondForce = random.NextVector(least: 0.05, most: 0.15);
        _thirdForce = random.NextVector(least: 0.1, most: 0.3);
        _faultAngle = random.NextDegrees();

        var disc = new Plane("disc") { RadiusMm = RadiusMm, Holes = Plane.EvenHoles(Holes) };
        Description = new Job(["bearing"], [disc])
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
        Complex support = supports[0];
        Complex unbalanceForce = Forces.Centrifugal(Unbalance[0] + weights[0], RadiusMm, omega);
        FaultEffect effect = EffectOfFault(unbalanceForce, omega, support);

        VibrationVector Acceleration(Complex force, int order)
        {
            double frequency = order * omega;
            VibrationVector metres = Displacement(force, frequency, support, effect);
            return -frequency * frequency * metres / Units.StandardGravity;
        }

        VibrationVector[] orders =
        [
            Acceleration(unbalanceForce, order: 1),
            Acceleration(_secondForce + effect.SecondForce, order: 2),
            Acceleration(_thirdForce + effect.ThirdForce, order: 3),
        ];
        return [orders];
    }

    private FaultEffect EffectOfFault(Complex unbalanceForce, double omega, Complex support)
    {
        FaultEffect effect = FaultEffect.None;
        if (_fault is null)
        {
            return effect;
        }

        for (int pass = 0; pass < FaultPasses; pass++)
        {
            VibrationVector motion = Displacement(unbalanceForce, omega, support, effect);
            effect = _fault.Act(_stiffness, motion, _faultAngle);
        }

        return effect;
    }

    /// <summary>In metres. Vectors are lags, which turns the usual k + i c w into k - i c w.</summary>
    private VibrationVector Displacement(Complex force, double frequency, Complex support, FaultEffect effect)
    {
        var springAndDamper = new Complex(effect.StiffnessShare * _stiffness, -_damping * frequency);
        Complex dynamicStiffness = (support * springAndDamper) - (Mass * frequency * frequency);
        return new VibrationVector(force / dynamicStiffness);
    }
}
