namespace Balancer.Rotors;

/// <summary>What a better shaft is to achieve, and the cost by which a search judges that.</summary>
/// <param name="Speeds">Those at which to lower the summed response, in rpm. There may be none.</param>
/// <param name="Band">The band to keep the critical speeds out of, if any.</param>
[EnglishOnly]
public sealed record ShaftGoal(double[] Speeds, SpeedBand? Band)
{
    /// <summary>The search works with undamped critical speeds, so it keeps this share clear of the band.</summary>
    private const double Clearance = 0.005;

    /// <summary>An intrusion of one part in this many costs more than the whole of the original's response.</summary>
    private const double IntrusionWeight = 1000;

    /// <summary>The cost of a shaft in the original's place: its summed response, and the band's penalty.</summary>
    public Func<ShaftModel, double> CostAgainst(ShaftModel original)
    {
        if (Speeds.Length > 0)
        {
            ModelRules.CheckHasResponse(original);
        }

        double ResponseCost(ShaftModel shaft) => SummedMicrometres(shaft) ?? 0;

        double penalty = IntrusionWeight * (1 + ResponseCost(original));
        if (Band is null)
        {
            return ResponseCost;
        }

        SpeedBand keptClear = Band.Widened(Clearance);
        return shaft => ResponseCost(shaft) + (penalty * ShaftSearch.Intrusion(shaft, keptClear));
    }

    /// <summary>The summed response at the goal's speeds. Null if it has none.</summary>
    internal double? SummedMicrometres(ShaftModel shaft)
    {
        if (Speeds.Length == 0)
        {
            return null;
        }

        return Units.MicrometresPerMetre * ShaftSearch.SummedResponse(shaft, Speeds);
    }

    /// <summary>The speeds, and then the band's edges.</summary>
    internal double[] NamedSpeeds() => Band is null ? Speeds : [.. Speeds, Band.LowRpm, Band.HighRpm];
}
