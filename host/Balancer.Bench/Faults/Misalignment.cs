namespace Balancer.Bench;

/// <summary>
/// A coupling is stiffer along its jaws than across them, so an offset between the shafts pushes twice a turn.
/// </summary>
internal sealed record Misalignment(double OffsetMm) : IFault
{
    // In N/m.
    private const double StiffnessAlongJaws = 3e4;
    private const double StiffnessAcrossJaws = 2e4;
    private const double StiffnessAmplitude = (StiffnessAlongJaws - StiffnessAcrossJaws) / 2;

    public FaultEffect Act(double stiffness, VibrationVector motion, double angle)
    {
        double newtons = StiffnessAmplitude * OffsetMm / Units.MmPerMetre;
        return FaultEffect.None with { SecondForce = Angles.Polar(newtons, 2 * angle) };
    }
}
