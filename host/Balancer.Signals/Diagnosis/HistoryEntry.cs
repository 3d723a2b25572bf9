namespace Balancer.Signals;

/// <summary>A machine's 1x and 2x amplitudes on one day.</summary>
public sealed record HistoryEntry(DateTime Date, double First, double Second);
