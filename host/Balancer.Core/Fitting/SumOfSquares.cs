using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>
/// The weighted sum of squared vibration as some planes move, in the form Floor + |R (W - Centre)|^2. Each of those
/// planes is a level. R is triangular, so a level's term depends only on its own total and those of the later levels.
/// </summary>
internal sealed class SumOfSquares
{
    /// <summary>
    /// Each plane gets a row of this share of its column's length, which gives dependent planes a little curvature.
    /// </summary>
    private const double Ridge = 1e-7;

    private readonly int[] _planes;
    private readonly Complex[,] _r;
    private readonly WeightVector[] _centre;

    /// <summary>For each level, how far its total can lie from its centre while the sum rises by 1.</summary>
    private readonly double[] _looseness;

    /// <summary>For each level, how far its centre lies from its ideal.</summary>
    private readonly double[] _centreToIdeal;

    /// <param name="rows">The rotor.</param>
    /// <param name="importance">The weight of each row's square.</param>
    /// <param name="ideal">The ideal total of every plane. Those that do not move stay there.</param>
    /// <param name="planes">The plane at each level.</param>
    public SumOfSquares(
        IReadOnlyList<RowModel> rows,
        IReadOnlyList<double> importance,
        WeightVector[] ideal,
        int[] planes
    )
    {
        var influence = Matrix<Complex>.Build.Dense(rows.Count + planes.Length, planes.Length);
        var atIdeal = Vector<Complex>.Build.Dense(influence.RowCount);
        for (int row = 0; row < rows.Count; row++)
        {
            double factor = Math.Sqrt(importance[row]);
            atIdeal[row] = factor * rows[row].Predict(ideal).Value;
            for (int level = 0; level < planes.Length; level++)
            {
                influence[row, level] = factor * rows[row].Coefficient(planes[level]).Value;
            }
        }

        for (int level = 0; level < planes.Length; level++)
        {
            influence[rows.Count + level, level] = Divisors.Least + (Ridge * influence.Column(level).L2Norm());
        }

        var qr = influence.QR();
        Vector<Complex> shift = qr.Solve(-atIdeal);
        Vector<Complex> atCentre = atIdeal + (influence * shift);

        _planes = planes;
        _r = qr.R.ToArray();
        _centre = [.. planes.Select((plane, level) => ideal[plane] + new WeightVector(shift[level]))];
        _centreToIdeal = [.. planes.Select((plane, level) => (_centre[level] - ideal[plane]).Magnitude)];
        _looseness = [.. qr.R.Inverse().EnumerateRows().Select(row => row.L2Norm())];
        Floor = Math.Pow(atCentre.L2Norm(), 2);
    }

    /// <summary>The least that the sum can be.</summary>
    public double Floor { get; }

    /// <summary>The total that makes a level's term zero, given the totals of the later levels' planes.</summary>
    public WeightVector BestAt(int level, WeightVector[] totals)
    {
        WeightVector best = _centre[level];
        for (int later = level + 1; later < _planes.Length; later++)
        {
            Complex coupling = _r[level, later] / _r[level, level];
            WeightVector offCentre = totals[_planes[later]] - _centre[later];
            best -= new WeightVector(coupling * offCentre.Value);
        }

        return best;
    }

    /// <summary>A level's term is this times the squared distance of its total from <see cref="BestAt"/>.</summary>
    public double Curvature(int level) => _r[level, level].SquaredMagnitude();

    /// <summary>
    /// How far a level's total can lie from its ideal, while the sum is no more than so much over the floor.
    /// </summary>
    public double Reach(int level, double overFloor) =>
        _centreToIdeal[level] + (Math.Sqrt(overFloor) * _looseness[level]);
}
