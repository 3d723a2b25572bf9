using MathNet.Numerics.Distributions;

namespace Balancer.Core;

/// <summary>
/// Spare runs show when a rotor scatters more than the job says, as a non-linear one does. The fit then takes on a further
/// scatter in proportion to each reading: its radii widen, and it leans harder on the quiet runs.
/// </summary>
internal static class ExtraScatter
{
    private const double Unlikely = 0.05;
    private const double MostShare = 3;

    /// <summary>How likely a misfit this large is, if the job's scatter is right.</summary>
    public static double Chance(double misfit, int freedom) =>
        freedom <= 0 ? 1
        : misfit > 200 + (10.0 * freedom) ? 0
        : 1 - ChiSquared.CDF(freedom, misfit);

    /// <summary>The model refitted so that its misfit is what its freedom allows.</summary>
    public static RotorModel Widen(RotorModel stated)
    {
        if (Chance(stated.Misfit, stated.Freedom) > Unlikely)
        {
            return stated;
        }

        Sample[] samples = [.. stated.Rows.SelectMany(row => row.Samples)];
        double usual = Math.Min(
            MostShare,
            samples.Select(sample => sample.Sigma / sample.Value.Magnitude).Order().ElementAt(samples.Length / 2)
        );
        var (model, share) = (stated, 0.0);
        for (int pass = 0; pass < (stated.IsLarge ? 1 : 5); pass++)
        {
            share = Math.Min(
                MostShare,
                Math.Sqrt(
                    Math.Max(0, (((share * share) + (usual * usual)) * model.Misfit / model.Freedom) - (usual * usual))
                )
            );
            model = RotorModel.Fit(stated.Job, [.. stated.Rows.Select(row => row.Widened(share))]);
        }

        return model;
    }
}
