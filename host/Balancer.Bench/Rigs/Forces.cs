namespace Balancer.Bench;

/// <summary>What drives a rig. Forces are lags, in newtons.</summary>
internal static class Forces
{
    public static Complex Centrifugal(WeightVector grams, double radiusMm, double omega) =>
        grams.Value * radiusMm * Units.KgMetresPerGramMm * omega * omega;
}
