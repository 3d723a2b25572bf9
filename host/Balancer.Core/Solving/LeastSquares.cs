using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>
/// The weights that minimise the weighted sum of squared vibration over all rows (Goodman 1964), and their scatter.
/// </summary>
internal sealed class LeastSquares
{
    /// <summary>
    /// A combination of planes with less effect than this, against the strongest, is rounding and not physics.
    /// </summary>
    private const double NoEffect = 1e-7;

    private readonly IReadOnlyList<RowModel> _rows;
    private readonly IReadOnlyList<double> _importance;

    /// <summary>The pseudo-inverse of the weighted normal matrix.</summary>
    private readonly Matrix<Complex> _inverseNormal;

    public LeastSquares(IReadOnlyList<RowModel> rows, IReadOnlyList<double> importance)
    {
        _rows = rows;
        _importance = importance;
        var (influence, asFound) = WeightedSystem(rows, importance);

        // With A = Q R and R = U S V', the answer is -V S^-1 U' Q' V0.
        var qr = influence.QR();
        var svd = qr.R.Svd();
        Matrix<Complex> root = svd.VT.ConjugateTranspose() * PseudoInverse(svd.S);
        Vector<Complex> alongQ = qr.Q.ConjugateTransposeThisAndMultiply(asFound);
        Vector<Complex> alongU = svd.U.ConjugateTransposeThisAndMultiply(alongQ);
        Vector<Complex> weights = -(root * alongU);

        _inverseNormal = root * root.ConjugateTranspose();
        Weights = [.. weights.Select(weight => new WeightVector(weight))];
    }

    public WeightVector[] Weights { get; }

    /// <summary>How far a row pulls the answer its own way, from 0 to 1.</summary>
    public double Leverage(int row)
    {
        var coefficients = Vector<Complex>.Build.DenseOfArray(_rows[row].Terms[1..]);
        return _importance[row] * coefficients.DotProduct(_inverseNormal * coefficients.Conjugate()).Real;
    }

    /// <summary>The mass in a plane that a unit of vibration in a row calls for.</summary>
    public double MassPerVibration(int plane, int row)
    {
        var coefficients = Vector<Complex>.Build.DenseOfArray(_rows[row].Terms[1..]);
        return _importance[row] * _inverseNormal.Row(plane).DotProduct(coefficients.Conjugate()).Magnitude;
    }

    /// <summary>
    /// A unit of mass in a plane, with whatever in the others best undoes it. Null if it does nothing.
    /// </summary>
    public WeightVector[]? Undone(int plane)
    {
        Vector<Complex> column = _inverseNormal.Column(plane);
        return column[plane] == 0 ? null : [.. column.Select(entry => new WeightVector(entry / column[plane]))];
    }

    /// <summary>For each plane's weight.</summary>
    public double[] Radii95() => [.. Covariances().Select(covariance => covariance.Radius95())];

    /// <summary>The influence matrix and the vibration as found, each row times the root of its importance.</summary>
    private static (Matrix<Complex> Influence, Vector<Complex> AsFound) WeightedSystem(
        IReadOnlyList<RowModel> rows,
        IReadOnlyList<double> importance
    )
    {
        // Rows of zeros keep the matrix tall where there are fewer points than planes.
        int planes = rows[0].PlaneCount;
        int height = Math.Max(rows.Count, planes);
        var influence = Matrix<Complex>.Build.Dense(height, planes);
        var asFound = Vector<Complex>.Build.Dense(height);
        for (int row = 0; row < rows.Count; row++)
        {
            double factor = Math.Sqrt(importance[row]);
            asFound[row] = factor * rows[row].AsFound.Value;
            for (int plane = 0; plane < planes; plane++)
            {
                influence[row, plane] = factor * rows[row].Coefficient(plane).Value;
            }
        }

        return (influence, asFound);
    }

    /// <param name="singularValues">Largest first.</param>
    private static Matrix<Complex> PseudoInverse(Vector<Complex> singularValues)
    {
        double least = NoEffect * singularValues[0].Real;
        Vector<Complex> inverses = singularValues.Map(value => value.Real > least ? 1 / value : 0, Zeros.Include);
        return Matrix<Complex>.Build.DiagonalOfDiagonalVector(inverses);
    }

    /// <summary>Each error of each row, carried through to the weights to first order.</summary>
    private Covariance[] Covariances()
    {
        var covariances = new Covariance[Weights.Length];
        Complex[,] inverseNormal = _inverseNormal.ToArray();
        var gradientChange = new Complex[Weights.Length];
        for (int row = 0; row < _rows.Count; row++)
        {
            RowModel model = _rows[row];
            Complex residual = model.Predict(Weights).Value;
            foreach (Complex[] error in model.Errors)
            {
                // The error changes the gradient of the sum of squares through the residual and the coefficients.
                Complex residualChange = RowModel.Apply(error, Weights);
                for (int plane = 0; plane < Weights.Length; plane++)
                {
                    Complex byResidual = Complex.Conjugate(model.Coefficient(plane).Value) * residualChange;
                    Complex byCoefficient = Complex.Conjugate(error[plane + 1]) * residual;
                    gradientChange[plane] = byResidual + byCoefficient;
                }

                for (int plane = 0; plane < Weights.Length; plane++)
                {
                    Complex weightChange = _importance[row] * RowTimes(inverseNormal, plane, gradientChange);
                    covariances[plane] += Covariance.Of(weightChange);
                }
            }
        }

        return covariances;
    }

    private static Complex RowTimes(Complex[,] matrix, int row, Complex[] vector)
    {
        Complex sum = 0;
        for (int column = 0; column < vector.Length; column++)
        {
            sum += matrix[row, column] * vector[column];
        }

        return sum;
    }
}
