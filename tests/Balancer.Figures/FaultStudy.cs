using Balancer.Bench;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.Figures;

/// <summary>A fault to switch on.</summary>
/// <param name="Name">For the table.</param>
/// <param name="Conditions">The fault, for a speed in rpm and a 1x in g.</param>
/// <param name="Warning">The code that a reading must carry; null if it needs none.</param>
/// <param name="Cause">Words that a refusal must hold; null if it must not be refused.</param>
internal sealed record Fault(string Name, Func<double, double, Conditions> Conditions, string? Warning, string? Cause)
{
    public double[] Speeds { get; init; } = [400, 1480, 2900, 7000];

    public double Counts { get; init; } = 200;
}

internal enum Ending
{
    /// <summary>Within 3 % of the truth, with the fault's warning.</summary>
    Right,

    /// <summary>Further off, but with the warning, and within the radius that it states.</summary>
    WithinRadius,

    /// <summary>Further off than its radius, with the warning.</summary>
    WrongButWarned,
    Refused,

    /// <summary>A reading without the warning, or a refusal that does not name the cause.</summary>
    Unexplained,
}

/// <summary>What a whole measurement makes of each fault.</summary>
internal static class FaultStudy
{
    public const int Seeds = 25;

    private static readonly Conditions Clean = KnownSignal.Clean;

    public static readonly Fault[] Faults =
    [
        new("Key bounces for 1 ms", (_, _) => Clean with { BounceSeconds = 1e-3 }, null, null),
        new(
            "Key bounces for a tenth of a turn",
            (rpm, _) => Clean with { BounceSeconds = 6 / rpm },
            "key-extra-pulses",
            "bounces"
        )
        {
            Speeds = [300, 600],
        },
        new("Bolt at 130°, 30 % of turns", (_, _) => Clean with { FalseMarks = [(130, 0.3)] }, "key-extra-pulses", null)
        {
            Speeds = [400, 1480, 2900],
        },
        new(
            "Bolt at 180°, 50 % of turns",
            (_, _) => Clean with { FalseMarks = [(180, 0.5)] },
            "key-extra-pulses",
            "shiny"
        ),
        new(
            "Bolt 15° before the mark, 30 % of turns",
            (_, _) => Clean with { FalseMarks = [(345, 0.3)] },
            "key-",
            "shiny"
        ),
        new("Bolt at 130°, every turn", (_, _) => Clean with { FalseMarks = [(130, 1)] }, "never", "shiny"),
        new("Bolt at 180°, every turn", (_, _) => Clean with { FalseMarks = [(180, 1)] }, "never", "mark"),
        new(
            "Four even bolts",
            (_, _) => Clean with { FalseMarks = [(90, 1), (180, 1), (270, 1)] },
            "never",
            "4 evenly spaced marks"
        )
        {
            Speeds = [400, 1480, 2900],
        },
        new("15 % of pulses missed", (_, _) => Clean with { MissedShare = 0.15 }, "key-missed-pulses", null),
        new("Key dies after 3 s", (_, _) => Clean with { KeyDiesAtSeconds = 3 }, "never", "key stopped"),
        new("Key dies after 7 s", (_, _) => Clean with { KeyDiesAtSeconds = 7 }, "key-interrupted", "key stopped"),
        new("Clipping at the lowest gain (4.5 g)", (_, _) => Clean, "never", "clipped") { Counts = 29000 },
        new(
            "Sensor B comes out after 2 s",
            (_, _) => Clean with { Unplugs = (1, 2) },
            "never",
            "no sensor on channel B"
        ),
        new(
            "Neighbour 2 % away, half as strong",
            (rpm, g) => Clean with { Tones = [(1.02 * rpm / 60, g / 2)] },
            "beat",
            null
        ),
        new("Hum, 30 % of the 1x", (rpm, g) => Clean with { Tones = [(rpm / 60, 0.3 * g)] }, "mains-hum", null)
        {
            Speeds = [3000, 3600],
        },
        new("3 % of drift a burst", (_, _) => Clean with { DriftPerSecond = 0.0075 }, "speed-unsteady", null),
    ];

    public static Ending[] Run(Fault fault, int seeds) =>
        [.. fault.Speeds.SelectMany(rpm => Tables.OverSeeds(seeds, seed => Try(fault, rpm, seed + (int)rpm)))];

    public static void Print() =>
        Tables.Print(
            $"Whole measurements with a fault, {Seeds} seeds at each speed",
            "fault | rpm | right | within its radius | wrong, but warned | refused | unexplained",
            Faults
                .Select(fault => (Fault: fault, Endings: Run(fault, Seeds)))
                .Select(row =>
                    (FormattableString)
                        $"{row.Fault.Name} | {row.Fault.Speeds[0]} to {row.Fault.Speeds[^1]} | {string.Join(" | ", Enum.GetValues<Ending>().Select(ending => row.Endings.Count(each => each == ending)))}"
                )
        );

    private static Ending Try(Fault fault, double rpm, int seed)
    {
        var signal = new KnownSignal(rpm, fault.Counts, seed);
        using var device = new Device(signal.Instrument(fault.Conditions(rpm, signal.Truth(0).Magnitude), seed));
        try
        {
            Measurement measured = new Meter(device).Measure(new MeasureRequest { Channels = 2 });
            var errors = measured
                .Channels.Select(
                    (channel, i) =>
                        (
                            Size: (default(Conventions).ToVector(channel.First).Value - signal.Truth(i)).Magnitude,
                            channel.First.Radius95
                        )
                )
                .ToArray();
            bool isRight = errors.All(error => error.Size <= 0.03 * signal.Truth(0).Magnitude);
            bool warned = fault.Warning is null
                ? isRight
                : measured.Warnings.Any(warning => warning.Code.StartsWith(fault.Warning, StringComparison.Ordinal));
            return !warned ? Ending.Unexplained
                : isRight ? Ending.Right
                : errors.All(error => error.Size <= error.Radius95) ? Ending.WithinRadius
                : Ending.WrongButWarned;
        }
        catch (NoSignalException refusal)
        {
            return fault.Cause is not null && refusal.Message.Contains(fault.Cause, StringComparison.Ordinal)
                ? Ending.Refused
                : Ending.Unexplained;
        }
    }
}
