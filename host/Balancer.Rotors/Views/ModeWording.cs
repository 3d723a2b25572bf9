namespace Balancer.Rotors;

/// <summary>How a mode's whirl and damping are stated.</summary>
internal static class ModeWording
{
    private const int PercentDecimals = 3;

    public static Phrase DampingPercent(double dampingRatio)
    {
        // Adding zero turns a negative zero into a plain one.
        double percent = Math.Round(100 * dampingRatio, PercentDecimals) + 0.0;
        return Figure(percent);
    }

    public static Phrase Name(Whirl whirl) =>
        whirl switch
        {
            Whirl.Forward => Say($"forward whirl"),
            Whirl.Backward => Say($"backward whirl"),
            _ => Say($"in one plane"),
        };

    public static string JsonName(Whirl whirl) => whirl.ToString().ToLowerInvariant();
}
