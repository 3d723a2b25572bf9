namespace Balancer.Signals;

/// <summary>A signal's zero-to-peak amplitude by frequency.</summary>
public sealed record Spectrum(double[] Hertz, double[] Amplitudes)
{
    private const int LongestBlock = 1 << 15;
    private const int FewestLines = 2;

    /// <summary>With so many lines to a resolution, a peak reads at most 1 % low.</summary>
    private const int EvenLinesPerResolution = 4;

    /// <summary>With so many, a peak reads at most 4 % low.</summary>
    private const int UnevenLinesPerResolution = 2;

    /// <summary>The lines under this one lie within the peak of zero frequency.</summary>
    private const int FirstUnevenLine = UnevenLinesPerResolution * Periodogram.ResolutionsPerPeak / 2;

    /// <summary>Hann windows that overlap by half, averaged in power.</summary>
    public static Spectrum OfEven(double[] values, double step, double topHertz)
    {
        int length = Math.Min(values.Length, LongestBlock);
        int blocks = (2 * (values.Length - length) / length) + 1;
        double[] powers = [];
        double spacing = 0;
        for (int block = 0; block < blocks; block++)
        {
            Complex[] lines = WindowedLines(new ArraySegment<double>(values, block * (length / 2), length));
            if (block == 0)
            {
                spacing = 1 / (step * lines.Length);
                powers = new double[(int)Math.Clamp(topHertz / spacing, FewestLines, lines.Length / 2)];
            }

            for (int line = 0; line < powers.Length; line++)
            {
                powers[line] += lines[line].SquaredMagnitude() / blocks;
            }
        }

        double[] hertz = [.. Enumerable.Range(0, powers.Length).Select(line => line * spacing)];
        return new Spectrum(hertz, [.. powers.Select(Math.Sqrt)]);
    }

    /// <summary>For uneven samples, which an FFT cannot take.</summary>
    public static Spectrum OfUneven(double[] seconds, double[] values, double topHertz)
    {
        var periodogram = new Periodogram(seconds, values);
        double spacing = periodogram.Resolution / UnevenLinesPerResolution;
        int lastLine = (int)(topHertz / spacing);
        int lineCount = Math.Max(1, lastLine - FirstUnevenLine + 1);
        double[] hertz = [.. Enumerable.Range(FirstUnevenLine, lineCount).Select(line => line * spacing)];
        return new Spectrum(hertz, [.. hertz.Select(periodogram.At)]);
    }

    /// <summary>Where a level is above the one before it, and not under the one after.</summary>
    internal static IEnumerable<int> LocalMaxima(double[] levels) =>
        Enumerable.Range(1, levels.Length - 2).Where(i => levels[i] > levels[i - 1] && levels[i] >= levels[i + 1]);

    /// <summary>In rising frequency.</summary>
    internal IEnumerable<Tone> Lines() => Hertz.Zip(Amplitudes, (hertz, amplitude) => new Tone(hertz, amplitude));

    /// <summary>Through a Hann window, and scaled so that a sine reads as its zero-to-peak amplitude.</summary>
    private static Complex[] WindowedLines(ArraySegment<double> block)
    {
        int length = block.Count;
        double mean = block.Average();

        double Windowed(double value, int i)
        {
            double weight = 1 - double.CosPi(2.0 * i / length);
            return (value - mean) * weight * 2 / length;
        }

        return Fft.Of(block.Select(Windowed), EvenLinesPerResolution * length);
    }
}
