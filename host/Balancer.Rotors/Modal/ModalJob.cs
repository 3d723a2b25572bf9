using MathNet.Numerics.LinearAlgebra;
using static Balancer.Rotors.ModeSet;

namespace Balancer.Rotors;

/// <summary>Identified modes as an ordinary job, so that the usual solver gives their weights, radii and pieces.</summary>
internal static class ModalJob
{
    /// <summary>The standard deviation that is assumed of a shape, as a share of its largest deflection.</summary>
    private const double ShapeError = 0.02;

    /// <summary>With no trial run, nothing cancels an error in a sensor's sensitivity. This much is assumed.</summary>
    private const double CalibrationPercent = 3;

    /// <summary>Each mode is a point that reads its peak, in micrometres. Spare planes are spent on leaving higher modes alone, and then on least mass.</summary>
    public static Job Of(ModeSet shapes, ModeFit[] fits)
    {
        List<(KnownMode Mode, double Scale, ModeFit? Fit)> rows =
        [
            .. fits.Zip(shapes.Modes, (fit, mode) =>
                (mode, 1e6 * mode.AtProbes.Max(Math.Abs) / (2 * fit.DampingRatio), (ModeFit?)fit)
            ),
        ];
        double usual = rows.Average(row => row.Scale * row.Mode.Largest);
        foreach (KnownMode higher in shapes.Modes.Skip(fits.Length).Take(shapes.Planes.Count - fits.Length))
        {
            rows.AddRange(
                Apart([.. rows.Select(row => row.Mode), higher], mode => mode.AtPlanes)[^1] > 3 * Node
                    ? [(higher, usual / higher.Largest, null)]
                    : []
            );
        }

        while (rows.Count < shapes.Planes.Count)
        {
            double[] spare = Matrix<double>
                .Build.DenseOfRowArrays(rows.Select(row => row.Mode.AtPlanes))
                .Svd()
                .VT.Row(shapes.Planes.Count - 1)
                .ToArray();
            rows.Add((new KnownMode(0, [], spare), usual, null));
        }

        Reading Vector(Complex value, double sigma) =>
            default(Conventions).ToReading(new VibrationVector(value), Confidence.RadiusPerSigma * sigma);
        return new Job(
            [.. rows.Select((row, i) => row.Fit is null ? Invariant($"spare {i + 1}") : Invariant($"mode {i + 1}"))],
            shapes.Planes
        )
        {
            VibrationUnit = "um peak",
            MassUnit = "g",
            Rotor = shapes.Rotor,
            RepeatabilityPercent = CalibrationPercent,
            Runs =
            [
                new Run([
                    .. rows.Select(row =>
                        Vector(row.Scale * (row.Fit?.Unbalance ?? 0), row.Scale * (row.Fit?.Sigma ?? 0))
                    ),
                ]),
            ],
            Coefficients =
            [
                .. rows.Select(row =>
                    shapes
                        .Planes.Zip(row.Mode.AtPlanes, (plane, shape) =>
                            Vector(
                                1e-6 * plane.RadiusMm!.Value * row.Scale * shape,
                                1e-6 * plane.RadiusMm.Value * row.Scale * ShapeError * row.Mode.Largest
                            )
                        )
                        .ToArray()
                ),
            ],
        };
    }
}
