using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.Web;

/// <summary>What the instrument last saw, for one job.</summary>
public sealed record LiveState(string JobName)
{
    public bool IsMeasuring { get; init; }

    public int Burst { get; init; }

    public int Percent { get; init; }

    /// <summary>The running average after each burst.</summary>
    public IReadOnlyList<Measurement> Trail { get; init; } = [];

    /// <summary>Empty until they have been looked at.</summary>
    public IReadOnlyList<bool> Sensors { get; init; } = [];

    /// <summary>Why there is no reading now.</summary>
    public Phrase? Problem { get; init; }

    /// <summary>Why the last run was not recorded. It stays until the next is tried.</summary>
    public Phrase? Failure { get; init; }

    public Recording? Signal { get; init; }

    public IReadOnlyList<Spectrum> Spectra { get; init; } = [];
}

/// <summary>
/// An instrument that works in the background, one task at a time. It watches the machine for as long as a page keeps
/// asking; a run, once begun, is finished and saved even if the phone goes to sleep.
/// </summary>
public sealed class LiveInstrument(Station station, double timeScale) : IDisposable
{
    private const int MillisecondsPerReport = 250;
    private const int WatchesForMilliseconds = 3000;

    private readonly Lock _gate = new();
    private CancellationTokenSource _cancel = new();
    private Task _work = Task.CompletedTask;
    private long _watchedUntil;
    private bool _wantsSignal;
    private volatile LiveState _state = new("");

    public Station Station => station;

    /// <summary>What it sees for this job. A page calls this at each poll, which keeps it watching.</summary>
    public LiveState Watch(string name, Job job, double? rpm, bool withSignal)
    {
        lock (_gate)
        {
            if (_state.JobName != name && !_work.IsCompleted)
            {
                return new LiveState(name) { Problem = Say($"The instrument is in use for another job.") };
            }

            (_watchedUntil, _wantsSignal) = (Environment.TickCount64 + WatchesForMilliseconds, withSignal);
            if (_work.IsCompleted)
            {
                Begin(new LiveState(name) { Failure = _state.JobName == name ? _state.Failure : null }, cancel =>
                    KeepWatching(job, rpm, cancel)
                );
            }

            return _state;
        }
    }

    /// <summary>Starts a run, and hands it over when it has settled.</summary>
    public void Measure(string name, Job job, double? rpm, Action<Run> record) =>
        Interrupt(() => Begin(new LiveState(name) { IsMeasuring = true, Burst = 1 }, cancel =>
            {
                try
                {
                    Look(cancel);
                    record(
                        station.ToRun(
                            station.Use(
                                meter => meter.Measure(station.RequestFor(job, rpm)),
                                progress => Show(progress, cancel),
                                cancel
                            ),
                            job
                        )
                    );
                    _state = _state with { IsMeasuring = false };
                }
                catch (Exception problem)
                {
                    _state = _state with
                    {
                        IsMeasuring = false,
                        Failure =
                            problem is OperationCanceledException ? null : Refusal.Reason(problem) ?? problem.Message,
                    };
                }
            }));

    /// <summary>Does something with the instrument at rest, such as handling the bench's rig.</summary>
    public void Interrupt(Action act)
    {
        lock (_gate)
        {
            if (_state.IsMeasuring)
            {
                throw new BadInputException(Say($"A run is being measured. Wait for it, or cancel it."));
            }

            Cancel();
            act();
        }
    }

    public void Cancel()
    {
        lock (_gate)
        {
            _cancel.Cancel();
            _work.Wait();
        }
    }

    public void Dispose()
    {
        Cancel();
        _cancel.Dispose();
        station.Dispose();
    }

    private void Begin(LiveState state, Action<CancellationToken> work)
    {
        _cancel.Dispose();
        (_cancel, _state) = (new CancellationTokenSource(), state);
        CancellationToken cancel = _cancel.Token;
        _work = Task.Factory.StartNew(
            () => work(cancel),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
    }

    private void KeepWatching(Job job, double? rpm, CancellationToken cancel)
    {
        while (Environment.TickCount64 < Volatile.Read(ref _watchedUntil) && !cancel.IsCancellationRequested)
        {
            try
            {
                Look(cancel);
                var request = station.RequestFor(job, rpm) with
                {
                    Channels = null,
                    WatchedBursts = _wantsSignal ? 1 : Meter.MostBursts,
                };
                Measurement seen = station.Use(
                    meter => meter.Measure(request),
                    progress => Show(progress, cancel),
                    cancel
                );
                _state = _state with { Trail = [.. request.MostBursts > 1 ? _state.Trail : [], seen], Problem = null };
                if (_wantsSignal)
                {
                    Capture(seen.Rpm, cancel);
                }
            }
            catch (Exception problem)
            {
                _state = _state with
                {
                    Trail = [],
                    Signal = null,
                    Problem = problem is OperationCanceledException ? null : Refusal.Reason(problem) ?? problem.Message,
                };
                cancel.WaitHandle.WaitOne(MillisecondsPerReport);
            }
        }
    }

    private void Look(CancellationToken cancel) =>
        _state = _state with { Sensors = station.Use(meter => meter.Sensors(), null, cancel) };

    private void Capture(double rpm, CancellationToken cancel)
    {
        Recording signal = station.Use(meter => meter.CaptureRaw(), _ => Pace(cancel), cancel).Signals;
        SignalPath path = station.Path;
        Spectrum[] spectra =
        [
            .. signal.Channels.Select(channel =>
                Spectrum.OfUneven(signal.Seconds, channel.Values, Math.Min(450, 6.5 * rpm / 60))
            ),
        ];
        _state = _state with
        {
            Signal = signal,
            Spectra =
            [
                .. spectra.Select(raw =>
                    raw with
                    {
                        Amplitudes =
                        [
                            .. raw.Amplitudes.Zip(raw.Hertz, (amplitude, hertz) =>
                                amplitude * path.Correction(hertz).Magnitude
                            ),
                        ],
                    }
                ),
            ],
        };
    }

    private void Show(MeasureProgress progress, CancellationToken cancel)
    {
        LiveState state = _state with { Burst = progress.Burst, Percent = progress.Percent };

        // The last average stays on show until the new one has its first burst.
        bool isNew =
            progress.SoFar is not null && !(state.Trail is [.., var last] && ReferenceEquals(last, progress.SoFar));
        _state = isNew
            ? state with
            {
                Trail = [.. progress.Burst > 2 ? state.Trail : [], progress.SoFar!],
                Problem = null,
            }
            : state;
        Pace(cancel);
    }

    /// <summary>A virtual instrument in this process would otherwise settle before anyone saw it.</summary>
    private void Pace(CancellationToken cancel)
    {
        if (station.Bench is not null || station.Recording is not null)
        {
            cancel.WaitHandle.WaitOne((int)(MillisecondsPerReport / timeScale));
        }

        // With no page left to look, a watch need not run to its end.
        if (!_state.IsMeasuring && Environment.TickCount64 > Volatile.Read(ref _watchedUntil))
        {
            throw new OperationCanceledException();
        }
    }
}
