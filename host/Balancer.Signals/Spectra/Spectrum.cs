namespace Balancer.Signals;

/// <summary>A signal's zero-to-peak amplitude by frequency.</summary>
public sealed record Spectrum(double[] Hertz, double[] Amplitudes)
{
    private const int LongestBlock = 1 << 15;

    /// <summary>Hann windows that overlap by half, averaged in power. Four lines to a resolution, so a peak reads at most 1 % low.</summary>
    public static Spectrum OfEven(double[] values, double step, double topHertz)
    {
        int length = Math.Min(values.Length, LongestBlock),
            blocks = (2 * (values.Length - length) / length) + 1;
        double[] powers = [];
        double spacing = 0;
        for (int block = 0; block < blocks; block++)
        {
            var part = new ArraySegment<double>(values, block * (length / 2), length);
            double mean = part.Average();
            Complex[] lines = Fft.Of(
                part.Select((value, i) => (value - mean) * (1 - double.CosPi(2.0 * i / length)) * 2 / length),
                4 * length
            );
            spacing = 1 / (step * lines.Length);
            powers =
            [
                .. lines
                    .Take((int)Math.Clamp(topHertz / spacing, 2, lines.Length / 2))
                    .Select((line, i) => powers.ElementAtOrDefault(i) + (line.SquaredMagnitude() / blocks)),
            ];
        }

        return new Spectrum([.. powers.Select((_, line) => line * spacing)], [.. powers.Select(Math.Sqrt)]);
    }

    /// <summary>For uneven samples, which an FFT cannot take. The lines are half a resolution apart, so a peak reads at most 4 % low.</summary>
    public static Spectrum OfUneven(double[] seconds, double[] values, double topHertz)
    {
        var periodogram = new Periodogram(seconds, values);
        double step = periodogram.Resolution / 2;
        double[] hertz = [.. Enumerable.Range(4, Math.Max(1, (int)(topHertz / step) - 3)).Select(line => line * step)];
        return new Spectrum(hertz, [.. hertz.Select(periodogram.At)]);
    }
}
