using System.Runtime.CompilerServices;

namespace Balancer.Rotors;

/// <summary>
/// Gaussian elimination of a banded matrix, in time proportional to its size. It is filled, factored and used again
/// and again. Once factored, it holds the multipliers below the diagonal, and the pivots' inverses on it.
/// </summary>
internal sealed class BandLu
{
    /// <summary>
    /// Rows are swapped only for a pivot this much smaller, in square, than the best: each swap widens the band.
    /// </summary>
    private const double WeakPivot = 1e-6;

    /// <summary>At an exact eigenvalue there is no pivot, and a tiny one gives the eigenvector.</summary>
    private const double TinyPivot = 1e-100;

    private readonly int _size;
    private readonly int _reach;
    private readonly int _width;
    private readonly Complex[] _cells;

    /// <summary>For each step of the elimination, the row that was swapped into its place.</summary>
    private readonly int[] _pivotRows;

    /// <summary>For each row, the column beyond which it has only zeros.</summary>
    private readonly int[] _lastColumns;

    /// <param name="size">The number of rows.</param>
    /// <param name="reach">How far the band reaches on either side of the diagonal.</param>
    public BandLu(int size, int reach)
    {
        _size = size;
        _reach = reach;

        // Swaps can double the reach to the right of the diagonal.
        _width = reach + 1 + (2 * reach);
        _cells = new Complex[size * _width];
        _pivotRows = new int[size];
        _lastColumns = new int[size];
    }

    /// <summary>Only for a cell within the band.</summary>
    public ref Complex this[int row, int column] => ref _cells[(row * _width) + column - row + _reach];

    public void Clear() => Array.Clear(_cells);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor()
    {
        FindLastColumns();
        for (int step = 0; step < _size; step++)
        {
            int pivotRow = ChoosePivotRow(step);
            _pivotRows[step] = pivotRow;
            if (pivotRow != step)
            {
                SwapRows(step, pivotRow);
            }

            EliminateBelow(step);
        }
    }

    /// <summary>Replaces the forces with the motions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<Complex> values)
    {
        SubstituteForward(values);
        SubstituteBack(values);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Swap<T>(ref T first, ref T second) => (first, second) = (second, first);

    /// <summary>The last row or column that the band reaches from this place on the diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int EndOfBand(int diagonal) => Math.Min(_size - 1, diagonal + _reach);

    /// <summary>The cells of a row that lie under those to the right of a step's pivot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Complex> RightOfPivot(int row, int step)
    {
        int start = (row * _width) + step + 1 - row + _reach;
        int length = Math.Max(0, _lastColumns[step] - step);
        return _cells.AsSpan(start, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindLastColumns()
    {
        for (int row = 0; row < _size; row++)
        {
            int last = EndOfBand(row);
            while (last > row && this[row, last] == default)
            {
                last--;
            }

            _lastColumns[row] = last;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChoosePivotRow(int step)
    {
        int best = step;
        double squareToBeat = this[step, step].SquaredMagnitude() / WeakPivot;
        int lastRow = EndOfBand(step);
        for (int row = step + 1; row <= lastRow; row++)
        {
            double square = this[row, step].SquaredMagnitude();
            if (square > squareToBeat)
            {
                best = row;
                squareToBeat = square;
            }
        }

        return best;
    }

    /// <summary>From the step's column on. The multipliers to its left stay where they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SwapRows(int step, int other)
    {
        int lastColumn = Math.Max(_lastColumns[step], _lastColumns[other]);
        for (int column = step; column <= lastColumn; column++)
        {
            Swap(ref this[step, column], ref this[other, column]);
        }

        Swap(ref _lastColumns[step], ref _lastColumns[other]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EliminateBelow(int step)
    {
        Complex pivot = this[step, step] == default ? TinyPivot : this[step, step];
        Complex inverse = Complex.Conjugate(pivot) * (1 / pivot.SquaredMagnitude());
        this[step, step] = inverse;

        ReadOnlySpan<Complex> pivotRow = RightOfPivot(step, step);
        int lastRow = EndOfBand(step);
        for (int row = step + 1; row <= lastRow; row++)
        {
            ref Complex underPivot = ref this[row, step];
            if (underPivot == default)
            {
                continue;
            }

            Complex multiplier = underPivot * inverse;
            underPivot = multiplier;
            Span<Complex> target = RightOfPivot(row, step);
            for (int i = 0; i < pivotRow.Length; i++)
            {
                target[i] -= multiplier * pivotRow[i];
            }

            _lastColumns[row] = Math.Max(_lastColumns[row], _lastColumns[step]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubstituteForward(Span<Complex> values)
    {
        for (int step = 0; step < _size; step++)
        {
            Swap(ref values[step], ref values[_pivotRows[step]]);
            Complex value = values[step];
            if (value == default)
            {
                continue;
            }

            int lastRow = EndOfBand(step);
            for (int row = step + 1; row <= lastRow; row++)
            {
                values[row] -= this[row, step] * value;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubstituteBack(Span<Complex> values)
    {
        for (int step = _size - 1; step >= 0; step--)
        {
            Complex rest = values[step];
            ReadOnlySpan<Complex> row = RightOfPivot(step, step);
            for (int i = 0; i < row.Length; i++)
            {
                rest -= row[i] * values[step + 1 + i];
            }

            Complex inverseOfPivot = this[step, step];
            values[step] = rest * inverseOfPivot;
        }
    }
}
