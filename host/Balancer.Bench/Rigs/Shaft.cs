namespace Balancer.Bench;

/// <summary>The shaft's motion in one run: a mean speed, a slow wander about it, and a steady drift. Times are from the run's start.</summary>
internal sealed class Shaft(double rpm, double wander, double driftPerSecond, Random random)
{
    private static readonly double[] WanderRates = [0.7, 2.3];

    private readonly double _omega = Angles.RadiansPerSecond(rpm);
    private readonly double[] _wanderPhases = [.. WanderRates.Select(_ => Math.Tau * random.NextDouble())];
    private readonly double _firstAngle = -Math.Tau * (0.1 + (0.9 * random.NextDouble()));

    public double Omega(double seconds)
    {
        double share = 1 + (driftPerSecond * seconds);
        for (int i = 0; i < WanderRates.Length; i++)
        {
            share += wander / 2 * Math.Cos((WanderRates[i] * seconds) + _wanderPhases[i]);
        }

        return _omega * share;
    }

    /// <summary>Radians turned past the key's mark.</summary>
    public double Angle(double seconds)
    {
        double time = seconds + (driftPerSecond * seconds * seconds / 2);
        for (int i = 0; i < WanderRates.Length; i++)
        {
            time +=
                wander
                / 2
                * (Math.Sin((WanderRates[i] * seconds) + _wanderPhases[i]) - Math.Sin(_wanderPhases[i]))
                / WanderRates[i];
        }

        return _firstAngle + (_omega * time);
    }

    /// <summary>When it reaches this angle, by Newton's method from a time within a turn of that.</summary>
    public double TimeOf(double angle, double near)
    {
        for (int step = 0; step < 3; step++)
        {
            near += (angle - Angle(near)) / Omega(near);
        }

        return near;
    }
}
