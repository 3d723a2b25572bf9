namespace Balancer.Bench;

/// <summary>The unbalance that a rotor gains as it warms. It is cold at its first start.</summary>
internal sealed class ThermalBow
{
    /// <summary>Each start takes it this share of the rest of the way.</summary>
    private const double SharePerStart = 0.3;

    private readonly WeightVector[] _whenWarm;
    private int _starts;

    /// <param name="rig">Its planes all bow the same way.</param>
    /// <param name="share">Of each plane's hidden unbalance, once it is warm.</param>
    /// <param name="random">For the bow's direction.</param>
    public ThermalBow(IRig rig, double share, Random random)
    {
        double angle = random.NextDegrees();
        _whenWarm = [.. rig.Unbalance.Select(hidden => WeightVector.FromAngle(share * hidden.Magnitude, angle))];
    }

    /// <summary>In grams on each plane.</summary>
    public IEnumerable<WeightVector> Now
    {
        get
        {
            double warmth = 1 - Math.Pow(1 - SharePerStart, Math.Max(0, _starts - 1));
            return _whenWarm.Select(bow => warmth * bow);
        }
    }

    public void WarmUp() => _starts++;
}
