using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Signals;

/// <summary>A natural frequency, and the channel that shows it best.</summary>
public sealed record Resonance(double Hertz, double DampingRatio, double Amplitude, string Channel)
{
    public double Rpm => 60 * Hertz;
}

/// <summary>
/// Finds resonances in lag vectors by frequency. Each peak is fitted with one pole on a sloping background, so the
/// answer is the same for displacement, velocity and acceleration, and a peak whose phase does not turn is no resonance.
/// </summary>
internal static class PeakFit
{
    private const double HalfPower = 0.707,
        MostDamping = 0.3;
    private const int FewestPoints = 5,
        MostPoints = 120,
        MostPeaks = 12;

    /// <param name="points">In rising frequency.</param>
    /// <param name="least">The height under which a peak is not looked at.</param>
    /// <param name="channel">Names the results.</param>
    public static IEnumerable<Resonance> Find((double Hertz, Complex Value)[] points, double least, string channel)
    {
        double[] sizes = [.. points.Select(point => point.Value.Magnitude)];
        return (
            from top in Enumerable.Range(0, sizes.Length)
            where sizes[top] > least
            let sides = (Left: Foot(sizes, top, -1), Right: Foot(sizes, top, 1))
            where sides.Left >= 0 && sides.Right >= 0
            orderby sizes[top] descending
            select Fit(points, top, (points[sides.Right].Hertz - points[sides.Left].Hertz) / 2, channel)
        )
            .Take(MostPeaks)
            .OfType<Resonance>();
    }

    /// <summary>One for each natural frequency that several channels or sweeps saw: the first that is listed.</summary>
    public static List<Resonance> Distinct(IEnumerable<Resonance> found)
    {
        List<Resonance> kept = [];
        foreach (
            Resonance next in found.Where(next =>
                kept.All(other =>
                    Math.Abs(Math.Log(other.Hertz / next.Hertz)) > 0.01 + other.DampingRatio + next.DampingRatio
                )
            )
        )
        {
            kept.Add(next);
        }

        return [.. kept.OrderBy(each => each.Hertz)];
    }

    /// <summary>The first point under half power; or -1 if a higher one, or the end, comes first.</summary>
    private static int Foot(double[] sizes, int top, int direction)
    {
        for (int i = top + direction; i >= 0 && i < sizes.Length && sizes[i] <= sizes[top]; i += direction)
        {
            if (sizes[i] < HalfPower * sizes[top])
            {
                return i;
            }
        }

        return -1;
    }

    private static Resonance? Fit((double Hertz, Complex Value)[] points, int top, double halfWidth, string channel)
    {
        double centre = points[top].Hertz,
            height = points[top].Value.Magnitude;
        var near = points.Where(point => Math.Abs(point.Hertz - centre) <= 2.5 * halfWidth).ToArray();
        near = [.. near.Where((_, i) => i % (1 + (near.Length / MostPoints)) == 0)];
        if (near.Length < FewestPoints)
        {
            return null;
        }

        // value (x - pole) = a + b x + c x^2 is linear in the pole. Dividing by the last (x - pole) makes it the true misfit.
        Complex pole = new(0, -1);
        Vector<Complex> terms = Vector<Complex>.Build.Dense(4),
            misfit = terms;
        double[] x = [.. near.Select(point => (point.Hertz - centre) / halfWidth)];
        for (int pass = 0; pass < 8; pass++)
        {
            var basis = Matrix<Complex>.Build.Dense(near.Length, 4, (row, column) =>
                (column == 3 ? near[row].Value / height : Math.Pow(x[row], column)) / (x[row] - pole)
            );
            var target = Vector<Complex>.Build.Dense(near.Length, row =>
                near[row].Value / height * x[row] / (x[row] - pole)
            );
            terms = basis.QR().Solve(target);
            (pole, misfit) = (terms[3], target - (basis * terms));
        }

        Complex frequency = centre + (halfWidth * pole);
        double damping = -frequency.Imaginary / frequency.Magnitude,
            ownHeight = (terms[0] + (terms[1] * pole) + (terms[2] * pole * pole)).Magnitude / Math.Abs(pole.Imaginary);
        bool isResonance =
            damping is > 0 and < MostDamping
            && Math.Abs(pole.Real) < 1.5
            && ownHeight > 0.4
            && misfit.L2Norm() < 0.2 * Math.Sqrt(near.Length - 4);
        return isResonance ? new Resonance(frequency.Magnitude, damping, height, channel) : null;
    }
}
