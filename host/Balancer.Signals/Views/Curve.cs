namespace Balancer.Signals;

/// <summary>One line of a chart.</summary>
public sealed record Curve(Phrase Name, IReadOnlyList<(double X, double Y)> Points)
{
    /// <summary>Where it stands in a stack.</summary>
    public double Level { get; init; }

    /// <summary>True if it is from an earlier recording, laid under this one.</summary>
    public bool IsBefore { get; init; }

    /// <summary>For a chart's only curve, which needs no legend.</summary>
    internal static Curve Unnamed(IEnumerable<(double X, double Y)> points) => new("", [.. points]);
}
