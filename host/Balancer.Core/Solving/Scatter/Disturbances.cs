namespace Balancer.Core;

/// <summary>
/// The errors that a row's runs share: drift, and weights that are not quite where the job says. Each is counted from
/// how things will stand in the next run, so that a fit predicts that run.
/// </summary>
internal sealed class Disturbances
{
    /// <summary>Beside warming, the vibration wanders by this share of the drift from each run to the next.</summary>
    private const double WanderShare = 0.15;

    /// <summary>A total that changes by less than this share was trimmed, so its pieces stayed on.</summary>
    private const double TrimShare = 0.5;

    /// <summary>A last run under this share of the first was a check run, whose weights will stay on.</summary>
    private const double CheckShare = 0.6;

    /// <summary>It may also creep on by this share at every run, as a heavy machine does for hours.</summary>
    private const double CreepShare = 0.17;

    /// <summary>
    /// A quick machine's warming and a slower one's: its time constant in runs, and its share of the drift.
    /// </summary>
    private static readonly (double Runs, double Share)[] Warming = [(1.5, 0.65), (4, 0.4)];

    // Lower triangles of covariances, for a drift and for a placement error of 1.
    private readonly double[][] _drift;
    private readonly double[][] _placement;

    /// <param name="row">Its samples are in the order of the runs.</param>
    /// <param name="rough">Any fit of it, for the size of each plane's effect.</param>
    public Disturbances(Row row, Complex[] rough)
    {
        int runs = row.Samples.Count;
        double[] firstLevels = [.. row.Samples.Take(rough.Length).Select(sample => sample.Level).Order()];
        double usualLevel = firstLevels[firstLevels.Length / 2];
        _drift = Covariance(runs, [.. DriftCauses(runs, usualLevel)]);

        var planes = Enumerable.Range(0, rough.Length - 1);
        _placement = Covariance(runs, [.. planes.SelectMany(plane => Pieces(row, plane, rough[plane + 1].Magnitude))]);
    }

    /// <summary>The lower triangle of their covariance.</summary>
    public double[][] Under(Roughness roughness)
    {
        double driftVariance = roughness.Drift * roughness.Drift;
        double placementVariance = roughness.Placement * roughness.Placement;
        var sum = new double[_drift.Length][];
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = new double[i + 1];
            for (int j = 0; j <= i; j++)
            {
                sum[i][j] = (driftVariance * _drift[i][j]) + (placementVariance * _placement[i][j]);
            }
        }

        return sum;
    }

    /// <summary>Each independent cause, as what it adds to each run and then to the next.</summary>
    private static IEnumerable<double[]> DriftCauses(int runs, double level)
    {
        foreach (var (timeConstant, share) in Warming)
        {
            yield return Cause(runs, run => share * level * (1 - Math.Exp(-run / timeConstant)));
        }

        yield return Cause(runs, run => CreepShare * level * run);

        foreach (int step in Enumerable.Range(1, runs))
        {
            yield return Cause(runs, run => run >= step ? WanderShare * level : 0);
        }
    }

    /// <summary>Each change of a plane's total is one piece, whose error lasts for as long as it stays on.</summary>
    private static IEnumerable<double[]> Pieces(Row row, int plane, double effectPerMass)
    {
        WeightVector[] totals = [.. row.Samples.Select(sample => sample.Weights[plane])];
        bool isAfterTrials = row.Samples.Count + row.Given.Count > row.Samples[0].Weights.Length + 1;
        bool lastWasCheck = isAfterTrials && row.Samples[^1].Level < CheckShare * row.Samples[0].Level;
        bool KeepsPieces(int run)
        {
            if (run == totals.Length)
            {
                return lastWasCheck;
            }

            return run > 0 && (totals[run] - totals[run - 1]).Magnitude < TrimShare * totals[run - 1].Magnitude;
        }

        foreach (int fitted in Enumerable.Range(0, totals.Length))
        {
            WeightVector piece = KeepsPieces(fitted) ? totals[fitted] - totals[fitted - 1] : totals[fitted];
            int removed = fitted + 1;
            while (removed <= totals.Length && KeepsPieces(removed))
            {
                removed++;
            }

            double effect = effectPerMass * piece.Magnitude;
            yield return Cause(totals.Length, run => run >= fitted && run < removed ? effect : 0);
        }
    }

    private static double[] Cause(int runs, Func<int, double> inRun) =>
        [.. Enumerable.Range(0, runs + 1).Select(inRun)];

    private static double[][] Covariance(int runs, double[][] causes)
    {
        var covariance = new double[runs][];
        for (int i = 0; i < runs; i++)
        {
            covariance[i] = new double[i + 1];
            for (int j = 0; j <= i; j++)
            {
                foreach (double[] cause in causes)
                {
                    covariance[i][j] += (cause[i] - cause[runs]) * (cause[j] - cause[runs]);
                }
            }
        }

        return covariance;
    }
}
