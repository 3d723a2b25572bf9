namespace Balancer.Signals;

/// <summary>One turn of the shaft, between two marks in seconds.</summary>
/// <param name="Start">Its first mark.</param>
/// <param name="End">The next.</param>
/// <param name="Bend">
/// In turns. At a steady acceleration the angle lags a straight line in time by bend x u (1 - u), a share u into the
/// turn.
/// </param>
internal readonly record struct TurnSpan(double Start, double End, double Bend);
