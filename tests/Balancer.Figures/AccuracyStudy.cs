using Balancer.Bench;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.Figures;

/// <summary>One speed's errors, over both channels of every seed.</summary>
/// <param name="Degrees">The 95th percentile of the phase error, with a 200-count signal.</param>
/// <param name="Percent">The same of the amplitude error.</param>
/// <param name="Cover">How often, in percent, the radius held the truth of that signal.</param>
/// <param name="NoiseRatio">With a 20-count signal, the RMS error of a component against sigma sqrt(2/N).</param>
/// <param name="WeakCover">How often the radius held the truth of that one.</param>
/// <param name="Warned">How many readings had a warning, though nothing was wrong.</param>
internal sealed record Accuracy(
    double Degrees,
    double Percent,
    double Cover,
    double NoiseRatio,
    double WeakCover,
    int Warned
);

/// <summary>Single bursts through the front end, the virtual board, the firmware and the protocol, against the truth at the sensor.</summary>
internal static class AccuracyStudy
{
    public const int Seeds = 200;

    /// <summary>In rpm. A locked speed is perfectly steady, and its turn is a whole number of frames.</summary>
    public static readonly (int Rpm, bool Locked)[] Speeds =
    [
        (120, false),
        (200, false),
        (300, false),
        (600, false),
        (1480, false),
        (3000, false),
        (6000, false),
        (9000, false),
        (12000, false),
        (3000, true),
        (6000, true),
        (10000, true),
        (12000, true),
    ];

    private const double NoiseCounts = 10;

    /// <summary>Three conversions and the timer make exactly 1 ms.</summary>
    private static readonly BoardFaults LockingBoard = new()
    {
        ConversionSeconds = (1e-3 - new BoardFaults().TimerSeconds) / 3,
    };

    public static Accuracy At((int Rpm, bool Locked) speed, int seeds = Seeds)
    {
        Sample[] strong = Take(speed, 200, 0, seeds),
            weak = Take(speed, 20, seeds, seeds);
        return new Accuracy(
            strong
                .Select(sample => Math.Abs(double.RadiansToDegrees((sample.Read / sample.Truth).Phase)))
                .Quantile(0.95),
            strong.Select(sample => 100 * Math.Abs((sample.Read / sample.Truth).Magnitude - 1)).Quantile(0.95),
            Cover(strong),
            Math.Sqrt(
                weak.Average(sample =>
                    (sample.Read - sample.Truth).SquaredMagnitude()
                    / 2
                    / (NoiseCounts * NoiseCounts * 2 / Protocol.Burst.Capacity)
                )
            ),
            Cover(weak),
            strong.Concat(weak).Count(sample => sample.Warned) / 2
        );
    }

    public static void Print() =>
        Tables.Print(
            $"One burst, {Seeds} seeds, both channels",
            "rpm | phase error, 200 counts | amplitude error | radius holds | error at 20 counts / noise limit | radius holds | false warnings",
            Speeds
                .Select(speed => (Speed: speed, Found: At(speed)))
                .Select(row =>
                    (FormattableString)
                        $"{row.Speed.Rpm}{(row.Speed.Locked ? ", locked" : "")} | {row.Found.Degrees:0.00}° | {row.Found.Percent:0.00} % | {row.Found.Cover:0.0} % | {row.Found.NoiseRatio:0.00} | {row.Found.WeakCover:0.0} % | {row.Found.Warned}"
                )
        );

    private static double Cover(Sample[] samples) =>
        100.0 * samples.Count(sample => (sample.Read - sample.Truth).Magnitude <= sample.Radius) / samples.Length;

    private static Sample[] Take((int Rpm, bool Locked) speed, double counts, int firstSeed, int seeds) =>
        [
            .. Tables
                .OverSeeds(seeds, number =>
                {
                    // Each speed has seeds of its own, so that the rows do not share their luck.
                    int seed = number + firstSeed + (1000 * speed.Rpm) + (speed.Locked ? 500 : 0);
                    var signal = new KnownSignal(speed.Rpm, counts, seed);
                    using var device = new Device(
                        speed.Locked
                            ? signal.Instrument(KnownSignal.Clean with { Wander = 0 }, seed, LockingBoard)
                            : signal.Instrument(KnownSignal.Clean, seed)
                    );

                    // Under 300 rpm the second burst is the first long one.
                    Measurement measured = KnownSignal.OfOne(
                        device.Readings(null, default).ElementAt(speed.Rpm < 300 ? 1 : 0)
                    );
                    return measured
                        .Channels.Select(
                            (channel, i) =>
                                new Sample(
                                    signal.Truth(i) * signal.CountsPerG,
                                    default(Conventions).ToVector(channel.First).Value * signal.CountsPerG,
                                    channel.First.Radius95!.Value * signal.CountsPerG,
                                    measured.Warnings.Count > 0
                                )
                        )
                        .ToArray();
                })
                .SelectMany(pair => pair),
        ];

    /// <summary>In counts.</summary>
    private sealed record Sample(Complex Truth, Complex Read, double Radius, bool Warned);
}
