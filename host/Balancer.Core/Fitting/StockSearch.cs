namespace Balancer.Core;

/// <summary>
/// Chooses a set of pieces for every stocked plane together, by branch and bound. The bound is the weighted sum of
/// squares, which grows plane by plane, so a branch is dropped as soon as it costs more than the best so far.
/// </summary>
internal sealed class StockSearch
{
    /// <summary>About a second's work.</summary>
    private const long MostSteps = 150_000_000;

    /// <summary>What entering a branch, or a leaf, counts for. Looking at one set is one step.</summary>
    private const int StepsPerCall = 10;

    /// <summary>Costs that differ by this share of the sum of squares as found are equal.</summary>
    private const double TieShare = 1e-12;

    /// <summary>Widens the bound, so that rounding drops no branch that ties.</summary>
    private const double RoundingAllowance = 1 + 1e-9;

    private readonly IReadOnlyList<RowModel> _rows;
    private readonly Objective _objective;
    private readonly WeightVector[] _ideal;
    private readonly StockSets?[] _options;
    private readonly double _tie;

    /// <summary>
    /// The planes that can move: first those that take any mass, and follow the others; then the stocked ones. The
    /// search starts from the last.
    /// </summary>
    private readonly int[] _planeAtLevel;
    private readonly SumOfSquares _bound;

    // The branch in hand, plane by plane.
    private readonly WeightVector[] _totals;
    private readonly PieceSet[] _sets;

    private PieceSet[] _bestSets = [];
    private WeightVector[] _bestTotals = [];
    private double _bestCost = double.PositiveInfinity;

    /// <summary>How far over its floor the sum of squares can be, in anything as good as the best so far.</summary>
    private double _budget = double.PositiveInfinity;
    private long _steps;

    private StockSearch(RotorModel model, WeightVector[] ideal, StockSets?[] options)
    {
        _rows = model.Models;
        _objective = Objective.Of(model);
        _ideal = ideal;
        _options = options;

        var squaresAsFound = _rows.Select((row, i) => _objective.Importance[i] * row.AsFound.SquaredMagnitude);
        _tie = TieShare * squaresAsFound.Sum();

        var planes = Enumerable.Range(0, ideal.Length);
        var following = planes.Where(plane => !_objective.WorstOnly && TakesAnyTotal(model.Job.Planes[plane]));
        var stocked = planes.Where(plane => options[plane] is not null);
        _planeAtLevel = [.. following, .. stocked];
        _bound = new SumOfSquares(_rows, _objective.Importance, ideal, _planeAtLevel);

        _totals = [.. ideal];
        _sets = [.. ideal.Select(_ => PieceSet.Empty)];
    }

    /// <param name="model">The rotor.</param>
    /// <param name="ideal">The ideal total of each plane.</param>
    /// <param name="options">Null for a plane with no stock.</param>
    public static Choice Choose(RotorModel model, WeightVector[] ideal, StockSets?[] options)
    {
        var search = new StockSearch(model, ideal, options);
        search.Branch(level: search._planeAtLevel.Length - 1, spent: 0);
        return new Choice(search._bestSets, search._bestTotals, search.WasComplete());
    }

    private static bool TakesAnyTotal(Plane plane) =>
        plane is { Stock.Count: 0, Unused: false, MaxMass: null, MaxPieces: not 1 };

    /// <summary>Whether the search ran to its end, and was given every set that could have been better.</summary>
    private bool WasComplete()
    {
        foreach (var (level, plane) in _planeAtLevel.Index())
        {
            if (_options[plane] is { } options && Reach(level) > options.CompleteWithin)
            {
                return false;
            }
        }

        return _steps <= MostSteps;
    }

    /// <summary>
    /// A set farther than this from its plane's ideal cannot be part of anything better than the best so far.
    /// </summary>
    private double Reach(int level) => _bound.Reach(level, _budget);

    /// <summary>Settles this level and those below it. The later ones have spent so much of the budget.</summary>
    private void Branch(int level, double spent)
    {
        if (level < 0)
        {
            Consider();
            return;
        }

        int plane = _planeAtLevel[level];
        WeightVector wanted = _bound.BestAt(level, _totals);
        if (_options[plane] is not { } options)
        {
            _totals[plane] = wanted;
            Branch(level - 1, spent);
            return;
        }

        double curvature = _bound.Curvature(level);
        double reach = Reach(level);
        _steps += StepsPerCall;
        foreach (PieceSet set in options.Sets)
        {
            // The sets come nearest first, so all the rest are out of reach too.
            if ((set.Total - _ideal[plane]).SquaredMagnitude > reach * reach)
            {
                break;
            }

            _steps++;
            if (_steps > MostSteps && _bestSets.Length > 0)
            {
                break;
            }

            double spentWithSet = spent + (curvature * (set.Total - wanted).SquaredMagnitude);
            if (spentWithSet <= _budget)
            {
                _totals[plane] = set.Total;
                _sets[plane] = set;
                Branch(level - 1, spentWithSet);
                reach = Reach(level);
            }
        }
    }

    /// <summary>Keeps the branch in hand if it costs less than the best, or the same with fewer pieces.</summary>
    private void Consider()
    {
        _steps += StepsPerCall + (_rows.Count * _totals.Length);
        double cost = _objective.Cost(_rows, _totals);
        if (cost < _bestCost - _tie || (cost <= _bestCost + _tie && HasFewerPiecesThanBest()))
        {
            _bestSets = [.. _sets];
            _bestTotals = [.. _totals];
            _bestCost = Math.Min(cost, _bestCost);

            double mostSum = _objective.SumAtMost(_bestCost + (2 * _tie));
            _budget = Math.Max(0, mostSum - _bound.Floor) * RoundingAllowance;
        }
    }

    private bool HasFewerPiecesThanBest() => _sets.Sum(set => set.Count) < _bestSets.Sum(set => set.Count);

    /// <param name="Sets">For each plane; empty where it has no stock.</param>
    /// <param name="Totals">
    /// For each plane: the total of its set, or what a plane of any mass should take alongside the sets.
    /// </param>
    /// <param name="IsProvenBest">False if the problem was too large to search to its end.</param>
    public sealed record Choice(PieceSet[] Sets, WeightVector[] Totals, bool IsProvenBest);
}
