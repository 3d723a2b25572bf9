using System.Diagnostics;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>A device that is opened when it is needed, and opened again after its cable has been pulled.</summary>
/// <param name="open">Makes a new link, which the connection then owns.</param>
public sealed class Connection(Func<ILink> open) : IDisposable
{
    private const int MostLosses = 3;
    private const int Reopenings = 20;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(6);

    private Device? _device;

    /// <summary>With <see cref="Reopenings"/>, this gives a cable five seconds to come back.</summary>
    public TimeSpan PauseBeforeReopening { get; init; } = TimeSpan.FromMilliseconds(250);

    /// <summary>If the link is lost meanwhile, the work starts again from its beginning.</summary>
    public T Use<T>(Func<Device, T> work, CancellationToken cancel = default)
    {
        for (int losses = 0; ; losses++)
        {
            try
            {
                return work(_device ??= new Device(open(), cancel));
            }
            catch (LinkLostException)
            {
                Dispose();
                if (losses == MostLosses || Reopen(cancel) is not { } link)
                {
                    throw;
                }

                _device = new Device(link, cancel);
            }
            catch (NoSignalException)
            {
                // A port whose adapter was swapped can stay open and dead, so the next use starts afresh.
                Dispose();
                throw;
            }
        }
    }

    public void Dispose()
    {
        _device?.Dispose();
        _device = null;
    }

    private ILink? Reopen(CancellationToken cancel)
    {
        // By the clock, since a search of the ports can itself take seconds.
        long began = Stopwatch.GetTimestamp();
        for (
            int attempt = 0;
            attempt < Reopenings && Stopwatch.GetElapsedTime(began) < LongestWait && !cancel.IsCancellationRequested;
            attempt++
        )
        {
            Thread.Sleep(PauseBeforeReopening);
            try
            {
                return open();
            }
            catch (NoSignalException)
            {
                // The adapter is not back yet.
            }
        }

        return null;
    }
}
