namespace Balancer.Bench;

/// <summary>Something wrong with a rig that no weight will cure.</summary>
internal interface IFault
{
    /// <param name="stiffness">The sound rig's, in N/m.</param>
    /// <param name="motion">Its 1x displacement, in metres.</param>
    /// <param name="angle">Where on the shaft the fault is, in degrees.</param>
    FaultEffect Act(double stiffness, VibrationVector motion, double angle);
}

/// <param name="StiffnessShare">The share of its stiffness that the rig keeps.</param>
/// <param name="SecondForce">What the fault adds at 2x, as a lag in newtons.</param>
/// <param name="ThirdForce">The same at 3x.</param>
internal sealed record FaultEffect(double StiffnessShare, Complex SecondForce, Complex ThirdForce)
{
    public static FaultEffect None { get; } = new(StiffnessShare: 1, SecondForce: 0, ThirdForce: 0);
}
