namespace Balancer.Core;

/// <summary>
/// V = V0 + A W for each of a row's samples, and then each given coefficient as one more measurement, so that later
/// runs can still refine it. The unknowns are V0, each plane's coefficient, and in an indexed job the arbor's error.
/// </summary>
internal sealed class RowEquations
{
    public RowEquations(Row row, int planes)
    {
        Row = row;
        TermCount = planes + 1;
        Observed =
        [
            .. row.Samples.Select(sample => sample.Vibration.Value),
            .. row.Given.Select(given => given.Coefficient.Value),
        ];

        int unknowns = row.IsIndexed ? TermCount + 1 : TermCount;
        Columns = [.. Enumerable.Range(0, unknowns).Select(Column)];
    }

    public Row Row { get; }

    /// <summary>V0 and the coefficients.</summary>
    public int TermCount { get; }

    public Complex[] Observed { get; }

    /// <summary>For each unknown, its factor in each equation.</summary>
    public Complex[][] Columns { get; }

    public static double ScatterOf(Row row, int sample, Roughness roughness) =>
        roughness.ScatterAt(row.Samples[sample].Level / Math.Max(Divisors.Least, row.Samples[0].Level));

    /// <summary>Each equation's own error, on a machine this rough.</summary>
    public double[] Sigmas(Roughness roughness)
    {
        var sigmas = new double[Observed.Length];
        for (int i = 0; i < Row.Samples.Count; i++)
        {
            sigmas[i] = Row.Samples[i].SigmaWith(ScatterOf(Row, i, roughness));
        }

        for (int i = 0; i < Row.Given.Count; i++)
        {
            sigmas[Row.Samples.Count + i] = Row.Given[i].SigmaWith(roughness.ScatterAt(shareOfFirst: 1));
        }

        return sigmas;
    }

    private Complex[] Column(int unknown)
    {
        int plane = unknown - 1;
        Complex Factor(Sample sample)
        {
            if (unknown == TermCount)
            {
                return sample.Arbor!.Value;
            }

            return unknown == 0 ? Complex.One : sample.Weights[plane].Value;
        }

        var ofGiven = Row.Given.Select(given => given.Plane == plane ? Complex.One : Complex.Zero);
        return [.. Row.Samples.Select(Factor), .. ofGiven];
    }
}
