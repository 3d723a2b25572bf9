using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>The length of some linear forms of the weights must stay under Bound + Slope t.</summary>
/// <param name="Forms">Each a constant, then a coefficient for each plane.</param>
/// <param name="Bound">The fixed part of the limit.</param>
/// <param name="Slope">1 for a length that is to be made least, 0 for a fixed limit.</param>
internal sealed record Cone(IReadOnlyList<Complex[]> Forms, double Bound, double Slope)
{
    public double Length(IReadOnlyList<WeightVector> weights) =>
        Math.Sqrt(Forms.Sum(form => RowModel.Apply(form, weights).SquaredMagnitude()));
}

/// <summary>Makes t least over a set of second-order cones, by Newton's method on a logarithmic barrier. The forms should be scaled to about 1.</summary>
internal sealed class ConeProgram(IReadOnlyList<Cone> cones, int planes)
{
    private const double Tightening = 20;
    private const int MostNewtonSteps = 60;

    /// <summary>The real and imaginary part of each weight, then t.</summary>
    private readonly int _size = (2 * planes) + 1;

    /// <param name="start">Strictly inside every fixed limit.</param>
    /// <param name="gap">How near the least t the answer must be.</param>
    public WeightVector[] Minimise(WeightVector[] start, double gap)
    {
        double[] x =
        [
            .. start.SelectMany(weight => new[] { weight.Value.Real, weight.Value.Imaginary }),
            1 + cones.Where(cone => cone.Slope > 0).Max(cone => cone.Length(start)),
        ];
        for (double pull = cones.Count; 2 * cones.Count / pull > gap / Tightening; pull *= Tightening)
        {
            for (int step = 0; step < MostNewtonSteps && Descend(ref x, pull); step++) { }
        }

        return WeightsOf(x);
    }

    private WeightVector[] WeightsOf(double[] x) =>
        [
            .. Enumerable
                .Range(0, planes)
                .Select(plane => new WeightVector(new Complex(x[2 * plane], x[(2 * plane) + 1]))),
        ];

    /// <summary>One damped Newton step. False once there is nothing left to gain at this pull.</summary>
    private bool Descend(ref double[] x, double pull)
    {
        var (gradient, hessian) = Slopes(x, pull);
        Vector<double> step = hessian.LU().Solve(gradient);
        double gain = step.DotProduct(gradient);
        double before = Barrier(x);
        for (double length = 1; gain > 1e-7 && length > 1e-9; length /= 2)
        {
            double[] next = [.. x.Select((value, i) => value - (length * step[i]))];
            if (Barrier(next) - before - (pull * length * step[_size - 1]) <= -0.1 * length * gain)
            {
                x = next;
                return true;
            }
        }

        return false;
    }

    private double Barrier(double[] x)
    {
        WeightVector[] weights = WeightsOf(x);
        double sum = 0;
        foreach (Cone cone in cones)
        {
            double limit = cone.Bound + (cone.Slope * x[^1]),
                length = cone.Length(weights);
            sum -= length < limit ? Math.Log((limit - length) * (limit + length)) : double.NegativeInfinity;
        }

        return sum;
    }

    private (Vector<double> Gradient, Matrix<double> Hessian) Slopes(double[] x, double pull)
    {
        WeightVector[] weights = WeightsOf(x);
        double[] gradient = new double[_size],
            hessian = new double[_size * _size];
        double[] real = new double[_size],
            imaginary = new double[_size],
            ofRoom = new double[_size];
        gradient[^1] = pull;
        foreach (Cone cone in cones)
        {
            double limit = cone.Bound + (cone.Slope * x[^1]),
                length = cone.Length(weights),
                room = (limit - length) * (limit + length);
            Array.Clear(ofRoom);
            ofRoom[^1] = 2 * limit * cone.Slope;
            foreach (Complex[] form in cone.Forms)
            {
                Complex value = RowModel.Apply(form, weights);
                for (int i = 0; i < 2 * planes; i++)
                {
                    Complex slope = i % 2 == 0 ? form[1 + (i / 2)] : form[1 + (i / 2)] * Complex.ImaginaryOne;
                    (real[i], imaginary[i]) = (slope.Real, slope.Imaginary);
                    ofRoom[i] -= 2 * ((value.Real * slope.Real) + (value.Imaginary * slope.Imaginary));
                }

                AddOuter(hessian, real, 2 / room);
                AddOuter(hessian, imaginary, 2 / room);
            }

            AddOuter(hessian, ofRoom, 1 / (room * room));
            hessian[^1] -= 2 * cone.Slope * cone.Slope / room;
            for (int i = 0; i < _size; i++)
            {
                gradient[i] -= ofRoom[i] / room;
            }
        }

        // Dependent planes leave a direction with no curvature.
        for (int i = 0; i < _size; i++)
        {
            hessian[i * (_size + 1)] += 1e-9 + (1e-14 * hessian[i * (_size + 1)]);
        }

        return (Vector<double>.Build.Dense(gradient), Matrix<double>.Build.Dense(_size, _size, hessian));
    }

    private void AddOuter(double[] matrix, double[] vector, double scale)
    {
        for (int row = 0; row < _size; row++)
        {
            double factor = scale * vector[row];
            for (int column = 0; factor != 0 && column < _size; column++)
            {
                matrix[(row * _size) + column] += factor * vector[column];
            }
        }
    }
}
