namespace Balancer.Signals;

/// <summary>The critical speeds that a sweep passed through.</summary>
internal static class CriticalSpeeds
{
    /// <summary>A peak under this share of the channel's highest is let be.</summary>
    private const double LeastShare = 0.15;

    /// <summary>A peak in a run-up may lie this share above the same one in a coast-down.</summary>
    private const double MostShift = 0.2;

    /// <summary>The slowest leg counts first. Haste shifts a peak the way that the speed goes, so one that is seen both ways is put between the two.</summary>
    public static List<Resonance> Of(Sweep sweep)
    {
        List<Resonance> Seen(bool rising) =>
            PeakFit.Distinct(
                from leg in sweep.Legs().Where(leg => leg[^1].Rpm > leg[0].Rpm == rising).OrderBy(RpmPerSecond)
                from resonance in sweep
                    .Names.SelectMany((name, channel) => Find(leg, name, channel))
                    .OrderByDescending(each => each.Amplitude)
                select resonance
            );

        List<Resonance> ups = Seen(rising: true),
            downs = Seen(rising: false),
            both = [];
        var pairs =
            from up in ups
            from down in downs
            let shift = (up.Hertz / down.Hertz) - 1
            where shift is > -0.03 and < MostShift
            orderby Math.Abs(shift)
            select (up, down);
        foreach (var (up, down) in pairs.ToArray().Where(pair => ups.Contains(pair.up) && downs.Contains(pair.down)))
        {
            both.Add(
                up with
                {
                    Hertz = (up.Hertz + down.Hertz) / 2,
                    DampingRatio = Math.Min(up.DampingRatio, down.DampingRatio),
                }
            );
            ups.Remove(up);
            downs.Remove(down);
        }

        return PeakFit.Distinct([.. both, .. downs, .. ups]);
    }

    /// <summary>A peak needs about as long to build up as one over its width in hertz.</summary>
    public static IEnumerable<Warning> OfHaste(Sweep sweep, IEnumerable<Resonance> found) =>
        from resonance in found
        let rates = sweep
            .Legs()
            .Select(leg => leg.Where(point => Math.Abs(point.Rpm - resonance.Rpm) < 0.15 * resonance.Rpm).ToArray())
            .Where(near => near.Length > 1)
            .Select(RpmPerSecond)
        where rates.DefaultIfEmpty().Min() / 60 > 0.5 * Math.Pow(2 * resonance.DampingRatio * resonance.Hertz, 2)
        select new Warning(
            "fast-sweep",
            Say(
                $"The sweep passed {resonance.Rpm:0} rpm too fast for the peak to build up, so its speed and damping are only rough. Sweep more slowly."
            )
        );

    private static double RpmPerSecond(SweepPoint[] leg) =>
        Math.Abs((leg[^1].Rpm - leg[0].Rpm) / (leg[^1].Seconds - leg[0].Seconds));

    private static IEnumerable<Resonance> Find(SweepPoint[] leg, string name, int channel)
    {
        double noise = leg.Select(point => point.Channels[channel].First.Radius95 ?? 0)
            .Order()
            .ElementAt(leg.Length / 2);
        return PeakFit.Find(
            [.. leg.OrderBy(point => point.Rpm).Select(point => (point.Rpm / 60, point.First(channel).Value))],
            Math.Max(3 * noise, LeastShare * leg.Max(point => point.Channels[channel].First.Amplitude)),
            name
        );
    }
}
