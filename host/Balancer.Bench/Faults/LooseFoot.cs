namespace Balancer.Bench;

/// <summary>A foot that lifts once the upward force passes what its slack bolt holds, and is then far softer.</summary>
internal sealed record LooseFoot(double HoldsNewtons) : IFault
{
    private const double LiftedStiffnessShare = 0.3;
    private const int StepsPerTurn = 48;

    public FaultEffect Act(double stiffness, VibrationVector motion, double angle)
    {
        double peakForce = stiffness * motion.Magnitude;
        double lostShare = peakForce > 0 ? LostForce(peakForce, order: 1) / peakForce : 0;

        Complex ForceAt(int order) => Angles.Polar(LostForce(peakForce, order), order * motion.Lag);

        return new FaultEffect(1 - lostShare, ForceAt(order: 2), ForceAt(order: 3));
    }

    /// <summary>One Fourier coefficient of the force that the lifted foot fails to give.</summary>
    private double LostForce(double peakForce, int order)
    {
        double sum = 0;
        for (int step = 0; step < StepsPerTurn; step++)
        {
            double upward = peakForce * double.CosPi(2.0 * step / StepsPerTurn);
            double lost = (1 - LiftedStiffnessShare) * Math.Max(0, upward - HoldsNewtons);
            sum += lost * double.CosPi(2.0 * order * step / StepsPerTurn);
        }

        return 2.0 / StepsPerTurn * sum;
    }
}
