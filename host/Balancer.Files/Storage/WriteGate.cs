using System.Diagnostics;

namespace Balancer.Files;

/// <summary>Knows the writes in progress, each by its temporary file, and can keep new ones from beginning.</summary>
internal sealed class WriteGate
{
    /// <summary>A disk that has stalled a write may stall its removal too.</summary>
    private static readonly TimeSpan LongestRemoval = TimeSpan.FromMilliseconds(100);

    private readonly object _monitor = new();
    private readonly HashSet<string> _temporaries = [];
    private int _holds;

    /// <summary>Waits while writes are held, or while another thread uses the same temporary file.</summary>
    public IDisposable Begin(string temporary)
    {
        lock (_monitor)
        {
            while (_holds > 0 || _temporaries.Contains(temporary))
            {
                Monitor.Wait(_monitor);
            }

            _temporaries.Add(temporary);
        }

        return new Release(this, () => _temporaries.Remove(temporary));
    }

    /// <inheritdoc cref="AtomicFile.HoldWrites"/>
    public IDisposable Hold(TimeSpan longestWait)
    {
        string[] unfinished;
        lock (_monitor)
        {
            _holds++;
            WaitForWrites(longestWait);
            unfinished = [.. _temporaries];
        }

        if (unfinished.Length > 0)
        {
            var remover = new Thread(() => Array.ForEach(unfinished, Disk.Real.Discard)) { IsBackground = true };
            remover.Start();
            remover.Join(LongestRemoval);
        }

        return new Release(this, () => _holds--);
    }

    private void WaitForWrites(TimeSpan longestWait)
    {
        long start = Stopwatch.GetTimestamp();
        TimeSpan left = longestWait;
        while (_temporaries.Count > 0 && left > TimeSpan.Zero)
        {
            Monitor.Wait(_monitor, left);
            left = longestWait - Stopwatch.GetElapsedTime(start);
        }
    }

    /// <summary>Undoes a write's or a hold's entry, once, and wakes those who wait.</summary>
    private sealed class Release(WriteGate gate, Action undo) : IDisposable
    {
        private bool _isDone;

        public void Dispose()
        {
            lock (gate._monitor)
            {
                if (_isDone)
                {
                    return;
                }

                _isDone = true;
                undo();
                Monitor.PulseAll(gate._monitor);
            }
        }
    }
}
