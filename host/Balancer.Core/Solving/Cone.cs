namespace Balancer.Core;

/// <summary>The length of some linear forms of the weights must stay under Bound + Slope t.</summary>
/// <param name="Forms">Each a constant, then a coefficient for each plane.</param>
/// <param name="Bound">The fixed part of the limit.</param>
/// <param name="Slope">1 for a length that is to be made least, 0 for a fixed limit.</param>
internal sealed record Cone(IReadOnlyList<Complex[]> Forms, double Bound, double Slope)
{
    public static Cone UnderOne(Complex[] form) => new([form], Bound: 1, Slope: 0);

    public static Cone ToMinimise(IReadOnlyList<Complex[]> forms) => new(forms, Bound: 0, Slope: 1);

    public double Limit(double t) => Bound + (Slope * t);

    public double Length(IReadOnlyList<WeightVector> weights)
    {
        double sumOfSquares = 0;
        for (int i = 0; i < Forms.Count; i++)
        {
            sumOfSquares += RowModel.Apply(Forms[i], weights).SquaredMagnitude();
        }

        return Math.Sqrt(sumOfSquares);
    }
}
