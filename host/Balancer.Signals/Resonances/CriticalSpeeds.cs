namespace Balancer.Signals;

/// <summary>The critical speeds that a sweep passed through.</summary>
internal static class CriticalSpeeds
{
    /// <summary>A peak under this share of the channel's highest is let be.</summary>
    private const double LeastShare = 0.15;

    /// <summary>So is one under this many times the readings' median radius.</summary>
    private const double LeastRadii = 3;

    /// <summary>A peak in a run-up may lie this share above the same one in a coast-down.</summary>
    private const double MostShift = 0.2;

    /// <summary>It may also lie a little below.</summary>
    private const double LeastShift = -0.03;

    /// <summary>The rate at which a peak was passed is from the readings within this share of its speed.</summary>
    private const double NearShare = 0.15;

    /// <summary>A sweep is too fast if it moves by this share of a peak's width while the peak builds up.</summary>
    private const double MostWidthPassed = 0.5;

    /// <summary>Haste shifts a peak the way that the speed goes, so one seen both ways is put in between.</summary>
    public static List<Resonance> Of(Sweep sweep)
    {
        List<Resonance> inRunUps = SeenInLegs(sweep, rising: true);
        List<Resonance> inCoastDowns = SeenInLegs(sweep, rising: false);

        List<Resonance> inBoth = [];
        foreach (Pair pair in ClosestPairsFirst(inRunUps, inCoastDowns))
        {
            if (inRunUps.Contains(pair.Up) && inCoastDowns.Contains(pair.Down))
            {
                inBoth.Add(pair.Merged());
                inRunUps.Remove(pair.Up);
                inCoastDowns.Remove(pair.Down);
            }
        }

        return Resonance.Distinct([.. inBoth, .. inCoastDowns, .. inRunUps]);
    }

    /// <summary>A warning for each of the critical speeds that even the slowest leg passed too fast.</summary>
    public static IEnumerable<Warning> OfHaste(Sweep sweep, IEnumerable<Resonance> found)
    {
        foreach (Resonance resonance in found.Where(each => WasPassedTooFast(sweep, each)))
        {
            Phrase message = Say(
                $"""
                The sweep passed {resonance.Rpm:0} rpm too fast for the peak to build up, so its speed and damping are
                only rough. Sweep more slowly.
                """
            );
            yield return new Warning("fast-sweep", message);
        }
    }

    /// <summary>The slowest leg counts first, and within a leg the highest peak.</summary>
    private static List<Resonance> SeenInLegs(Sweep sweep, bool rising)
    {
        List<Resonance> found = [];
        foreach (SweepPoint[] leg in sweep.Legs().Where(leg => Sweep.IsRunUp(leg) == rising).OrderBy(RpmPerSecond))
        {
            IEnumerable<Resonance> inLeg = sweep.Names.SelectMany((name, channel) => Find(leg, name, channel));
            found.AddRange(inLeg.OrderByDescending(resonance => resonance.Amplitude));
        }

        return Resonance.Distinct(found);
    }

    private static IEnumerable<Resonance> Find(SweepPoint[] leg, string name, int channel)
    {
        Reading[] readings = [.. leg.Select(point => point.Channels[channel].First)];
        double medianRadius = readings.Select(reading => reading.Radius95 ?? 0).Order().ElementAt(leg.Length / 2);
        double highest = readings.Max(reading => reading.Amplitude);
        double leastHeight = Math.Max(LeastRadii * medianRadius, LeastShare * highest);

        IEnumerable<SweepPoint> bySpeed = leg.OrderBy(point => point.Rpm);
        ResponsePoint[] response =
        [
            .. bySpeed.Select(point => new ResponsePoint(point.HertzOf(1), point.First(channel))),
        ];
        return PeakFit.Find(response, leastHeight, name);
    }

    /// <summary>Each peak of a run-up with each peak of a coast-down that could be the same one.</summary>
    private static Pair[] ClosestPairsFirst(List<Resonance> inRunUps, List<Resonance> inCoastDowns)
    {
        IEnumerable<Pair> all = inRunUps.SelectMany(up => inCoastDowns.Select(down => new Pair(up, down)));
        IEnumerable<Pair> likely = all.Where(pair => pair.Shift is > LeastShift and < MostShift);
        return [.. likely.OrderBy(pair => Math.Abs(pair.Shift))];
    }

    /// <summary>A peak needs about as long to build up as one over its width in hertz.</summary>
    private static bool WasPassedTooFast(Sweep sweep, Resonance resonance)
    {
        List<double> rates = [];
        foreach (SweepPoint[] leg in sweep.Legs())
        {
            SweepPoint[] near =
            [
                .. leg.Where(point => Math.Abs(point.Rpm - resonance.Rpm) < NearShare * resonance.Rpm),
            ];
            if (near.Length > 1)
            {
                rates.Add(RpmPerSecond(near));
            }
        }

        double hertzPerSecond = rates.DefaultIfEmpty().Min() / Units.SecondsPerMinute;
        double widthHertz = 2 * resonance.DampingRatio * resonance.Hertz;
        return hertzPerSecond > MostWidthPassed * Math.Pow(widthHertz, 2);
    }

    private static double RpmPerSecond(SweepPoint[] leg) =>
        Math.Abs((leg[^1].Rpm - leg[0].Rpm) / (leg[^1].Seconds - leg[0].Seconds));

    private sealed record Pair(Resonance Up, Resonance Down)
    {
        public double Shift => (Up.Hertz / Down.Hertz) - 1;

        public Resonance Merged()
        {
            double hertz = (Up.Hertz + Down.Hertz) / 2;
            double damping = Math.Min(Up.DampingRatio, Down.DampingRatio);
            return Up with { Hertz = hertz, DampingRatio = damping };
        }
    }
}
