namespace Balancer.Core;

/// <summary>The vibration to expect at one point.</summary>
/// <param name="Point">The point's name.</param>
/// <param name="Rpm">The balancing speed, in a job that lists its speeds.</param>
/// <param name="Reading">The likeliest reading.</param>
/// <param name="Low">With <paramref name="High"/>, the range that holds the amplitude 95 times in 100.</param>
/// <param name="High">The top of that range.</param>
public sealed record Prediction(string Point, double? Rpm, Reading Reading, double Low, double High);
