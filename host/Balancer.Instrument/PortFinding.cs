namespace Balancer.Instrument;

/// <summary>What answered on one port: an instrument's firmware, or the reason that none did.</summary>
public sealed record PortFinding(string Port, string? Firmware, Phrase? Problem);
