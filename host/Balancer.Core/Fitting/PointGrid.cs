namespace Balancer.Core;

/// <summary>Sets of pieces filed by their totals, so that those near a point are found without looking at the rest.</summary>
internal sealed class PointGrid
{
    private readonly int _side;
    private readonly double _reach;
    private readonly PieceSet[] _sets;
    private readonly int[] _starts;

    public PointGrid(IReadOnlyCollection<PieceSet> sets)
    {
        _side = (int)Math.Sqrt(sets.Count) + 1;
        _reach = sets.Select(set => set.Total.Magnitude).Append(1e-30).Max();
        _sets = [.. sets];
        int[] cells = [.. _sets.Select(set => (Step(set.Total.Value.Imaginary) * _side) + Step(set.Total.Value.Real))];
        Array.Sort(cells, _sets);
        _starts = new int[(_side * _side) + 1];
        for (int cell = 0, at = 0; cell < _starts.Length; cell++)
        {
            while (at < cells.Length && cells[at] < cell)
            {
                at++;
            }

            _starts[cell] = at;
        }
    }

    /// <summary>Adds the sets within a distance of the point to the list.</summary>
    public void Near(WeightVector point, double distance, List<PieceSet> found)
    {
        if (point.SquaredMagnitude > Math.Pow(_reach + distance, 2))
        {
            return;
        }

        int left = Step(point.Value.Real - distance),
            right = Step(point.Value.Real + distance);
        for (
            int line = Step(point.Value.Imaginary - distance), last = Step(point.Value.Imaginary + distance);
            line <= last;
            line++
        )
        {
            for (int i = _starts[(line * _side) + left]; i < _starts[(line * _side) + right + 1]; i++)
            {
                if ((_sets[i].Total - point).SquaredMagnitude <= distance * distance)
                {
                    found.Add(_sets[i]);
                }
            }
        }
    }

    private int Step(double coordinate) => (int)Math.Clamp((coordinate + _reach) / (2 * _reach) * _side, 0, _side - 1);
}
