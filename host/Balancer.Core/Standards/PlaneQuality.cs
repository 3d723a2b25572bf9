namespace Balancer.Core;

/// <summary>One plane's unbalance in the last run, in g mm.</summary>
internal sealed record PlaneQuality(string Plane, double Residual, double Radius95, double? Permissible)
{
    /// <summary>Where the heavy spot is, counted as the job's weights are.</summary>
    public double Angle { get; init; }

    /// <summary>Null if the job sets no tolerance.</summary>
    public Verdict? Judge()
    {
        if (Permissible is not { } permissible)
        {
            return null;
        }

        if (Residual + Radius95 <= permissible)
        {
            return Verdict.Pass;
        }

        return Residual - Radius95 > permissible ? Verdict.Fail : Verdict.Marginal;
    }
}
