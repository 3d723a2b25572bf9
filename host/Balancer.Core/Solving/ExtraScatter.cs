using MathNet.Numerics.Distributions;

namespace Balancer.Core;

/// <summary>
/// Spare runs show when a rotor scatters more than the job says, as a non-linear one does. The fit then takes on a
/// further scatter in proportion to each reading: its radii widen, and it leans harder on the quiet runs.
/// </summary>
internal static class ExtraScatter
{
    /// <summary>A misfit with no more chance than this calls for further scatter.</summary>
    private const double Unlikely = 0.05;

    /// <summary>The limit on a scatter, as a share of its reading.</summary>
    private const double MostShare = 3;

    private const int Refits = 5;

    // A misfit beyond this, plus so much for each degree of freedom, is given no chance at all.
    private const double HopelessMisfit = 200;
    private const double HopelessPerFreedom = 10;

    /// <summary>How likely a misfit this large is, if the job's scatter is right.</summary>
    public static double Chance(double misfit, int degreesOfFreedom)
    {
        if (degreesOfFreedom <= 0)
        {
            return 1;
        }

        if (misfit > HopelessMisfit + (HopelessPerFreedom * degreesOfFreedom))
        {
            return 0;
        }

        return 1 - ChiSquared.CDF(degreesOfFreedom, misfit);
    }

    /// <summary>The model refitted so that its misfit is what its degrees of freedom allow.</summary>
    public static RotorModel Widen(RotorModel stated)
    {
        if (Chance(stated.Misfit, stated.DegreesOfFreedom) > Unlikely)
        {
            return stated;
        }

        double statedShare = Math.Min(MostShare, MedianShare(stated));
        int refits = stated.IsLarge ? 1 : Refits;
        RotorModel model = stated;
        double extraShare = 0;
        for (int refit = 0; refit < refits; refit++)
        {
            extraShare = NextExtraShare(model, statedShare, extraShare);
            Row[] widened = [.. stated.Rows.Select(row => row.Widened(extraShare))];
            model = RotorModel.Fit(stated.Job, widened);
        }

        return model;
    }

    /// <summary>Of a sample's scatter against its size.</summary>
    private static double MedianShare(RotorModel model)
    {
        Sample[] samples = [.. model.Rows.SelectMany(row => row.Samples)];
        var shares = samples.Select(sample => sample.Sigma / sample.Vibration.Magnitude);
        return shares.Order().ElementAt(samples.Length / 2);
    }

    /// <summary>Scales the whole variance by how far the model's misfit is from what it should be.</summary>
    private static double NextExtraShare(RotorModel model, double statedShare, double extraShare)
    {
        double statedVariance = statedShare * statedShare;
        double variance = (extraShare * extraShare) + statedVariance;
        double neededVariance = variance * model.Misfit / model.DegreesOfFreedom;
        double extraVariance = Math.Max(0, neededVariance - statedVariance);
        return Math.Min(MostShare, Math.Sqrt(extraVariance));
    }
}
