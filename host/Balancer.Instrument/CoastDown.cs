using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>Follows a machine that has been switched off, one raw burst after another. Nothing is seen while a burst is sent.</summary>
public sealed class CoastDown(
    Device device,
    SignalPath path,
    Action<MeasureProgress>? progress,
    CancellationToken cancel
)
{
    private const int MostBursts = 150;

    /// <summary>A machine that has not slowed by this share in this many bursts was never switched off.</summary>
    private const double LeastFall = 0.02;

    private const int PatientBursts = 8;

    /// <summary>An estimate of the time that a burst takes to send.</summary>
    private const double PauseSeconds = 3;

    /// <summary>The bursts end to end, with a pause between them so that no turn is taken to span two.</summary>
    public Recording Follow(int? channels, List<Warning> warnings)
    {
        List<Recording> bursts = [];
        double clock = 0,
            fastest = 0;
        for (int taken = 1; taken <= MostBursts; taken++)
        {
            var burst = new RawBurst(
                device.CaptureRaw(percent => progress?.Invoke(new MeasureProgress(taken, percent, null)), cancel),
                path,
                channels
            );
            if (Turns.ChainsOfSweep(burst.KeyPulses()).LastOrDefault() is not { Rpm: var rpm })
            {
                break;
            }

            Recording recording = burst.ToRecording();
            bursts.Add(recording with { Seconds = [.. recording.Seconds.Select(time => clock + time)] });
            warnings.AddRange(burst.Warnings.Except(warnings));
            (clock, fastest) = (bursts[^1].Seconds[^1] + PauseSeconds, Math.Max(fastest, rpm));
            if (taken == PatientBursts && rpm > (1 - LeastFall) * fastest)
            {
                throw new NoSignalException(
                    Say($"The machine is not slowing down. Start the measurement, and then switch it off.")
                );
            }

            if (rpm < 1.5 * device.Identity.MinRpm || device.InputEnded)
            {
                break;
            }
        }

        return bursts.Count > 0
            ? Recording.Join(bursts)
            : throw new NoSignalException(
                Say(
                    $"There are no regular key pulses. Bring the machine to speed before the coast-down, and check the key sensor."
                )
            );
    }
}
