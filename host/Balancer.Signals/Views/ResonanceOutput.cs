using System.Text.Json.Nodes;

namespace Balancer.Signals;

/// <summary>How the views of sweeps and of bump tests show a resonance.</summary>
internal static class ResonanceOutput
{
    public static double DampingPercent(this Resonance resonance) => 100 * resonance.DampingRatio;

    /// <summary>A mark on a chart's axis, at the resonance's place in that axis's unit.</summary>
    public static (double X, Phrase Label) MarkAt(this Resonance resonance, double place) =>
        (place, Say($"{Figure(place)}, ζ {resonance.DampingPercent():0.0} %"));

    public static JsonObject ToJson(Resonance resonance) =>
        new()
        {
            ["rpm"] = resonance.Rpm,
            ["hz"] = resonance.Hertz,
            ["damping_ratio"] = resonance.DampingRatio,
            ["channel"] = resonance.Channel,
        };
}
