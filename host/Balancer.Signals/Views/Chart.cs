namespace Balancer.Signals;

/// <summary>The data of one plot, which can be drawn, or saved as numbers.</summary>
public sealed record Chart(Phrase Title, Phrase XUnit, Phrase YUnit, IReadOnlyList<Curve> Curves)
{
    public ChartKind Kind { get; init; }

    /// <summary>Labelled places on the x axis.</summary>
    public IReadOnlyList<(double X, Phrase Label)> Marks { get; init; } = [];

    /// <summary>Labelled points.</summary>
    public IReadOnlyList<(double X, double Y, Phrase Label)> Dots { get; init; } = [];

    /// <summary>With the curves of an earlier chart under its own.</summary>
    internal Chart Over(Chart before)
    {
        IEnumerable<Curve> earlier = before.Curves.Select(curve => curve with { IsBefore = true });
        return this with { Curves = [.. earlier, .. Curves] };
    }
}
