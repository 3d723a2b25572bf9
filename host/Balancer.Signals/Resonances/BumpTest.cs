namespace Balancer.Signals;

/// <summary>Natural frequencies from the ringing after a blow to a stopped machine.</summary>
/// <param name="Spectra">One for each channel.</param>
/// <param name="Resonances">In rising frequency.</param>
internal sealed record BumpTest(IReadOnlyList<Spectrum> Spectra, IReadOnlyList<Resonance> Resonances)
{
    /// <summary>
    /// The ringing is faded by e to this power, so that cutting it off makes no false peaks. The fading is then taken
    /// from the damping.
    /// </summary>
    private const double Fading = 5;

    /// <summary>
    /// What does not die away by itself is hum, or a machine that runs. So a peak's damping must be this many times
    /// what the fading gives it.
    /// </summary>
    private const double LeastDampingPerFading = 1.1;

    // A peak must stand above both a multiple of the median line and a share of the highest.
    private const double LeastPerMedian = 4;
    private const double LeastPerHighest = 0.03;

    private const int LinesPerResolution = 2;

    public static BumpTest Of(Recording recording)
    {
        Recording ringing = Blows.Hardest(recording.Evened());
        double decayPerSecond = Fading / ringing.Duration;

        List<Spectrum> spectra = [];
        List<Resonance> found = [];
        foreach (Signal channel in ringing.Channels)
        {
            ResponsePoint[] response = FadedResponse(channel.Values, ringing.Step);
            double[] amplitudes = [.. response.Select(point => point.Vibration.Magnitude)];
            spectra.Add(new Spectrum([.. response.Select(point => point.Hertz)], amplitudes));

            IEnumerable<Resonance> peaks = PeakFit.Find(response, LeastHeight(amplitudes), channel.Name);
            found.AddRange(WithoutFading(peaks, decayPerSecond));
        }

        return new BumpTest(spectra, Resonance.Distinct(found.OrderByDescending(peak => peak.Amplitude)));
    }

    private static ResponsePoint[] FadedResponse(double[] values, double step)
    {
        double restingLevel = values[(values.Length / 2)..].Average();

        double Faded(double value, int i)
        {
            double weight = Math.Exp(-Fading * i / (values.Length - 1));
            return (value - restingLevel) * weight * step;
        }

        Complex[] lines = Fft.Of(values.Select(Faded), LinesPerResolution * values.Length);
        var response = new ResponsePoint[lines.Length / 2];
        for (int i = 0; i < response.Length; i++)
        {
            // A line's angle is a lead.
            var lag = new VibrationVector(Complex.Conjugate(lines[i]));
            response[i] = new ResponsePoint(i / (step * lines.Length), lag);
        }

        return response;
    }

    private static double LeastHeight(double[] amplitudes)
    {
        double[] sorted = [.. amplitudes.Order()];
        double median = sorted[sorted.Length / 2];
        return Math.Max(LeastPerMedian * median, LeastPerHighest * sorted[^1]);
    }

    private static IEnumerable<Resonance> WithoutFading(IEnumerable<Resonance> peaks, double decayPerSecond)
    {
        foreach (Resonance peak in peaks)
        {
            double dampingOfFading = decayPerSecond / (Math.Tau * peak.Hertz);
            if (peak.DampingRatio > LeastDampingPerFading * dampingOfFading)
            {
                double ownDamping = peak.DampingRatio - dampingOfFading;
                yield return peak with
                {
                    DampingRatio = ownDamping,
                };
            }
        }
    }
}
