namespace Balancer.Signals;

/// <summary>The amplitude of a signal at any frequency, through a Hann window. The samples need not be evenly spaced.</summary>
public sealed class Periodogram
{
    private readonly double[] _seconds;
    private readonly double[] _windowed;

    public Periodogram(double[] seconds, double[] values)
    {
        _seconds = seconds;
        double duration = seconds[^1] - seconds[0];
        double[] window = [.. seconds.Select(time => 1 - double.CosPi(2 * (time - seconds[0]) / duration))];
        double total = window.Sum();
        double mean = window.Zip(values, (weight, value) => weight * value).Sum() / total;
        _windowed = [.. window.Zip(values, (weight, value) => 2 * weight * (value - mean) / total)];
        Resolution = 1 / duration;
        AboveNoise = 4 * Math.Sqrt(_windowed.Sum(value => value * value));
    }

    /// <summary>In hertz. A tone's peak is four of these wide.</summary>
    public double Resolution { get; }

    /// <summary>If all of the signal were white noise, it would pass this level at one frequency in nine million.</summary>
    public double AboveNoise { get; }

    /// <summary>Zero-to-peak.</summary>
    public double At(double hertz)
    {
        double real = 0,
            imaginary = 0;
        for (int i = 0; i < _seconds.Length; i++)
        {
            var (sin, cos) = double.SinCosPi(2 * hertz * (_seconds[i] - _seconds[0]));
            real += _windowed[i] * cos;
            imaginary += _windowed[i] * sin;
        }

        return double.Hypot(real, imaginary);
    }
}
