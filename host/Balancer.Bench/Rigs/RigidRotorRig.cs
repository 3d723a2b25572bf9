namespace Balancer.Bench;

/// <summary>
/// A rigid rotor with two discs, on two unequal flexible supports. It bounces and rocks, so each plane shakes both
/// bearings. Vectors are lags, which turns the usual k + i c w into k - i c w.
/// </summary>
internal sealed class RigidRotorRig : IRig
{
    // In kg and kg m².
    private const double Mass = 20;
    private const double DiametralInertia = 0.5;
    private const double PolarInertia = 0.15;

    private const double ServiceRpm = 1480;
    private const double RadiusMm = 100;
    private const int Holes = 16;

    private const double LeastUnbalanceGrams = 6;
    private const double MostUnbalanceGrams = 18;

    /// <summary>A bearing's force across the line of its deflection, as a share of that along it.</summary>
    private const double CrossCoupling = 0.02;

    /// <summary>Metres from the centre of mass.</summary>
    private static readonly double[] PlaneAt = [-0.16, 0.19];

    private static readonly Bearing DriveEnd = new(At: -0.24, Stiffness: 2.1e6, Damping: 900);
    private static readonly Bearing FreeEnd = new(At: 0.27, Stiffness: 1.5e6, Damping: 650);
    private static readonly Bearing[] Bearings = [DriveEnd, FreeEnd];

    // From the coupling at the drive end, at 2x and 3x.
    private readonly Load _secondLoad;
    private readonly Load _thirdLoad;

    public RigidRotorRig(int seed)
    {
        Random random = RandomDraws.For(seed, RandomPurpose.Rig);
        Unbalance = [.. PlaneAt.Select(_ => random.NextUnbalance(LeastUnbalanceGrams, MostUnbalanceGrams))];
        _secondLoad = Load.Of(random.NextVector(least: 1, most: 3), DriveEnd.At);
        _thirdLoad = Load.Of(random.NextVector(least: 0.05, most: 0.2), DriveEnd.At);
    }

    public Job Description { get; } =
        new(["drive end", "free end"], [Disc("left"), Disc("right")])
        {
            Name = "Virtual rotor",
            VibrationUnit = Units.MmPerSecondRms,
            MassUnit = "g",
            Rotor = new Rotor { MassKg = Mass, ServiceRpm = ServiceRpm },
        };

    public IReadOnlyList<WeightVector> Unbalance { get; }

    public VibrationVector[][] Respond(
        IReadOnlyList<WeightVector> weights,
        double omega,
        IReadOnlyList<Complex> supports
    )
    {
        Whirl first = Solve(UnbalanceLoad(weights, omega), order: 1, omega, supports);
        Whirl second = Solve(_secondLoad, order: 2, omega, supports);
        Whirl third = Solve(_thirdLoad, order: 3, omega, supports);

        VibrationVector[] OrdersAt(Bearing bearing) =>
            [first.Acceleration(bearing.At), second.Acceleration(bearing.At), third.Acceleration(bearing.At)];

        return [OrdersAt(DriveEnd), OrdersAt(FreeEnd)];
    }

    private static Plane Disc(string name) => new(name) { RadiusMm = RadiusMm, Holes = Plane.EvenHoles(Holes) };

    /// <summary>Forward whirl at this order of the speed, where the gyroscopic moment stiffens the rocking.</summary>
    private static Whirl Solve(Load load, int order, double omega, IReadOnlyList<Complex> supports)
    {
        // The dynamic stiffness is a symmetric matrix of two rows: bounce and rock, with the coupling between them.
        double frequency = order * omega;
        Complex bounce = -Mass * frequency * frequency;
        Complex rock = ((PolarInertia * omega) - (DiametralInertia * frequency)) * frequency;
        Complex coupling = 0;
        for (int i = 0; i < Bearings.Length; i++)
        {
            Bearing bearing = Bearings[i];
            Complex stiffness = supports[i] * bearing.DynamicStiffness(frequency);
            bounce += stiffness;
            coupling += stiffness * bearing.At;
            rock += stiffness * bearing.At * bearing.At;
        }

        Complex determinant = (bounce * rock) - (coupling * coupling);
        Complex shift = ((rock * load.Force) - (coupling * load.Moment)) / determinant;
        Complex tilt = ((bounce * load.Moment) - (coupling * load.Force)) / determinant;
        return new Whirl(frequency, shift, tilt);
    }

    private Load UnbalanceLoad(IReadOnlyList<WeightVector> weights, double omega)
    {
        Load total = default;
        for (int plane = 0; plane < PlaneAt.Length; plane++)
        {
            Complex force = Forces.Centrifugal(Unbalance[plane] + weights[plane], RadiusMm, omega);
            total += Load.Of(force, PlaneAt[plane]);
        }

        return total;
    }

    /// <summary>In metres from the centre of mass, N/m and N s/m.</summary>
    private sealed record Bearing(double At, double Stiffness, double Damping)
    {
        public Complex DynamicStiffness(double frequency) =>
            new(Stiffness, (CrossCoupling * Stiffness) - (Damping * frequency));
    }

    /// <summary>A force, and its moment about the centre of mass.</summary>
    private readonly record struct Load(Complex Force, Complex Moment)
    {
        public static Load Of(Complex force, double at) => new(force, force * at);

        public static Load operator +(Load left, Load right) =>
            new(left.Force + right.Force, left.Moment + right.Moment);
    }

    /// <summary>The motion at one frequency: of the centre of mass in metres, and of the axis in radians.</summary>
    private readonly record struct Whirl(double Frequency, Complex Shift, Complex Tilt)
    {
        /// <summary>In g, this many metres from the centre of mass.</summary>
        public VibrationVector Acceleration(double at)
        {
            var metres = new VibrationVector(Shift + (at * Tilt));
            return -Frequency * Frequency * metres / Units.StandardGravity;
        }
    }
}
