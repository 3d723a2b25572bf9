using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace Balancer.Signals;

/// <summary>Fourier transforms of evenly spaced samples.</summary>
public static class Fft
{
    /// <summary>A signal that is filtered gets at least one zero added for every so many samples.</summary>
    private const int SamplesPerPadding = 8;

    /// <summary>The sums of value x exp(-i angle), padded with zeros to a power of two of at least a length.</summary>
    public static Complex[] Of(IEnumerable<double> values, int leastLength)
    {
        var lines = new Complex[BitOperations.RoundUpToPowerOf2((uint)leastLength)];
        int filled = 0;
        foreach (double value in values)
        {
            lines[filled] = value;
            filled++;
        }

        Fourier.Forward(lines, FourierOptions.Matlab);
        return lines;
    }

    /// <summary>Multiplies each line's lag vector by a gain for its frequency in hertz. The mean is dropped.</summary>
    public static double[] Filter(double[] values, double step, Func<double, Complex> gain)
    {
        double mean = values.Average();
        int paddedLength = values.Length + (values.Length / SamplesPerPadding);
        Complex[] lines = Of(values.Select(value => value - mean), paddedLength);

        // Only the positive frequencies are kept, so they count twice. A line's angle is a lead, hence the conjugate.
        double duration = step * lines.Length;
        for (int i = 0; i < lines.Length; i++)
        {
            bool isPositive = i > 0 && 2 * i < lines.Length;
            lines[i] *= isPositive ? 2 * Complex.Conjugate(gain(i / duration)) : Complex.Zero;
        }

        Fourier.Inverse(lines, FourierOptions.Matlab);
        return [.. lines.Take(values.Length).Select(line => line.Real)];
    }
}
