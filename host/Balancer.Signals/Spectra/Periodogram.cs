namespace Balancer.Signals;

/// <summary>A signal's amplitude at any frequency, through a Hann window. The samples may be unevenly spaced.</summary>
public sealed class Periodogram
{
    /// <summary>The width of a tone's peak through a Hann window.</summary>
    internal const int ResolutionsPerPeak = 4;

    /// <summary>White noise passes this many times its RMS amplitude with a chance of exp(-16).</summary>
    private const double NoiseMultiple = 4;

    private readonly double[] _seconds;
    private readonly double[] _windowed;

    public Periodogram(double[] seconds, double[] values)
    {
        double duration = seconds[^1] - seconds[0];
        double[] window = [.. seconds.Select(time => 1 - double.CosPi(2 * (time - seconds[0]) / duration))];
        double totalWeight = window.Sum();
        double mean = window.Zip(values, (weight, value) => weight * value).Sum() / totalWeight;

        // Scaled so that a sine reads as its zero-to-peak amplitude.
        _windowed = [.. window.Zip(values, (weight, value) => 2 * weight * (value - mean) / totalWeight)];
        _seconds = seconds;
        Resolution = 1 / duration;
        AboveNoise = NoiseMultiple * Math.Sqrt(_windowed.Sum(value => value * value));
    }

    /// <summary>In hertz. A tone's peak is four of these wide.</summary>
    public double Resolution { get; }

    /// <summary>If all of the signal were white noise, it would pass this at one frequency in nine million.</summary>
    public double AboveNoise { get; }

    /// <summary>Zero-to-peak.</summary>
    public double At(double hertz)
    {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < _seconds.Length; i++)
        {
            double halfCycles = 2 * hertz * (_seconds[i] - _seconds[0]);
            var (sine, cosine) = double.SinCosPi(halfCycles);
            real += _windowed[i] * cosine;
            imaginary += _windowed[i] * sine;
        }

        return double.Hypot(real, imaginary);
    }
}
