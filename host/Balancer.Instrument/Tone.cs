namespace Balancer.Instrument;

/// <summary>A peak in a spectrum.</summary>
/// <param name="Hertz">Its frequency.</param>
/// <param name="Amplitude">As a 1x at that frequency would be reported.</param>
/// <param name="StandsOut">False if it may be only noise.</param>
public sealed record Tone(double Hertz, double Amplitude, bool StandsOut);
