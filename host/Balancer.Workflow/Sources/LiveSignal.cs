using Balancer.Signals;

namespace Balancer.Workflow;

/// <summary>A short stretch of the signal, to look at.</summary>
/// <param name="Waveforms">As the source's filters left them.</param>
/// <param name="Spectra">One for each channel, with the filters undone.</param>
public sealed record LiveSignal(Recording Waveforms, IReadOnlyList<Spectrum> Spectra);
