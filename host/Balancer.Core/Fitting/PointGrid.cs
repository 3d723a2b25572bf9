namespace Balancer.Core;

/// <summary>
/// Sets of pieces filed by their totals, so that those near a point are found without looking at the rest.
/// </summary>
internal sealed class PointGrid
{
    private readonly int _cellsPerSide;

    /// <summary>The grid runs this far from zero each way, which takes in every total.</summary>
    private readonly double _reach;

    /// <summary>In the order of their cells, line after line.</summary>
    private readonly PieceSet[] _sets;

    /// <summary>Where each cell's sets begin; one more entry marks the end of the last.</summary>
    private readonly int[] _cellStarts;

    public PointGrid(IReadOnlyCollection<PieceSet> sets)
    {
        _cellsPerSide = (int)Math.Sqrt(sets.Count) + 1;
        _reach = sets.Select(set => set.Total.Magnitude).Append(Divisors.Least).Max();
        _sets = [.. sets];

        int[] cells = [.. _sets.Select(set => CellOf(set.Total))];
        Array.Sort(cells, _sets);
        _cellStarts = CellStarts(cells, _cellsPerSide * _cellsPerSide);
    }

    /// <summary>Adds the sets within a distance of the point to the list.</summary>
    /// <returns>How many sets it had to look at.</returns>
    public int FindNear(WeightVector point, double distance, List<PieceSet> found)
    {
        if (point.SquaredMagnitude > Math.Pow(_reach + distance, 2))
        {
            return 0;
        }

        int firstColumn = IndexOf(point.Value.Real - distance);
        int lastColumn = IndexOf(point.Value.Real + distance);
        int firstLine = IndexOf(point.Value.Imaginary - distance);
        int lastLine = IndexOf(point.Value.Imaginary + distance);
        int lookedAt = 0;
        for (int line = firstLine; line <= lastLine; line++)
        {
            int start = _cellStarts[Cell(line, firstColumn)];
            int end = _cellStarts[Cell(line, lastColumn) + 1];
            lookedAt += end - start;
            for (int i = start; i < end; i++)
            {
                if ((_sets[i].Total - point).SquaredMagnitude <= distance * distance)
                {
                    found.Add(_sets[i]);
                }
            }
        }

        return lookedAt;
    }

    private static int[] CellStarts(int[] sortedCells, int cellCount)
    {
        var starts = new int[cellCount + 1];
        int position = 0;
        for (int cell = 0; cell < starts.Length; cell++)
        {
            while (position < sortedCells.Length && sortedCells[position] < cell)
            {
                position++;
            }

            starts[cell] = position;
        }

        return starts;
    }

    private int CellOf(WeightVector point) => Cell(IndexOf(point.Value.Imaginary), IndexOf(point.Value.Real));

    private int Cell(int line, int column) => (line * _cellsPerSide) + column;

    /// <summary>The line or column that holds a coordinate, or the nearest one.</summary>
    private int IndexOf(double coordinate)
    {
        double shareOfSide = (coordinate + _reach) / (2 * _reach);
        return (int)Math.Clamp(shareOfSide * _cellsPerSide, 0, _cellsPerSide - 1);
    }
}
