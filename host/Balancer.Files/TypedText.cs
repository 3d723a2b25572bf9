using System.Globalization;

namespace Balancer.Files;

/// <summary>Numbers and vectors as people type them: <c>6.28@96</c>, <c>6,28 @ 96</c>, <c>6.28∠96°</c>.</summary>
public static class TypedText
{
    public static double Number(string text)
    {
        string plain = text.Trim().Replace('−', '-').Replace(',', '.');
        if (
            !double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            || !double.IsFinite(value)
        )
        {
            throw new BadInputException(
                Say($"{Quoted(text.Trim())} is not a number. Write it like 6.28 or 6,28, with no thousands separator.")
            );
        }

        return Math.Abs(value) <= JobRules.Largest
            ? value
            : throw new BadInputException(Say($"{Quoted(text.Trim())} is too large."));
    }

    /// <summary>A speed, a rate or a size, in which 1,480 is as likely to be a thousand and more as one and a half.</summary>
    public static double PositiveNumber(string text)
    {
        if (
            text.Trim().Split(',') is [[>= '1' and <= '9', ..] and { Length: <= 3 } whole, { Length: 3 } part]
            && $"{whole}{part}".All(char.IsAsciiDigit)
        )
        {
            throw new BadInputException(
                Say($"{Quoted(text.Trim())} could mean two things. Write {whole}{part} or {whole}.{part}.")
            );
        }

        return Number(text) is > 0 and var value
            ? value
            : throw new BadInputException(Say($"{Quoted(text.Trim())} must be above 0."));
    }

    public static double Rpm(string text) =>
        PositiveNumber(text) is >= JobRules.LeastRpm and var rpm
            ? rpm
            : throw new BadInputException(
                Say(
                    $"{Quoted(text.Trim())} is under {JobRules.LeastRpm} rpm. Write the speed with no thousands separator."
                )
            );

    /// <summary>6.3, or G6.3 as the standard writes it.</summary>
    public static double Grade(string text) => PositiveNumber(text.Trim().TrimStart('G', 'g'));

    /// <summary>A size, and its angle if one is given.</summary>
    public static (double Size, double? Angle) Vector(string text)
    {
        string[] parts = text.Split('@', '∠');
        if (parts.Length > 2 || parts.Any(string.IsNullOrWhiteSpace))
        {
            throw new BadInputException(Say($"{Quoted(text)} is not a size and an angle. Write it like 6.28@96."));
        }

        // The second sign is the ordinal, which Portuguese and Spanish keyboards offer for degrees.
        return (Number(parts[0]), parts.Length == 1 ? null : Number(parts[1].Trim().TrimEnd('°', 'º')));
    }

    public static Reading Reading(string text)
    {
        var (amplitude, phase) = Vector(text);
        return amplitude >= 0
            ? new Reading(amplitude, phase)
            : throw new BadInputException(Say($"{Quoted(text)} has a negative amplitude. An amplitude is 0 or more."));
    }

    public static Reading Reading(string text, bool needsPhase) =>
        Reading(text) is var reading && (reading.Phase is not null || !needsPhase)
            ? reading
            : throw new BadInputException(Say($"This job needs the phase too, like 6.28@96."));

    /// <summary>Numbers above 0, with spaces between: a comma may be a decimal mark.</summary>
    public static double[] Numbers(string text) => [.. Words(text).Select(PositiveNumber)];

    /// <summary>Masses with spaces between; 20x2 is only two of 20.</summary>
    public static StockItem[] Stock(string text) =>
        [
            .. Words(text)
                .Select(word => word.Split('x', 2))
                .Select(parts => new StockItem(
                    PositiveNumber(parts[0]),
                    parts.Length == 1 ? null : Whole(parts[1], 0, 1000)
                )),
        ];

    public static int Whole(string text, int least, int most) =>
        Number(text) is var number && double.IsInteger(number) && number >= least && number <= most
            ? (int)number
            : throw new BadInputException(Say($"Type a whole number from {least} to {most}."));

    public static IEnumerable<string> Words(string text) =>
        text.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries).Select(word => word.TrimEnd(','));

    public static Weight Weight(string plane, string text) =>
        Vector(text) is (var mass, { } angle)
            ? new Weight(plane, mass, angle)
            : throw new BadInputException(Say($"The weight {Quoted(text)} has no angle. Write it like 10@45."));
}
