using System.Text.Json.Nodes;

namespace Balancer.Signals;

/// <summary>One of the analyst's views: its plots, and what they say in words and in figures.</summary>
public sealed record View(IReadOnlyList<Chart> Charts, IReadOnlyList<Phrase> Findings)
{
    public JsonObject Figures { get; init; } = [];

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public IReadOnlyList<Resonance> Resonances { get; init; } = [];

    /// <summary>With the same view of an earlier recording under it.</summary>
    public View Over(View before)
    {
        if (before.Charts.Count != Charts.Count)
        {
            throw new BadInputException(
                Say(
                    $"""
                    The two recordings have different numbers of channels, so they cannot be overlaid. Name the
                    channels.
                    """
                )
            );
        }

        JsonObject figures = Figures.DeepClone().AsObject();
        figures.Add("before", before.Figures.DeepClone());

        var earlierWarnings = before.Warnings.Select(warning => warning with { Phrase = AsBefore(warning.Phrase) });
        return this with
        {
            Charts = [.. Charts.Zip(before.Charts, (chart, earlier) => chart.Over(earlier))],
            Findings = [.. before.Findings.Select(AsBefore), .. Findings.Select(AsAfter)],
            Figures = figures,
            Warnings = [.. earlierWarnings, .. Warnings],
        };
    }

    private static Phrase AsBefore(Phrase line) => Say($"Before: {line}");

    private static Phrase AsAfter(Phrase line) => Say($"After: {line}");
}
