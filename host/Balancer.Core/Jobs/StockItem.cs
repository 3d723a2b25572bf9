namespace Balancer.Core;

/// <summary>One size of weight.</summary>
/// <param name="Mass">In the job's unit.</param>
/// <param name="Count">How many there are for this plane, those on it included; null for enough.</param>
public sealed record StockItem(double Mass, int? Count = null);
