using System.Text.Json.Nodes;

namespace Balancer.Signals;

public enum ChartKind
{
    Lines,

    /// <summary>Many lines, which need more height.</summary>
    Tall,

    /// <summary>Y is an angle, which jumps where it passes 360.</summary>
    Phase,

    /// <summary>X and Y are directions in space, to one scale.</summary>
    Plane,

    /// <summary>X is a phase and Y an amplitude.</summary>
    Polar,

    /// <summary>Each curve stands on its own level.</summary>
    Stack,
}

public sealed record Curve(Phrase Name, IReadOnlyList<(double X, double Y)> Points)
{
    /// <summary>Where it stands in a stack.</summary>
    public double Level { get; init; }

    /// <summary>True if it is from an earlier recording, laid under this one.</summary>
    public bool IsBefore { get; init; }
}

/// <summary>The data of one plot, which can be drawn, or saved as numbers.</summary>
public sealed record Chart(Phrase Title, Phrase XUnit, Phrase YUnit, IReadOnlyList<Curve> Curves)
{
    public ChartKind Kind { get; init; }

    /// <summary>Labelled places on the x axis.</summary>
    public IReadOnlyList<(double X, Phrase Label)> Marks { get; init; } = [];

    public IReadOnlyList<(double X, double Y, Phrase Label)> Dots { get; init; } = [];
}

/// <summary>One of the analyst's views: its plots, and what they say in words and in figures.</summary>
public sealed record View(IReadOnlyList<Chart> Charts, IReadOnlyList<Phrase> Findings)
{
    public JsonObject Figures { get; init; } = [];

    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    public IReadOnlyList<Resonance> Resonances { get; init; } = [];

    /// <summary>With the same view of an earlier recording under it.</summary>
    public View Over(View before) =>
        before.Charts.Count != Charts.Count
            ? throw new BadInputException(
                Say(
                    $"The two recordings have different numbers of channels, so they cannot be overlaid. Name the channels."
                )
            )
            : this with
            {
                Charts =
                [
                    .. Charts.Zip(before.Charts, (chart, earlier) =>
                        chart with
                        {
                            Curves =
                            [
                                .. earlier.Curves.Select(curve => curve with { IsBefore = true }),
                                .. chart.Curves,
                            ],
                        }
                    ),
                ],
                Findings =
                [
                    .. before.Findings.Select(line => Say($"Before: {line}")),
                    .. Findings.Select(line => Say($"After: {line}")),
                ],
                Figures = new JsonObject([
                    .. Figures.Select(each => KeyValuePair.Create(each.Key, each.Value?.DeepClone())),
                    new("before", before.Figures.DeepClone()),
                ]),
                Warnings =
                [
                    .. before.Warnings.Select(warning => warning with { Phrase = Say($"Before: {warning.Phrase}") }),
                    .. Warnings,
                ],
            };
}
