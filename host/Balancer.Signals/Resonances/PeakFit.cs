using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Signals;

/// <summary>
/// Finds resonances in a response by frequency. Each peak is fitted with one pole on a sloping background, so the
/// answer is the same for displacement, velocity and acceleration, and a peak whose phase does not turn is no
/// resonance.
/// </summary>
internal static class PeakFit
{
    /// <summary>The share of a peak's amplitude at which its power is half.</summary>
    private const double HalfPower = 0.707;

    private const int MostPeaks = 12;

    /// <summary>The fit takes the points within this many half-widths of the top.</summary>
    private const double FittedHalfWidths = 2.5;

    private const int FewestPoints = Unknowns + 1;
    private const int MostPoints = 120;
    private const int Passes = 8;

    /// <summary>The three coefficients of the numerator, and then the pole.</summary>
    private const int Unknowns = 4;

    private const int PoleColumn = Unknowns - 1;

    private const double MostDamping = 0.3;

    /// <summary>The pole must lie within this many half-widths of the top.</summary>
    private const double FarthestPole = 1.5;

    /// <summary>The pole by itself must give over this share of the peak's height.</summary>
    private const double LeastPoleShare = 0.4;

    /// <summary>The fit's standard error must be under this share of the peak's height.</summary>
    private const double MostMisfit = 0.2;

    /// <param name="points">In rising frequency.</param>
    /// <param name="leastHeight">A peak under this is not looked at.</param>
    /// <param name="channel">Names the results.</param>
    public static IEnumerable<Resonance> Find(ResponsePoint[] points, double leastHeight, string channel)
    {
        IEnumerable<Peak> highest = Peaks(points, leastHeight).OrderByDescending(peak => peak.Height).Take(MostPeaks);
        return highest.Select(peak => Fit(points, peak, channel)).OfType<Resonance>();
    }

    /// <summary>The tops that fall to half power on both sides.</summary>
    private static IEnumerable<Peak> Peaks(ResponsePoint[] points, double leastHeight)
    {
        double[] heights = [.. points.Select(point => point.Vibration.Magnitude)];
        foreach (int top in Enumerable.Range(0, heights.Length).Where(i => heights[i] > leastHeight))
        {
            if (Foot(heights, top, direction: -1) is { } left && Foot(heights, top, direction: 1) is { } right)
            {
                double halfWidth = (points[right].Hertz - points[left].Hertz) / 2;
                yield return new Peak(points[top].Hertz, heights[top], halfWidth);
            }
        }
    }

    /// <summary>The first point under half power; or null if a higher one, or the end, comes first.</summary>
    private static int? Foot(double[] heights, int top, int direction)
    {
        for (int i = top + direction; i >= 0 && i < heights.Length && heights[i] <= heights[top]; i += direction)
        {
            if (heights[i] < HalfPower * heights[top])
            {
                return i;
            }
        }

        return null;
    }

    private static Resonance? Fit(ResponsePoint[] points, Peak peak, string channel)
    {
        ResponsePoint[] near = PointsNear(points, peak);
        if (near.Length < FewestPoints)
        {
            return null;
        }

        double[] offsets = [.. near.Select(point => (point.Hertz - peak.Hertz) / peak.HalfWidth)];
        Complex[] values = [.. near.Select(point => point.Vibration.Value / peak.Height)];

        // To begin with, a pole at the top that is just as wide as the peak.
        PoleFit fit = Refit(offsets, values, new Complex(0, -1));
        for (int pass = 1; pass < Passes; pass++)
        {
            fit = Refit(offsets, values, fit.Pole);
        }

        Complex frequency = peak.Hertz + (peak.HalfWidth * fit.Pole);
        double damping = -frequency.Imaginary / frequency.Magnitude;
        double poleShare = fit.Residue.Magnitude / Math.Abs(fit.Pole.Imaginary);
        bool isResonance =
            damping is > 0 and < MostDamping
            && Math.Abs(fit.Pole.Real) < FarthestPole
            && poleShare > LeastPoleShare
            && fit.Misfit < MostMisfit * Math.Sqrt(near.Length - Unknowns);
        return isResonance ? new Resonance(frequency.Magnitude, damping, peak.Height, channel) : null;
    }

    /// <summary>Thinned evenly if there are too many.</summary>
    private static ResponsePoint[] PointsNear(ResponsePoint[] points, Peak peak)
    {
        double reach = FittedHalfWidths * peak.HalfWidth;
        ResponsePoint[] near = [.. points.Where(point => Math.Abs(point.Hertz - peak.Hertz) <= reach)];
        int stride = 1 + (near.Length / MostPoints);
        return [.. near.Where((_, i) => i % stride == 0)];
    }

    /// <summary>
    /// At an offset x, value (x - pole) = a + b x + c x^2, which is linear in the pole. Dividing each row by the last
    /// pass's (x - pole) makes its error the true misfit.
    /// </summary>
    private static PoleFit Refit(double[] offsets, Complex[] values, Complex lastPole)
    {
        Matrix<Complex> basis = Matrix<Complex>.Build.Dense(offsets.Length, Unknowns);
        Vector<Complex> target = Vector<Complex>.Build.Dense(offsets.Length);
        for (int row = 0; row < offsets.Length; row++)
        {
            Complex divisor = offsets[row] - lastPole;
            for (int power = 0; power < PoleColumn; power++)
            {
                basis[row, power] = new Complex(Math.Pow(offsets[row], power), 0) / divisor;
            }

            basis[row, PoleColumn] = values[row] / divisor;
            target[row] = values[row] * offsets[row] / divisor;
        }

        Vector<Complex> terms = basis.QR().Solve(target);
        Complex pole = terms[PoleColumn];
        Complex residue = terms[0] + (terms[1] * pole) + (terms[2] * pole * pole);
        Vector<Complex> errors = target - (basis * terms);
        return new PoleFit(pole, residue, errors.L2Norm());
    }

    /// <summary>A top, and half of the hertz between its half-power points.</summary>
    private sealed record Peak(double Hertz, double Height, double HalfWidth);

    /// <summary>With frequency in half-widths from the top, and vibration in heights of the top.</summary>
    private sealed record PoleFit(Complex Pole, Complex Residue, double Misfit);
}
