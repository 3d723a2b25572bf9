using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>
/// Draws a key for a recording: a triangle from 0 to 1, so that the line between any two samples on its flank crosses
/// 0.5 at the mark.
/// </summary>
internal static class KeyTriangle
{
    /// <summary>In turns. The triangle's foot comes this long before the mark, and its peak this long after.</summary>
    private const double HalfFlank = 0.25;

    /// <summary>Null with fewer than two marks, which give no turn.</summary>
    public static Signal? Draw(double[] marks, double[] seconds)
    {
        if (marks.Length < 2)
        {
            return null;
        }

        return new Signal("key", [.. seconds.Select(time => ValueAt(marks, time))]);
    }

    private static double ValueAt(double[] marks, double time)
    {
        int found = Array.BinarySearch(marks, time);
        int firstNotBefore = found < 0 ? ~found : found;
        int next = Math.Clamp(firstNotBefore, 1, marks.Length - 1);
        double turn = (time - marks[next - 1]) / (marks[next] - marks[next - 1]);

        // It lies flat before the first mark's flank and after the last one's.
        if (turn < -HalfFlank)
        {
            return 0;
        }

        if (turn > 1 + HalfFlank)
        {
            return 1;
        }

        double turnsFromPeak = Math.Abs(Math.IEEERemainder(turn - HalfFlank, 1));
        return 1 - (2 * turnsFromPeak);
    }
}
