using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>A burst as it was sampled, for spectra, for measuring with no key, and for saving.</summary>
public sealed class RawBurst
{
    /// <summary>Less than this between the key's levels, in counts, is noise.</summary>
    private const int LeastKeySwing = 800;

    /// <summary>Where the filters have left little of the signal, undoing them would bring up only noise.</summary>
    private const double MostBoost = 4,
        LowestHertz = 1;

    private readonly Burst _burst;
    private readonly SignalPath _path;

    /// <param name="burst">From the device.</param>
    /// <param name="path">What it came through.</param>
    /// <param name="wanted">How many channels must have a sensor; null for those that do.</param>
    public RawBurst(Burst burst, SignalPath path, int? wanted)
    {
        (_burst, _path) = (burst, path);
        InputChecks.RefuseClipping(path, wanted, ClippedSamples, burst.Count);
        int[] channels = InputChecks.ChannelsInUse(path, wanted, burst.HasSensor);
        Signals = new Recording(
            [.. burst.Time.Take(burst.Count).Select(microseconds => microseconds * 1e-6)],
            null,
            [
                .. channels.Select(channel => new Signal(
                    path.NameOf(channel),
                    [.. Counts(channel).Select(count => count * path.UnitsPerCount(channel, burst.Range))]
                )),
            ]
        );
        Channels = channels;
        Warnings =
        [
            .. channels.SelectMany(channel =>
                InputChecks.OfClipping(path.NameOf(channel), ClippedSamples(channel), burst.Count)
            ),
            .. InputChecks.OfUnusedChannels(path, wanted, channels),
        ];
    }

    /// <summary>In the sensor's units, still as the filters left them, and with no key.</summary>
    public Recording Signals { get; }

    public IReadOnlyList<Warning> Warnings { get; }

    private int[] Channels { get; }

    /// <summary>When each key pulse came, from how far its exponential step had got at the first sample past half way.</summary>
    public List<double> KeyPulses()
    {
        short[] sorted = [.. _burst.Key.Take(_burst.Count).Order()];
        double low = sorted[sorted.Length / 8],
            high = sorted[^(1 + (sorted.Length / 8))];
        List<double> pulses = [];
        bool isHigh = _burst.Key[0] > (low + high) / 2;
        for (int i = 1; i < _burst.Count && high - low >= LeastKeySwing; i++)
        {
            double Left(int frame) => (isHigh ? _burst.Key[frame] - low : high - _burst.Key[frame]) / (high - low);

            if (Left(i) < 0.4)
            {
                int clearest = Left(i - 1) < 0.88 ? i - 1 : i;
                pulses.Add(
                    Signals.Seconds[clearest]
                        + (_path.Identity.KeyMicroseconds * 1e-6 * Math.Log(Math.Max(0.03, Left(clearest))))
                );
                isHigh = !isHigh;
            }
        }

        return pulses;
    }

    /// <summary>
    /// A recording that reads like any other. The channels are brought to one time base and freed of the filters, and the
    /// key is drawn as a pulse that rises through 0.5 at the mark.
    /// </summary>
    public Recording ToRecording()
    {
        double[] marks = [.. KeyPulses()];
        Recording even = Signals.Evened();
        Complex Undo(int channel, double hertz) =>
            _path.Correction(Math.Max(hertz, LowestHertz))
            * Complex.FromPolarCoordinates(1, Math.Tau * hertz * (Channels[channel] + 1) * _burst.Skew * 1e-6);
        return even with
        {
            Key = marks.Length < 2 ? null : new Signal("key", [.. even.Seconds.Select(time => KeyAt(marks, time))]),
            Channels =
            [
                .. even.Channels.Select(
                    (signal, i) =>
                        signal with
                        {
                            Values = Fft.Filter(signal.Values, even.Step, hertz => Limited(Undo(i, hertz))),
                        }
                ),
            ],
        };
    }

    private static Complex Limited(Complex gain) => gain / Math.Max(1, gain.Magnitude / MostBoost);

    /// <summary>A triangle, so that the line between any two samples on its flank crosses 0.5 at the mark.</summary>
    private static double KeyAt(double[] marks, double time)
    {
        int found = Array.BinarySearch(marks, time);
        int next = Math.Clamp(found < 0 ? ~found : found, 1, marks.Length - 1);
        double turn = (time - marks[next - 1]) / (marks[next] - marks[next - 1]);
        return turn is < -0.25 or > 1.25 ? (turn < 0 ? 0 : 1) : 1 - (2 * Math.Abs(Math.IEEERemainder(turn - 0.25, 1)));
    }

    private int ClippedSamples(int channel) =>
        Counts(channel).Count(count => count < _path.Identity.LowestCount || count > _path.Identity.HighestCount);

    private IEnumerable<short> Counts(int channel) => _burst.Channel(channel).Take(_burst.Count);
}
