namespace Balancer.Bench;

/// <summary>
/// An open crack with a straight front. The shaft bends more easily toward the crack than across it, so its sag under
/// the disc's weight changes twice a turn.
/// </summary>
internal sealed class Crack : IFault
{
    /// <summary>The share of the rig's flexibility that lies in the length which the crack weakens.</summary>
    private const double WeakenedShare = 0.1;

    private const int StripCount = 2000;

    /// <summary>Of a whole section of radius 1.</summary>
    private const double SoundSecondMoment = Math.PI / 4;

    /// <summary>A rectangle's second moment about its middle is its height times its width cubed, over this.</summary>
    private const double RectangleMomentDivisor = 12;

    // As shares of the sound rig's flexibility.
    private readonly double _addedFlexibilityToward;
    private readonly double _addedFlexibilityAcross;

    /// <param name="depth">As a share of the diameter.</param>
    public Crack(double depth)
    {
        Strip[] strips = UncrackedStrips(depth);
        double centroid = strips.Sum(strip => strip.Y * strip.Width) / strips.Sum(strip => strip.Width);
        double momentToward = strips.Sum(strip => strip.MomentToward(centroid));
        double momentAcross = strips.Sum(strip => strip.MomentAcross);

        _addedFlexibilityToward = AddedFlexibility(momentToward);
        _addedFlexibilityAcross = AddedFlexibility(momentAcross);
    }

    public FaultEffect Act(double stiffness, VibrationVector motion, double angle)
    {
        const double DiscWeight = DiscRig.Mass * Units.StandardGravity;

        double meanFlexibility = 1 + ((_addedFlexibilityToward + _addedFlexibilityAcross) / 2);
        double difference = _addedFlexibilityToward - _addedFlexibilityAcross;
        double newtons = DiscWeight * difference / 2 / meanFlexibility;
        return new FaultEffect(1 / meanFlexibility, Angles.Polar(newtons, 2 * angle), ThirdForce: 0);
    }

    /// <summary>What is left of a section of radius 1, in strips along the crack's front.</summary>
    private static Strip[] UncrackedStrips(double depth)
    {
        double height = 2 * (1 - depth) / StripCount;
        var strips = new Strip[StripCount];
        for (int i = 0; i < strips.Length; i++)
        {
            double y = -1 + ((i + 0.5) * height);
            double width = 2 * Math.Sqrt(1 - (y * y));
            strips[i] = new Strip(y, width, height);
        }

        return strips;
    }

    private static double AddedFlexibility(double secondMoment) =>
        WeakenedShare * ((SoundSecondMoment / secondMoment) - 1);

    /// <summary>Y is from the shaft's axis toward the crack.</summary>
    private readonly record struct Strip(double Y, double Width, double Height)
    {
        public double MomentAcross => Math.Pow(Width, 3) * Height / RectangleMomentDivisor;

        public double MomentToward(double centroid) => Math.Pow(Y - centroid, 2) * Width * Height;
    }
}
