using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>
/// Chooses a set of pieces for every stocked plane together, by branch and bound. The bound is the weighted sum of squares,
/// which a triangular factor lets grow plane by plane, so a branch is dropped as soon as it costs more than the best so far.
/// </summary>
internal sealed class StockSearch
{
    /// <summary>About a second's work.</summary>
    private const long MostSteps = 150_000_000;

    private readonly RotorModel _model;
    private readonly Objective _objective;
    private readonly WeightVector[] _ideal;
    private readonly StockSets?[] _options;

    /// <summary>The planes that can move: first those that take any mass, and follow the others; then the stocked ones.</summary>
    private readonly int[] _order;
    private readonly Complex[,] _factor;
    private readonly WeightVector[] _centre;
    private readonly double[] _looseness;
    private readonly double _floor;
    private readonly double _tie;
    private readonly WeightVector[] _totals;
    private readonly PieceSet[] _chosen;
    private double _bestCost = double.PositiveInfinity;
    private double _slack = double.PositiveInfinity;
    private long _steps;

    /// <param name="model">The rotor.</param>
    /// <param name="ideal">The ideal total of each plane.</param>
    /// <param name="options">Null for a plane with no stock.</param>
    public StockSearch(RotorModel model, WeightVector[] ideal, StockSets?[] options)
    {
        (_model, _ideal, _options, _objective) = (model, ideal, options, Objective.Of(model));
        bool Follows(Plane plane) =>
            !_objective.WorstOnly && plane is { Stock.Count: 0, Unused: false, MaxMass: null, MaxPieces: not 1 };
        int[] planes = [.. Enumerable.Range(0, ideal.Length)];
        _order =
        [
            .. planes.Where(plane => Follows(model.Job.Planes[plane])),
            .. planes.Where(plane => options[plane] is not null),
        ];
        _totals = [.. ideal];
        _chosen = [.. ideal.Select(_ => PieceSet.Empty)];
        _tie =
            1e-12
            * model
                .Models.Zip(_objective.Importance, (row, importance) => importance * row.AsFound.SquaredMagnitude)
                .Sum();

        // The sum of squares about the ideal is floor + |R (W - centre)|^2. The last rows give dependent planes a little curvature.
        int rows = model.Rows.Count,
            count = _order.Length;
        var influence = Matrix<Complex>.Build.Dense(rows + count, count, (row, i) =>
            row < rows ? Math.Sqrt(_objective.Importance[row]) * model.Models[row].Coefficient(_order[i]).Value : 0
        );
        for (int i = 0; i < count; i++)
        {
            influence[rows + i, i] = 1e-30 + (1e-7 * influence.Column(i).L2Norm());
        }

        var left = Vector<Complex>.Build.Dense(rows + count, row =>
            row < rows ? Math.Sqrt(_objective.Importance[row]) * model.Models[row].Predict(ideal).Value : 0
        );
        var factors = influence.QR();
        Vector<Complex> shift = factors.Solve(-left);
        _factor = factors.R.ToArray();
        _centre = [.. _order.Select((plane, i) => ideal[plane] + new WeightVector(shift[i]))];
        _floor = Math.Pow((left + (influence * shift)).L2Norm(), 2);
        _looseness = [.. factors.R.Inverse().EnumerateRows().Select(row => row.L2Norm())];

        Branch(count - 1, 0);
        IsProvenBest =
            _steps <= MostSteps
            && Enumerable.Range(0, count).All(level => !(Reach(level) > options[_order[level]]?.CompleteWithin));
    }

    /// <summary>For each plane; empty where it has no stock.</summary>
    public PieceSet[] BestSets { get; private set; } = [];

    /// <summary>For each plane: the total of its set, or what a plane of any mass should take alongside the sets.</summary>
    public WeightVector[] BestTotals { get; private set; } = [];

    /// <summary>False if the problem was too large to search to its end.</summary>
    public bool IsProvenBest { get; }

    /// <summary>A set farther than this from its plane's ideal cannot be part of anything better than the best so far.</summary>
    private double Reach(int level) =>
        (_centre[level] - _ideal[_order[level]]).Magnitude + (Math.Sqrt(_slack) * _looseness[level]);

    private void Branch(int level, double spent)
    {
        if (level < 0)
        {
            Consider();
            return;
        }

        int plane = _order[level];
        WeightVector wanted = _centre[level];
        for (int later = level + 1; later < _order.Length; later++)
        {
            wanted -= new WeightVector(
                _factor[level, later] / _factor[level, level] * (_totals[_order[later]] - _centre[later]).Value
            );
        }

        if (_options[plane] is not { } options)
        {
            _totals[plane] = wanted;
            Branch(level - 1, spent);
            return;
        }

        double stiffness = _factor[level, level].SquaredMagnitude(),
            reach = Reach(level);
        _steps += 10;
        foreach (PieceSet set in options.Sets)
        {
            if (
                (set.Total - _ideal[plane]).SquaredMagnitude > reach * reach
                || (++_steps > MostSteps && BestSets.Length > 0)
            )
            {
                break;
            }

            double cost = spent + (stiffness * (set.Total - wanted).SquaredMagnitude);
            if (cost <= _slack)
            {
                (_totals[plane], _chosen[plane]) = (set.Total, set);
                Branch(level - 1, cost);
                reach = Reach(level);
            }
        }
    }

    private void Consider()
    {
        _steps += 10 + (_model.Rows.Count * _totals.Length);
        double cost = _objective.Cost(_model.Models, _totals);
        if (
            cost < _bestCost - _tie
            || (cost <= _bestCost + _tie && _chosen.Sum(set => set.Count) < BestSets.Sum(set => set.Count))
        )
        {
            (BestSets, BestTotals, _bestCost) = ([.. _chosen], [.. _totals], Math.Min(cost, _bestCost));
            _slack = Math.Max(0, _objective.SumAtMost(_bestCost + (2 * _tie)) - _floor) * (1 + 1e-9);
        }
    }
}
