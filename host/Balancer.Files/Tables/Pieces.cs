using System.Runtime.CompilerServices;

namespace Balancer.Files;

/// <summary>Gathers a table's rows into pieces of bounded size, and checks that time rises.</summary>
/// <param name="table">What is read.</param>
/// <param name="ticksPerSecond">The unit of the last column wanted, if that is time.</param>
/// <param name="rateHz">Otherwise, the rate of the rows.</param>
/// <param name="span">The seconds that are wanted.</param>
/// <param name="progress">Told of each piece. It may throw, to cancel.</param>
internal sealed class Pieces(
    SampleTable table,
    double? ticksPerSecond,
    double? rateHz,
    (double From, double To) span,
    Action<double?>? progress
)
{
    private const int FewestRows = 16,
        ValuesInAPiece = 1 << 19,
        LeastRowsInAPiece = 1 << 17;

    private Task _busy = Task.CompletedTask;
    private long _seen,
        _kept;
    private double _firstTick,
        _lastTick;

    public void Read(TableColumn[] wanted, Action<double[], double[][]> take)
    {
        int signals = wanted.Length - (ticksPerSecond is null ? 0 : 1),
            size = Math.Max(LeastRowsInAPiece, ValuesInAPiece / (signals + 1)),
            filled = 0;
        double[][] columns = [.. Enumerable.Range(0, signals + 1).Select(_ => new double[1024])];
        bool isPast = false;
        void Hand()
        {
            double[][] piece = [.. columns.Select(column => column[..filled])];
            progress?.Invoke(table.Progress);
            _busy.GetAwaiter().GetResult();
            (_busy, filled) = (Task.Run(() => take(piece[^1], piece)), 0);
        }

        table.Read(
            wanted,
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            (values, line) =>
            {
                double seconds = ticksPerSecond is { } unit ? Elapsed(values[^1], line) / unit : _seen / rateHz!.Value;
                (_seen, isPast) = (_seen + 1, seconds > span.To);
                if (seconds < span.From || isPast)
                {
                    return;
                }

                for (int i = 0; i <= signals; i++)
                {
                    if (filled == columns[i].Length)
                    {
                        Array.Resize(ref columns[i], Math.Min(size, 4 * filled));
                    }

                    columns[i][filled] = i < signals ? values[i] : seconds;
                }

                _kept++;
                if (++filled == size)
                {
                    Hand();
                }
            },
            () => isPast
        );
        if (_kept < FewestRows)
        {
            throw new BadInputException(
                Say(
                    $"{table.Path} has only {_kept} row(s) of data there. A recording needs several turns of the shaft."
                )
            );
        }

        if (filled >= FewestRows)
        {
            Hand();
        }

        _busy.GetAwaiter().GetResult();
    }

    private double Elapsed(double tick, int line)
    {
        if (_seen > 0 && tick <= _lastTick)
        {
            throw Stalled(tick, line);
        }

        (_firstTick, _lastTick) = (_seen == 0 ? tick : _firstTick, tick);
        return tick - _firstTick;
    }

    private BadInputException Stalled(double tick, int line) =>
        new(
            tick < _lastTick
                ? Say(
                    $"{table.Path}, line {line}: time runs backwards, from {_lastTick} to {tick}. Were two recordings joined?"
                )
                : Say(
                    $"{table.Path}, line {line}: time stands still at {tick}. If it was saved with too few digits, give the sampling rate with --rate."
                )
        );
}
