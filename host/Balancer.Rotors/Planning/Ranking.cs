namespace Balancer.Rotors;

/// <summary>A plane or a probe, with each mode's deflection there as a share of its largest.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Shares">Mode by mode.</param>
/// <param name="Adds">The length of what it adds to those ranked above it. Near 0, it is not worth having.</param>
public sealed record RankedPlace(string Name, double[] Shares, double Adds);

/// <summary>A speed at which to balance one mode, and that mode's share of the response there.</summary>
public sealed record RankedSpeed(int Mode, double CriticalRpm, double Rpm, double Share);

/// <summary>The planes and the probes to balance with, best first, and a speed for each mode.</summary>
public sealed record Ranking(RankedPlace[] Planes, RankedPlace[] Probes, RankedSpeed[] Speeds)
{
    /// <summary>Modes count up to this many times the top speed. The first always counts.</summary>
    private const double ModeReach = 1.25;

    /// <summary>A job warns of a speed within this share of a resonance.</summary>
    private const double ResonanceBand = 0.15;

    /// <summary>Keeps the undamped response finite at a critical speed.</summary>
    private const double LeastDetuning = 0.05;

    /// <summary>Keeps a share finite where nothing responds.</summary>
    private const double LeastResponse = 1e-30;

    /// <summary>Places that add the same to this many decimals are tied.</summary>
    private const int TieDecimals = 6;

    /// <summary>The weight of a place's whole length, which settles a tie.</summary>
    private const double TieBreak = 1e-7;

    /// <summary>Near enough for the mode to rule, and outside the band in which a job warns of a resonance.</summary>
    private static readonly double[] SharesOfCritical = [0.8, 0.84, 1.16, 1.25];

    /// <summary>For the modes up to a little above this speed.</summary>
    public static Ranking Of(ModeSet shapes, double topRpm)
    {
        KnownMode[] modes = [.. shapes.Modes.Where((mode, i) => i == 0 || mode.CriticalRpm < ModeReach * topRpm)];
        RankedPlace Unranked(string name, Func<KnownMode, double> deflection) =>
            new(name, [.. modes.Select(mode => deflection(mode) / mode.Largest)], Adds: 0);

        var planes = shapes.Planes.Select((plane, i) => Unranked(plane.Name, mode => mode.AtPlanes[i]));
        var probes = shapes.Probes.Select((probe, i) => Unranked(probe.Name, mode => mode.AtProbes[i]));
        var speeds = modes.Select((mode, i) => BestSpeed(shapes, mode, i + 1, topRpm));
        return new Ranking(BestFirst(planes), BestFirst(probes), [.. speeds]);
    }

    /// <summary>Each time, the one that adds most to those already taken.</summary>
    private static RankedPlace[] BestFirst(IEnumerable<RankedPlace> places)
    {
        List<RankedPlace> left = [.. places];
        List<RankedPlace> taken = [];
        while (left.Count > 0)
        {
            RankedPlace best = left.Select(place => Below(taken, place)).MaxBy(Merit)!;
            taken.Add(best);
            left.RemoveAll(place => place.Name == best.Name);
        }

        return [.. taken];
    }

    private static RankedPlace Below(List<RankedPlace> taken, RankedPlace place)
    {
        double adds = Independence.NewLength(place.Shares, taken.Select(other => other.Shares));
        return place with { Adds = adds };
    }

    private static double Merit(RankedPlace place) =>
        Math.Round(place.Adds, TieDecimals) + (TieBreak * RealVectors.Length(place.Shares));

    private static RankedSpeed BestSpeed(ModeSet shapes, KnownMode mode, int number, double topRpm)
    {
        double bandRpm = ResonanceBand * Units.SecondsPerMinute * mode.Hertz;
        List<RankedSpeed> candidates = [];
        foreach (double shareOfCritical in SharesOfCritical)
        {
            double rpm = Math.Round(Math.Min(topRpm, mode.CriticalRpm * shareOfCritical));
            if (Math.Abs(rpm - mode.CriticalRpm) > bandRpm)
            {
                double ofAllModes = shapes.Modes.Sum(other => UndampedResponse(other, rpm));
                double share = UndampedResponse(mode, rpm) / Math.Max(LeastResponse, ofAllModes);
                candidates.Add(new RankedSpeed(number, mode.CriticalRpm, rpm, share));
            }
        }

        return candidates.MaxBy(speed => speed.Share)!;
    }

    /// <summary>How strongly the probes read the planes through one mode.</summary>
    private static double UndampedResponse(KnownMode mode, double rpm)
    {
        double coupling = RealVectors.Length(mode.AtProbes) * RealVectors.Length(mode.AtPlanes);
        double detuning = Math.Abs(Math.Pow(mode.CriticalRpm / rpm, 2) - 1);
        return coupling / Math.Max(LeastDetuning, detuning);
    }
}
