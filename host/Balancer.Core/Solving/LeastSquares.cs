using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>The weights that minimise the weighted sum of squared vibration over all rows (Goodman 1964), and their scatter.</summary>
internal sealed class LeastSquares
{
    /// <summary>A combination of planes with less effect than this, against the strongest, is rounding and not physics.</summary>
    private const double NoEffect = 1e-7;

    private readonly IReadOnlyList<RowModel> _rows;
    private readonly IReadOnlyList<double> _importance;

    /// <summary>The pseudo-inverse of the weighted normal matrix.</summary>
    private readonly Matrix<Complex> _inverseNormal;

    public LeastSquares(IReadOnlyList<RowModel> rows, IReadOnlyList<double> importance)
    {
        _rows = rows;
        _importance = importance;
        int planes = rows[0].Terms.Length - 1;

        // Rows of zeros keep the matrix tall where there are fewer points than planes.
        var influence = Matrix<Complex>.Build.Dense(Math.Max(rows.Count, planes), planes, (row, plane) =>
            row < rows.Count ? Math.Sqrt(importance[row]) * rows[row].Coefficient(plane).Value : 0
        );
        var asFound = Vector<Complex>.Build.Dense(influence.RowCount, row =>
            row < rows.Count ? Math.Sqrt(importance[row]) * rows[row].AsFound.Value : 0
        );
        var factors = influence.QR();
        var svd = factors.R.Svd();
        double least = NoEffect * svd.S[0].Real;
        var inverse = Matrix<Complex>.Build.DiagonalOfDiagonalVector(
            svd.S.Map(value => value.Real > least ? 1 / value : 0, Zeros.Include)
        );
        var root = svd.VT.ConjugateTranspose() * inverse;
        _inverseNormal = root * root.ConjugateTranspose();
        Weights =
        [
            .. (
                -(root * svd.U.ConjugateTransposeThisAndMultiply(factors.Q.ConjugateTransposeThisAndMultiply(asFound)))
            ).Select(weight => new WeightVector(weight)),
        ];
    }

    public WeightVector[] Weights { get; }

    /// <summary>How far a row pulls the answer its own way, from 0 to 1.</summary>
    public double Leverage(int row)
    {
        var coefficients = Vector<Complex>.Build.DenseOfArray(_rows[row].Terms[1..]);
        return _importance[row] * coefficients.DotProduct(_inverseNormal * coefficients.Conjugate()).Real;
    }

    /// <summary>Each error of each row, carried through to the weights to first order.</summary>
    public Covariance[] Covariances()
    {
        int planes = Weights.Length;
        var spreads = new Covariance[planes];
        var inverseNormal = _inverseNormal.ToArray();
        var pull = new Complex[planes];
        foreach (var (row, importance) in _rows.Zip(_importance))
        {
            Complex residual = row.Predict(Weights).Value;
            foreach (Complex[] error in row.Errors)
            {
                Complex shift = RowModel.Apply(error, Weights);
                for (int plane = 0; plane < planes; plane++)
                {
                    pull[plane] =
                        (Complex.Conjugate(row.Coefficient(plane).Value) * shift)
                        + (Complex.Conjugate(error[plane + 1]) * residual);
                }

                for (int plane = 0; plane < planes; plane++)
                {
                    Complex moved = 0;
                    for (int other = 0; other < planes; other++)
                    {
                        moved += inverseNormal[plane, other] * pull[other];
                    }

                    spreads[plane] += importance * moved;
                }
            }
        }

        return spreads;
    }
}
