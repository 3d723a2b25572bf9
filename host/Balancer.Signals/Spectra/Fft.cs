using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace Balancer.Signals;

public static class Fft
{
    /// <summary>The sums of value x exp(-i angle), with zeros added up to a power of two of at least this length.</summary>
    public static Complex[] Of(IEnumerable<double> values, int leastLength)
    {
        var lines = new Complex[BitOperations.RoundUpToPowerOf2((uint)leastLength)];
        foreach (var (index, value) in values.Index())
        {
            lines[index] = value;
        }

        Fourier.Forward(lines, FourierOptions.Matlab);
        return lines;
    }

    /// <summary>Multiplies each line's lag vector by a gain for its frequency in hertz. The mean is dropped.</summary>
    public static double[] Filter(double[] values, double step, Func<double, Complex> gain)
    {
        double mean = values.Average();
        Complex[] lines = Of(values.Select(value => value - mean), values.Length + (values.Length / 8));
        for (int i = 0; i < lines.Length; i++)
        {
            lines[i] *= i == 0 || 2 * i >= lines.Length ? 0 : 2 * Complex.Conjugate(gain(i / (step * lines.Length)));
        }

        Fourier.Inverse(lines, FourierOptions.Matlab);
        return [.. lines.Take(values.Length).Select(line => line.Real)];
    }
}
