namespace Balancer.Files;

/// <summary>Which columns of a table hold what. A column is a heading, or a number from 1.</summary>
public sealed record RecordingColumns(
    string? Key,
    IReadOnlyList<string> Channels,
    string? Time = null,
    double? RateHz = null
)
{
    /// <summary>The part to read, in seconds from the first row.</summary>
    public (double From, double To) Span { get; init; } = (0, double.PositiveInfinity);
}
