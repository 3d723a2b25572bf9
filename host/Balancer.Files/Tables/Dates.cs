using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Balancer.Files;

/// <summary>Dates and times as people and their programs write them.</summary>
internal static partial class Dates
{
    /// <summary>How each month's name starts in English, Portuguese, Spanish, German and French, without accents.</summary>
    private static readonly string[] Months =
    [
        "jan ene",
        "feb fev",
        "mar mrz",
        "apr abr avr",
        "may mai",
        "jun juin",
        "jul juil",
        "aug ago aou",
        "sep set",
        "oct out okt",
        "nov",
        "dec dez dic",
    ];

    /// <summary>Null if it is no date. Where the day and the month could change places, the flag decides.</summary>
    public static DateTime? Parse(string text, bool dayFirst)
    {
        Match clock = TimeOfDay().Match(text);
        string rest = clock.Success ? text.Remove(clock.Index, clock.Length) : text;
        return Day(rest.Trim(), dayFirst) is { } day && (clock.Success ? Time(clock) : TimeSpan.Zero) is { } time
            ? day + time
            : null;
    }

    /// <summary>A time of day, with or without a date. Null if there is none.</summary>
    public static DateTime? Clock(string text) =>
        !text.Contains(':') || TimeOfDay().Match(text) is not { Success: true } clock ? null
        : clock.Length == text.Trim().Length ? DateTime.UnixEpoch + Time(clock)
        : Parse(text, dayFirst: true) ?? Parse(text, dayFirst: false);

    private static TimeSpan? Time(Match clock)
    {
        double Part(string name) =>
            clock.Groups[name] is { Success: true } part
                ? double.Parse(part.Value.Replace(',', '.'), CultureInfo.InvariantCulture)
                : 0;

        double hours = clock.Groups["half"] is { Success: true } half
            ? (Part("h") % 12) + (half.Value is "p" or "P" ? 12 : 0)
            : Part("h");
        return hours < 24 && Part("m") < 60 && Part("s") < 61
            ? TimeSpan.FromTicks(
                (long)Math.Round(((((hours * 60) + Part("m")) * 60) + Part("s")) * TimeSpan.TicksPerSecond)
            )
            : null;
    }

    private static DateTime? Day(string text, bool dayFirst)
    {
        if (
            double.TryParse(
                text.Replace(',', '.'),
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out double bare
            )
        )
        {
            return bare switch
            {
                > 20_000 and < 80_000 => DateTime.FromOADate(bare),
                > 19_000_000 and < 22_000_000 => Valid((int)bare / 10_000, (int)bare / 100 % 100, (int)bare % 100),
                > 1e8 and < 5e9 => DateTime.UnixEpoch.AddSeconds(bare),
                > 1e11 and < 5e12 => DateTime.UnixEpoch.AddMilliseconds(bare),
                _ => null,
            };
        }

        string plain = string.Concat(
                text.ToLowerInvariant()
                    .Normalize(NormalizationForm.FormD)
                    .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark)
            )
            .Replace('ä', 'a')
            .Replace('é', 'e')
            .Replace('û', 'u');

        // The last word that is a month, since a weekday such as "martes" may come first.
        int named =
            1
            + Word()
                .Matches(plain)
                .Select(word =>
                    Array.FindIndex(Months, month =>
                        month.Split(' ').Any(start => word.Value.StartsWith(start, StringComparison.Ordinal))
                    )
                )
                .LastOrDefault(month => month >= 0, -1);
        int[] numbers =
        [
            .. Digits().Matches(plain).Select(number => int.Parse(number.Value, CultureInfo.InvariantCulture)),
        ];
        return (named, numbers) switch
        {
            (> 0, [> 31 and var year, var day]) => Valid(year, named, day),
            (> 0, [var day, var year]) => Valid(year, named, day),
            (> 0, [> 1900 and var year]) => Valid(year, named, 1),
            (0, [> 1900 and var year, var month]) => Valid(year, month, 1),
            (0, [var month, > 1900 and var year]) => Valid(year, month, 1),
            (0, [> 1900 and var year, var month, var day]) => Valid(year, month, day),
            (0, [var first, var second, var year]) => dayFirst
                ? Valid(year, second, first)
                : Valid(year, first, second),
            _ => null,
        };
    }

    private static DateTime? Valid(int year, int month, int day)
    {
        year +=
            year < 70 ? 2000
            : year < 100 ? 1900
            : 0;
        return
            year is > 1800 and < 3000 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : null;
    }

    [GeneratedRegex(
        @"(?<![0-9])(?<h>[0-9]{1,2}):(?<m>[0-9]{2})(:(?<s>[0-9]{2}([.,][0-9]{1,9})?))?(\s*(?<half>[ap])\.?m\.?)?(\s*(Z|UTC|GMT|[+-][0-9]{2}:?[0-9]{2}))?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TimeOfDay();

    [GeneratedRegex("[a-z]{3,}")]
    private static partial Regex Word();

    [GeneratedRegex("[0-9]{1,8}")]
    private static partial Regex Digits();
}
