namespace Balancer.Core;

/// <summary>The ideal weight for each plane, with its 95 % radius.</summary>
internal sealed record Optimum(WeightVector[] Weights, double[] Radii);
