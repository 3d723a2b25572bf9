using Balancer.Protocol;

namespace Balancer.Instrument;

/// <summary>One line of a check-up.</summary>
/// <param name="Name">What was checked.</param>
/// <param name="Seen">What was found, with its unit.</param>
/// <param name="Advice">Null if all is well.</param>
/// <param name="Fails">True if the instrument cannot be used until this is mended.</param>
public sealed record Finding(Phrase Name, Phrase Seen, Phrase? Advice = null, bool Fails = false);

/// <summary>Judges a device's self-test against what the circuit in hardware/ should give.</summary>
[EnglishOnly]
public static class Doctor
{
    // Nominal counts, with room for the 10 % by which converters differ.
    private const int LeastBias = 1200,
        MostBias = 1680,
        MostKeyLow = 400,
        LeastKeyHigh = 2200;

    /// <summary>From -1.5 g to 1.5 g.</summary>
    private const int LeastLevel = 1100,
        MostLevel = 2750;

    private const int MostNoise = 25,
        LeastNoise = 1;

    /// <summary>The accuracy figures are for 1 kHz. Below this, a key step can fall between two frames too often.</summary>
    private const int LeastFrameRate = 800;

    /// <summary>One turn at the highest rated speed.</summary>
    private const int LongestGapMicroseconds = 5000;

    public static double FrameRate(SelfTestReport report) =>
        report.BurstMicroseconds > 0 ? (report.Frames - 1) * 1e6 / report.BurstMicroseconds : 0;

    public static IReadOnlyList<Finding> Judge(SelfTestReport report, SignalPath path) =>
        [
            new(
                Say($"frame rate"),
                Say($"{FrameRate(report):0} a second"),
                FrameRate(report) >= LeastFrameRate
                    ? null
                    : Say(
                        $"Expected {LeastFrameRate} or more. Flash an image that runs at 240 MHz, and detach the debugger."
                    ),
                Fails: FrameRate(report) < LeastFrameRate / 2
            ),
            new(
                Say($"longest gap"),
                Say($"{report.LongestGapMicroseconds / 1000.0:0.0} ms"),
                report.LongestGapMicroseconds <= LongestGapMicroseconds
                    ? null
                    : Say(
                        $"Expected under {LongestGapMicroseconds / 1000} ms; high speeds may lose turns. Detach the debugger, and turn Wi-Fi off."
                    )
            ),
            new(
                Say($"skew"),
                Say($"{report.SkewMicroseconds:0} us between channels"),
                report.SkewMicroseconds * FrameRate(report) is > 0.1e6 and < 0.34e6
                    ? null
                    : Say(
                        $"Expected from a tenth to a third of a frame; phases will be off. Reset the board, with no debugger attached."
                    )
            ),
            .. Enumerable
                .Range(0, path.Channels)
                .SelectMany(channel => OfChannel(report, path.NameOf(channel), channel)),
            OfKey(report),
            OfComputation(report),
        ];

    private static IEnumerable<Finding> OfChannel(SelfTestReport report, string name, int channel)
    {
        double bias = report.Bias[channel],
            noise = report.Noise[channel],
            level = report.SensorLevel[channel];
        bool biasIsRight = bias is >= LeastBias and <= MostBias;
        yield return new(
            Say($"bias of {name}"),
            Say($"{bias:0} counts"),
            biasIsRight
                ? null
                : Say(
                    $"Expected {LeastBias} to {MostBias}. Check the 1.3 V bias, the op-amps' supply, and the wire to the ESP32."
                ),
            Fails: !biasIsRight
        );
        yield return new(
            Say($"noise of {name}"),
            Say($"{noise:0.0} counts rms"),
            noise switch
            {
                > MostNoise => Say(
                    $"Expected under {MostNoise} at standstill. Stop the machine; if it is stopped, check the earths and the supply."
                ),
                < LeastNoise => Say($"A live input is never this quiet. Look for a short to a supply."),
                _ => null,
            }
        );
        yield return new(
            Say($"sensor on {name}"),
            Say($"{level:0} counts"),
            level is >= LeastLevel and <= MostLevel
                ? null
                : Say(
                    $"Expected {LeastLevel} to {MostLevel}. The sensor is unplugged, has no supply, or has a broken wire."
                )
        );
    }

    private static Finding OfKey(SelfTestReport report)
    {
        bool restsLow = report.KeyHigh <= MostKeyLow,
            restsHigh = report.KeyLow >= LeastKeyHigh;
        bool swings = report.KeyLow <= MostKeyLow && report.KeyHigh >= LeastKeyHigh;
        Phrase seen = Say($"{report.KeyLow} to {report.KeyHigh} counts, {report.KeyPulses} pulse(s)");
        return new(
            Say($"key"),
            seen,
            (swings, restsLow || restsHigh) switch
            {
                (true, _) => null,
                (_, true) => Say(
                    $"It saw no mark. That is right at standstill: to test it, pass the tape under the key sensor during the check-up."
                ),
                _ => Say(
                    $"Expected levels under {MostKeyLow} and over {LeastKeyHigh}. Check the flip-flop and the resistors behind it."
                ),
            }
        );
    }

    private static Finding OfComputation(SelfTestReport report)
    {
        BurstReading reading = report.SignalReading;
        Complex expected = Angles.Polar(SelfTestReport.SignalAmplitude, SelfTestReport.SignalPhase);
        Complex First(int channel) =>
            Angles.Polar(reading.Channels[channel].Amplitude[0], reading.Channels[channel].Phase[0]);

        bool isRight =
            reading.Key == KeyStatus.Good
            && Math.Abs(reading.Rpm - SelfTestReport.SignalRpm) < 0.1
            && (First(0) - expected).Magnitude + (First(1) + (expected / 2)).Magnitude < 0.005 * expected.Magnitude;
        return new(
            Say($"built-in signal"),
            Say(
                $"{First(0).Magnitude:0.0} at {Degrees(Angles.Of(First(0)))}, {reading.Rpm:0.0} rpm, in {report.AnalysisMicroseconds / 1e6:0.0} s"
            ),
            isRight
                ? null
                : Say(
                    $"Expected {SelfTestReport.SignalAmplitude} at {SelfTestReport.SignalPhase}° and {SelfTestReport.SignalRpm} rpm. The firmware computes wrongly on this board: flash it again, and report it if that does not help."
                ),
            Fails: !isRight
        );
    }
}
