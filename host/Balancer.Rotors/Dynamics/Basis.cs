namespace Balancer.Rotors;

/// <summary>The lowest undamped modes of one bending plane, each with a modal mass of 1.</summary>
/// <param name="Omegas">In radians a second, ascending.</param>
/// <param name="Shapes">Deflection and slope, node by node.</param>
public sealed record Basis(double[] Omegas, double[][] Shapes)
{
    internal int Count => Omegas.Length;

    /// <summary>
    /// The modes at rest. The static deflections under the loaded freedoms are added, to stand for the modes left out.
    /// </summary>
    internal static Basis AtRest(Structure structure, int axis, int count, IEnumerable<int> loaded) =>
        new SubspaceIteration(structure, axis).Solve(count, loaded);
}
