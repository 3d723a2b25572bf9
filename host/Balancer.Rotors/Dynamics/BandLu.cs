using System.Runtime.CompilerServices;

namespace Balancer.Rotors;

/// <summary>Gaussian elimination of a banded matrix, in time proportional to its size. It is filled, factored and used again and again.</summary>
public sealed class BandLu(int size, int reach)
{
    /// <summary>Rows are swapped only for a pivot this much smaller, in square, than the best: each swap widens the band.</summary>
    private const double WeakPivot = 1e-6;

    private readonly int _width = (3 * reach) + 1;
    private readonly Complex[] _cells = new Complex[size * ((3 * reach) + 1)];
    private readonly int[] _swaps = new int[size],
        _ends = new int[size];

    public ref Complex this[int row, int column] => ref _cells[(row * _width) + column - row + reach];

    public void Clear() => Array.Clear(_cells);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor()
    {
        for (int row = 0; row < size; row++)
        {
            _ends[row] = Math.Min(size - 1, row + reach);
            while (_ends[row] > row && this[row, _ends[row]] == default)
            {
                _ends[row]--;
            }
        }

        for (int step = 0; step < size; step++)
        {
            int last = Math.Min(size - 1, step + reach);
            Pivot(step, last);

            // At an exact eigenvalue there is no pivot, and a tiny one gives the eigenvector.
            Complex pivot = this[step, step] == default ? 1e-100 : this[step, step],
                inverse = this[step, step] = Complex.Conjugate(pivot) * (1 / pivot.SquaredMagnitude());
            ReadOnlySpan<Complex> from = Row(step, step + 1, _ends[step]);
            for (int row = step + 1; row <= last; row++)
            {
                if (this[row, step] != default)
                {
                    Complex factor = this[row, step] *= inverse;
                    Span<Complex> to = Row(row, step + 1, _ends[step]);
                    for (int i = 0; i < from.Length; i++)
                    {
                        to[i] -= factor * from[i];
                    }

                    _ends[row] = Math.Max(_ends[row], _ends[step]);
                }
            }
        }
    }

    /// <summary>Replaces the forces with the motions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<Complex> values)
    {
        for (int step = 0; step < size; step++)
        {
            (values[step], values[_swaps[step]]) = (values[_swaps[step]], values[step]);
            for (int row = step + 1; row <= Math.Min(size - 1, step + reach) && values[step] != default; row++)
            {
                values[row] -= this[row, step] * values[step];
            }
        }

        for (int step = size - 1; step >= 0; step--)
        {
            Complex rest = values[step];
            ReadOnlySpan<Complex> row = Row(step, step + 1, _ends[step]);
            for (int i = 0; i < row.Length; i++)
            {
                rest -= row[i] * values[step + 1 + i];
            }

            values[step] = rest * this[step, step];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Complex> Row(int row, int first, int last) =>
        _cells.AsSpan((row * _width) + first - row + reach, Math.Max(0, last - first + 1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int step, int last)
    {
        int best = step;
        double bar = this[step, step].SquaredMagnitude() / WeakPivot;
        for (int row = step + 1; row <= last; row++)
        {
            (best, bar) =
                this[row, step].SquaredMagnitude() is var square && square > bar ? (row, square) : (best, bar);
        }

        _swaps[step] = best;
        for (int column = step; best != step && column <= Math.Max(_ends[step], _ends[best]); column++)
        {
            (this[step, column], this[best, column]) = (this[best, column], this[step, column]);
        }

        (_ends[step], _ends[best]) = (_ends[best], _ends[step]);
    }
}
