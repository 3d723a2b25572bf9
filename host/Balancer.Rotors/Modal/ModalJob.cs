using Balancer.Signals;
using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Rotors;

/// <summary>Identified modes as an ordinary job, so that the usual solver gives weights, radii and pieces.</summary>
internal static class ModalJob
{
    /// <summary>The standard deviation that is assumed of a shape, as a share of its largest deflection.</summary>
    private const double ShapeError = 0.02;

    /// <summary>With no trial run, nothing cancels an error in a sensor's sensitivity. This much is assumed.</summary>
    private const double CalibrationPercent = 3;

    /// <summary>
    /// Each mode is a point that reads its peak, in micrometres. Spare planes are spent on leaving higher modes
    /// alone, and then on least mass.
    /// </summary>
    public static Job Of(ModeSet shapes, ModeFit[] fits)
    {
        List<Row> rows = [.. fits.Zip(shapes.Modes, Identified)];
        double usualSize = rows.Average(row => row.Scale * row.Mode.Largest);
        AddHigherModes(rows, shapes, usualSize);
        AddNullSpace(rows, shapes.Planes.Count, usualSize);

        string[] points = [.. rows.Select((row, i) => PointName(row, i + 1))];
        return new Job(points, shapes.Planes)
        {
            VibrationUnit = "um peak",
            MassUnit = "g",
            Rotor = shapes.Rotor,
            RepeatabilityPercent = CalibrationPercent,
            Runs = [new Run([.. rows.Select(Peak)])],
            Coefficients = [.. rows.Select(row => Coefficients(row, shapes.Planes))],
        };
    }

    private static Row Identified(ModeFit fit, KnownMode mode)
    {
        // At the critical speed, the gain's magnitude is 1 / (2 x damping).
        double atBestProbe = mode.AtProbes.Max(Math.Abs);
        double scale = Units.MicrometresPerMetre * atBestProbe / (2 * fit.DampingRatio);
        return new Row(mode, scale, fit);
    }

    private static void AddHigherModes(List<Row> rows, ModeSet shapes, double usualSize)
    {
        int identified = rows.Count;
        int sparePlanes = shapes.Planes.Count - identified;
        foreach (KnownMode higher in shapes.Modes.Skip(identified).Take(sparePlanes))
        {
            double independence = Independence.AtPlanes([.. rows.Select(row => row.Mode), higher])[^1];
            if (independence > Independence.Clear)
            {
                rows.Add(new Row(higher, usualSize / higher.Largest, Fit: null));
            }
        }
    }

    /// <summary>The least mass has nothing of any set of weights that acts on none of the modes.</summary>
    private static void AddNullSpace(List<Row> rows, int planes, double usualSize)
    {
        while (rows.Count < planes)
        {
            Matrix<double> atPlanes = Matrix<double>.Build.DenseOfRowArrays(rows.Select(row => row.Mode.AtPlanes));
            double[] nullVector = atPlanes.Svd().VT.Row(planes - 1).ToArray();
            rows.Add(new Row(new KnownMode(Hertz: 0, AtProbes: [], nullVector), usualSize, Fit: null));
        }
    }

    private static string PointName(Row row, int number) =>
        row.Fit is null ? Invariant($"spare {number}") : Invariant($"mode {number}");

    private static Reading Peak(Row row)
    {
        Complex unbalance = row.Fit?.Unbalance ?? 0;
        double sigma = row.Fit?.Sigma ?? 0;
        return ToReading(row.Scale * unbalance, row.Scale * sigma);
    }

    private static Reading[] Coefficients(Row row, IReadOnlyList<Plane> planes)
    {
        var coefficients = new Reading[planes.Count];
        for (int plane = 0; plane < planes.Count; plane++)
        {
            double perGram = Units.KgMetresPerGramMm * planes[plane].RadiusMm!.Value * row.Scale;
            double sigma = perGram * ShapeError * row.Mode.Largest;
            coefficients[plane] = ToReading(perGram * row.Mode.AtPlanes[plane], sigma);
        }

        return coefficients;
    }

    private static Reading ToReading(Complex micrometres, double sigma) =>
        new VibrationVector(micrometres).ToLagReading(Confidence.RadiusPerSigma * sigma);

    /// <summary>One point of the job.</summary>
    /// <param name="Mode">The shape by which the planes act on it.</param>
    /// <param name="Scale">From a modal unbalance to what the point reads.</param>
    /// <param name="Fit">Null for a spare point, which reads nothing and is to stay so.</param>
    private sealed record Row(KnownMode Mode, double Scale, ModeFit? Fit);
}
