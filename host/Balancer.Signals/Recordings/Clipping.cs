namespace Balancer.Signals;

/// <summary>Finds clipping in a recording whose full scale is unknown.</summary>
internal static class Clipping
{
    public static bool IsIn(double[] values) =>
        (KeyPulses.Level(values, 1, 0), -KeyPulses.Level(values, -1, 0)) is var (most, least)
        && (PilesUpAt(values, most, least) || PilesUpAt(values, least, most));

    /// <summary>A clipped signal stays at its extreme, and has more samples there than in the band just inside it.</summary>
    private static bool PilesUpAt(double[] values, double extreme, double opposite)
    {
        if (values.AsSpan().IndexOf([extreme, extreme, extreme]) < 0)
        {
            return false;
        }

        double step = Math.Abs(extreme - opposite);
        int atExtreme = 0,
            flats = 0;
        for (int i = 0, run = 0; i < values.Length; i++)
        {
            run = values[i] == extreme ? run + 1 : 0;
            atExtreme += run > 0 ? 1 : 0;
            flats += run == 3 ? 1 : 0;
            step = run > 0 ? step : Math.Min(step, Math.Abs(values[i] - extreme));
        }

        // In a coarsely quantised signal the band must take in two levels, and a clean peak can hold 1.4 times their samples.
        double band = Math.Max(0.03 * Math.Abs(extreme - opposite), 2.5 * step);
        return flats >= 3
            && atExtreme > 1.5 * values.Count(value => value != extreme && Math.Abs(value - extreme) <= band);
    }
}
