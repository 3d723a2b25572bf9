namespace Balancer.Bench;

/// <summary>The share of its stiffness that a rig keeps, and the forces that a fault adds at 2x and 3x, as lags in newtons.</summary>
internal sealed record FaultEffect(double StiffnessShare, Complex SecondForce, Complex ThirdForce);

/// <summary>Something wrong with a rig that no weight will cure.</summary>
internal interface IFault
{
    /// <param name="stiffness">The sound rig's, in N/m.</param>
    /// <param name="motion">Its 1x displacement, as a lag in metres.</param>
    /// <param name="angle">Where on the shaft the fault is, in degrees.</param>
    FaultEffect Act(double stiffness, Complex motion, double angle);
}

/// <summary>A coupling is stiffer along its jaws than across them, so an offset between the shafts pushes twice a turn.</summary>
internal sealed record Misalignment(double OffsetMm) : IFault
{
    private const double AlongJaws = 3e4,
        AcrossJaws = 2e4;

    public FaultEffect Act(double stiffness, Complex motion, double angle) =>
        new(1, Angles.Polar((AlongJaws - AcrossJaws) / 2 * OffsetMm / 1000, 2 * angle), 0);
}

/// <summary>A foot that lifts once the upward force passes what its slack bolt holds, and is then much softer.</summary>
internal sealed record LooseFoot(double HoldsNewtons) : IFault
{
    private const double LiftedShare = 0.3;
    private const int Steps = 48;

    public FaultEffect Act(double stiffness, Complex motion, double angle)
    {
        double swing = stiffness * motion.Magnitude;

        // One harmonic of the force that the lifted foot fails to give.
        double Lost(int order) =>
            2.0
            / Steps
            * Enumerable
                .Range(0, Steps)
                .Sum(step =>
                    (1 - LiftedShare)
                    * Math.Max(0, (swing * double.CosPi(2.0 * step / Steps)) - HoldsNewtons)
                    * double.CosPi(2.0 * order * step / Steps)
                );
        return new(
            swing > 0 ? 1 - (Lost(1) / swing) : 1,
            Angles.Polar(Lost(2), 2 * Angles.Of(motion)),
            Angles.Polar(Lost(3), 3 * Angles.Of(motion))
        );
    }
}

/// <summary>
/// An open crack with a straight front. The shaft bends more easily toward the crack than across it, so its sag under
/// the disc's weight changes twice a turn.
/// </summary>
internal sealed class Crack : IFault
{
    /// <summary>The share of the rig's flexibility that lies in the length which the crack weakens.</summary>
    private const double WeakenedShare = 0.1;

    private const int Strips = 2000;

    private readonly double _toward,
        _across;

    /// <param name="depth">As a share of the diameter.</param>
    public Crack(double depth)
    {
        // Second moments of what is left of a section of radius 1, strip by strip.
        double height = 2 * (1 - depth) / Strips;
        var strips = Enumerable
            .Range(0, Strips)
            .Select(i => -1 + ((i + 0.5) * height))
            .Select(y => (Y: y, Width: 2 * Math.Sqrt(1 - (y * y))))
            .ToArray();
        double centre = strips.Sum(strip => strip.Y * strip.Width) / strips.Sum(strip => strip.Width);
        double AddedFlexibility(double moment) => WeakenedShare * ((Math.PI / 4 / moment) - 1);

        _toward = AddedFlexibility(strips.Sum(strip => Math.Pow(strip.Y - centre, 2) * strip.Width * height));
        _across = AddedFlexibility(strips.Sum(strip => Math.Pow(strip.Width, 3) * height / 12));
    }

    public FaultEffect Act(double stiffness, Complex motion, double angle)
    {
        double flexibility = 1 + ((_toward + _across) / 2);
        return new(
            1 / flexibility,
            Angles.Polar(DiscRig.Mass * Units.StandardGravity * (_toward - _across) / 2 / flexibility, 2 * angle),
            0
        );
    }
}
