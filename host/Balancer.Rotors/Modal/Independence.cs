namespace Balancer.Rotors;

/// <summary>How much of a mode's shape the other shapes cannot make, by Gram-Schmidt.</summary>
internal static class Independence
{
    /// <summary>Under this share of a mode's largest deflection, a probe or a plane is at its node.</summary>
    public const double AtNode = 0.1;

    /// <summary>A higher mode is given a spare probe or plane only if it is more independent than this.</summary>
    public const double Clear = 3 * AtNode;

    /// <summary>A new part under this share of its vector is only rounding.</summary>
    private const double RoundingShare = 1e-9;

    /// <summary>How far each mode differs there from all before it, as a share of its largest deflection.</summary>
    public static double[] AtProbes(IEnumerable<KnownMode> modes) =>
        NewLengths(modes.Select(mode => RealVectors.Scaled(mode.AtProbes, 1 / mode.Largest)));

    /// <inheritdoc cref="AtProbes"/>
    public static double[] AtPlanes(IEnumerable<KnownMode> modes) =>
        NewLengths(modes.Select(mode => RealVectors.Scaled(mode.AtPlanes, 1 / mode.Largest)));

    /// <summary>The length of the part of a vector that the others cannot make.</summary>
    public static double NewLength(double[] vector, IEnumerable<double[]> others) =>
        NewLengths(others.Append(vector))[^1];

    /// <summary>For each vector in turn, the length of what those before it cannot make.</summary>
    private static double[] NewLengths(IEnumerable<double[]> vectors)
    {
        List<double[]> orthonormal = [];
        List<double> lengths = [];
        foreach (double[] vector in vectors)
        {
            double[] newPart = [.. vector];
            foreach (double[] unit in orthonormal)
            {
                RealVectors.AddTo(newPart, -RealVectors.Dot(newPart, unit), unit);
            }

            double length = RealVectors.Length(newPart);
            lengths.Add(length);
            if (length > RoundingShare * RealVectors.Length(vector))
            {
                orthonormal.Add(RealVectors.Scaled(newPart, 1 / length));
            }
        }

        return [.. lengths];
    }
}
