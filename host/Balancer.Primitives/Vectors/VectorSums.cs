namespace Balancer.Primitives;

public static class VectorSums
{
    public static double SquaredMagnitude(this Complex value) =>
        (value.Real * value.Real) + (value.Imaginary * value.Imaginary);

    public static Complex Total(this IEnumerable<Complex> values) => values.Aggregate(Complex.Zero, Complex.Add);

    public static VibrationVector Total(this IEnumerable<VibrationVector> vectors) =>
        new(vectors.Select(vector => vector.Value).Total());

    public static WeightVector Total(this IEnumerable<WeightVector> vectors) =>
        new(vectors.Select(vector => vector.Value).Total());
}
