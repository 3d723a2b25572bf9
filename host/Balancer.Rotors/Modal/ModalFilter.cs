using Balancer.Signals;
using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Rotors;

/// <summary>Shares a sweep's readings out among the modes.</summary>
internal static class ModalFilter
{
    private const double MetresPerMicrometre = 1 / Units.MicrometresPerMetre;

    /// <summary>A reading is unsure by this share of the largest at its speed.</summary>
    private const double RelativeSigma = 0.01;

    /// <summary>It is also unsure by its own radius, or at least by this share of the sweep's largest.</summary>
    private const double FloorShare = 0.002;

    /// <summary>In micrometres. Keeps the standard deviations of a silent sweep above 0.</summary>
    private const double LeastAmplitude = 1e-9;

    /// <summary>For each of the lowest modes, its samples in ascending speed.</summary>
    public static ModalSample[][] Separate(Sweep sweep, ModeSet shapes, int count, ModalMethod method)
    {
        Matrix<double> filter = FilterOf(shapes, count, method);
        double largest = sweep.Points.Max(point => point.Channels.Max(channel => channel.First.Amplitude));
        double leastSigma = FloorShare * Math.Max(LeastAmplitude, largest);
        SweepPoint[] ascending = [.. sweep.Points.OrderBy(point => point.Rpm)];

        var samples = new ModalSample[count][];
        for (int mode = 0; mode < count; mode++)
        {
            double[] shares = filter.Row(mode).ToArray();
            samples[mode] = [.. ascending.Select(point => Sample(point, shapes.Probes, shares, leastSigma))];
        }

        return samples;
    }

    /// <summary>A row for each mode, with the share that it takes of each probe's reading.</summary>
    private static Matrix<double> FilterOf(ModeSet shapes, int count, ModalMethod method)
    {
        // Spare probes filter out higher modes too.
        int higherModes = Independence
            .AtProbes(shapes.Modes)
            .Skip(count)
            .TakeWhile(independence => independence > Independence.Clear)
            .Count();
        IEnumerable<double[]> columns = shapes.Modes.Take(count + higherModes).Select(mode => mode.AtProbes);
        Matrix<double> atProbes = Matrix<double>.Build.DenseOfColumnArrays(columns);
        if (method == ModalMethod.HHat)
        {
            return atProbes.PseudoInverse();
        }

        IEnumerable<Vector<double>> rows = atProbes.EnumerateColumns().Select(shape => shape / shape.DotProduct(shape));
        return Matrix<double>.Build.DenseOfRowVectors(rows);
    }

    private static ModalSample Sample(SweepPoint point, IReadOnlyList<Probe> probes, double[] shares, double leastSigma)
    {
        VibrationVector modal = VibrationVector.Zero;
        for (int probe = 0; probe < shares.Length; probe++)
        {
            // Turned back by the probe's direction, a reading is as if it had been taken along x.
            Complex gain = Angles.Polar(MetresPerMicrometre * shares[probe], -probes[probe].Direction);
            modal += point.First(probe) * gain;
        }

        double readingSigma = point.Channels.Max(channel => SigmaOf(channel.First, leastSigma));
        double sigma = MetresPerMicrometre * RealVectors.Length(shares) * readingSigma;
        return new ModalSample(Angles.RadiansPerSecond(point.Rpm), modal.Value, sigma);
    }

    private static double SigmaOf(Reading reading, double leastSigma)
    {
        double stated = (reading.Radius95 ?? 0) / Confidence.RadiusPerSigma;
        return double.Hypot(RelativeSigma * reading.Amplitude, Math.Max(leastSigma, stated));
    }
}
