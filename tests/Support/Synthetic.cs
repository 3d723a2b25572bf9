using Balancer.Signals;

namespace Balancer.Tests;

/// <summary>A recording whose truth is known: 1,470 rpm, a 1x of 2 at a lag of 70 degrees, and a 2x of 0.5 at 200.</summary>
internal static class Synthetic
{
    public const double Rpm = 1470;

    public static readonly Complex First = Angles.Polar(2, 70),
        Second = Angles.Polar(0.5, 200);

    /// <summary>The key is a ramp through zero at the mark, so that its edge is exact at any sampling.</summary>
    public static Recording Make(
        double seconds = 2,
        double noise = 0,
        double unevenness = 0,
        int seed = 1,
        Func<double, double> key = null,
        Func<double, double> distort = null
    )
    {
        var random = new Random(seed);
        double[] times =
        [
            .. Enumerable.Range(0, (int)(2000 * seconds)).Select(i => (i + (unevenness * random.NextDouble())) / 2000),
        ];
        double[] turns = [.. times.Select(time => (time * Rpm / 60) - 0.3)];
        double Vibration(double turn) =>
            5
            + (2 * Math.Cos((Math.Tau * turn) - First.Phase))
            + (0.5 * Math.Cos((2 * Math.Tau * turn) - Second.Phase))
            + (noise * Math.Sqrt(12) * (random.NextDouble() - 0.5));

        return new Recording(
            times,
            new Signal("key", [.. turns.Select(key ?? Pulse)]),
            [new Signal("acc", [.. turns.Select(Vibration).Select(distort ?? (value => value))])]
        );
    }

    /// <summary>Rises through 0 at each whole turn, and falls through it a tenth of a turn later.</summary>
    public static double Pulse(double turn) =>
        Math.Clamp(40 * (0.05 - Math.Abs(Math.IEEERemainder(turn - 0.05, 1))), -1, 1);
}
