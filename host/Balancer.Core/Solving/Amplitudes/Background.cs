namespace Balancer.Core;

/// <summary>
/// A meter of overall level reads u, where u² = |V0 + A W|² + B² and B is all that is not 1x. This finds B for a job of
/// several planes; for one plane, <see cref="CorrectionGrid"/> does.
/// </summary>
internal static class Background
{
    /// <summary>A background must take this much off the chi-squared: Akaike's price of one more unknown.</summary>
    private const double Price = 2;

    /// <summary>It is stated only if it takes off this much, which chance does once in a hundred times.</summary>
    private const double SurePrice = 5.4;

    /// <summary>Those that are tried, as shares of the quietest reading.</summary>
    private static readonly double[] Shares = [0.3, 0.5, 0.65, 0.75, 0.85, 0.92, 0.96, 0.99];

    /// <summary>The instrument reads the 1x alone.</summary>
    public static bool IsPossible(Row row) => row.Samples.All(sample => sample.IsTyped);

    /// <param name="plain">From <see cref="RotorModel.Plain"/>.</param>
    public static RotorModel AllowFor(RotorModel plain)
    {
        Row[] rows = [.. plain.Rows.Select(row => row.Widened(plain.Repeatability.Scatter))];
        return plain with { Models = [.. rows.Zip(plain.Models, Refit)] };
    }

    /// <summary>The 1x part of a level.</summary>
    public static double TakeFrom(double level, double background) =>
        Math.Sqrt(Math.Max(0, (level * level) - (background * background)));

    private static RowModel Refit(Row row, RowModel without)
    {
        if (!IsPossible(row) || without.DegreesOfFreedom < 2)
        {
            return without;
        }

        double quietest = row.Samples.Min(sample => sample.Vibration.Magnitude);
        double MisfitWith(double background) => AmplitudeFit.MisfitNear(Net(row, background), without);

        double best = Shares.Select(share => share * quietest).MinBy(MisfitWith);
        double gain = MisfitWith(0) - MisfitWith(best);
        if (gain < Price)
        {
            return without;
        }

        RowModel net = AmplitudeFit.Fit(Net(row, best), without.PlaneCount);
        return net with { Background = gain > SurePrice ? best : 0, DegreesOfFreedom = net.DegreesOfFreedom - 1 };
    }

    private static Row Net(Row row, double background) =>
        row with
        {
            Samples = [.. row.Samples.Select(sample => Net(sample, background))],
        };

    /// <summary>The nearer a level is to the background, the less it says of the 1x.</summary>
    private static Sample Net(Sample sample, double background)
    {
        double level = sample.Vibration.Magnitude;
        double net = TakeFrom(level, background);
        double sigma = TakeFrom(level + sample.Sigma, background) - net;
        return sample with { Vibration = new VibrationVector(net), Sigma = sigma };
    }
}
