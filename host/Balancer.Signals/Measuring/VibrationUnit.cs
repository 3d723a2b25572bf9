namespace Balancer.Signals;

/// <summary>A unit into which an acceleration can be converted, such as "mm/s rms" or "um pp".</summary>
/// <param name="Integrations">0 for acceleration, 1 for velocity, 2 for displacement.</param>
/// <param name="PerSiPeak">The figure shown for a sine of one SI unit, zero-to-peak.</param>
public sealed record VibrationUnit(int Integrations, double PerSiPeak)
{
    public static VibrationUnit Parse(string text) =>
        TryParse(text)
        ?? throw new BadInputException(
            Say(
                $"The instrument cannot measure in {Quoted(text)}. Use one of g, m/s2, mm/s, in/s, um or mil, followed by rms, peak or pp."
            ),
            "vibration_unit"
        );

    public static VibrationUnit? TryParse(string text)
    {
        if (
            text.ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries)
            is not [var quantity, var detector]
        )
        {
            return null;
        }

        VibrationUnit? peak = quantity switch
        {
            "g" => new(0, 1 / Units.StandardGravity),
            "m/s2" or "m/s²" => new(0, 1),
            "mm/s" => new(1, 1e3),
            "in/s" or "ips" => new(1, 1 / 0.0254),
            "um" or "µm" or "μm" => new(2, 1e6),
            "mil" or "mils" => new(2, 1e3 / 0.0254),
            _ => null,
        };
        return peak is not null && PerPeak(detector) is { } factor
            ? peak with
            {
                PerSiPeak = peak.PerSiPeak * factor,
            }
            : null;
    }

    /// <summary>What a sine of 1 zero-to-peak reads as "rms", "peak" or "pp".</summary>
    public static double? PerPeak(string detector) =>
        detector.ToLowerInvariant() switch
        {
            "peak" or "pk" => 1,
            "rms" => Math.Sqrt(0.5),
            "pp" or "p-p" or "pk-pk" => 2,
            _ => null,
        };

    /// <summary>Converts a lag reading in g, zero-to-peak. Each integration adds a quarter of a cycle to the lag.</summary>
    public Reading FromG(Reading acceleration, double rpm)
    {
        double scale = Units.StandardGravity * PerSiPeak / Math.Pow(Angles.RadiansPerSecond(rpm), Integrations);
        return new Reading(
            acceleration.Amplitude * scale,
            acceleration.Phase + (90 * Integrations),
            acceleration.Radius95 * scale
        );
    }
}
