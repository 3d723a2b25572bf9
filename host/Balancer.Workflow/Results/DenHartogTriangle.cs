namespace Balancer.Workflow;

/// <summary>Den Hartog's triangle: the amplitudes as found, with the trial, and with the trial opposite.</summary>
public sealed record DenHartogTriangle(double AsFound, double First, double Opposite, Weight Trial)
{
    /// <summary>The trial's own effect. It is not a number if the three amplitudes close no triangle.</summary>
    public double Effect
    {
        get
        {
            double meanSquare = ((First * First) + (Opposite * Opposite)) / 2;
            return Math.Sqrt(meanSquare - (AsFound * AsFound));
        }
    }

    /// <summary>Degrees from the first trial to the heavy spot, either way round.</summary>
    public double HeavySpot
    {
        get
        {
            // By the cosine rule, each square differs from their mean by 2 u0 t cos a.
            double halfDifference = ((First * First) - (Opposite * Opposite)) / 2;
            double cosine = halfDifference / (2 * AsFound * Effect);
            return double.RadiansToDegrees(Math.Acos(Math.Clamp(cosine, -1, 1)));
        }
    }

    public double CorrectionMass => Trial.Mass * AsFound / Effect;
}
