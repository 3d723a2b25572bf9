using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Balancer.Files;

/// <summary>A date with no clock's time beside it: in figures, with its month's name, or as one number.</summary>
internal static partial class CalendarDay
{
    private const int MonthsInAYear = 12;
    private const int LongestMonth = 31;
    private const int YearsInACentury = 100;

    /// <summary>In a date of figures, a number above this can only be the year.</summary>
    private const int Year1900 = 1900;

    /// <summary>A year of two digits is in the 1900s from this one on, and in the 2000s below it.</summary>
    private const int PivotYear = 70;

    private const int EarliestYear = 1801;
    private const int LatestYear = 2999;

    // One number tells by its size what it counts. First, a spreadsheet's days: 1954 to 2119.
    private const double SerialDaysFrom = 20_000;
    private const double SerialDaysTo = 80_000;

    // The year, month and day run together, as in 20260331.
    private const double PackedFrom = 19_000_000;
    private const double PackedTo = 22_000_000;
    private const int PackedYear = 10_000;
    private const int PackedMonth = 100;

    // Unix time, in seconds or milliseconds: 1973 to 2128.
    private const double UnixSecondsFrom = 1e8;
    private const double UnixSecondsTo = 5e9;
    private const double UnixMillisecondsFrom = UnixSecondsFrom * Units.MillisecondsPerSecond;
    private const double UnixMillisecondsTo = UnixSecondsTo * Units.MillisecondsPerSecond;

    /// <summary>How each month starts in English, Portuguese, Spanish, German and French, without accents.</summary>
    private static readonly string[][] MonthStarts =
    [
        ["jan", "ene"],
        ["feb", "fev"],
        ["mar", "mrz"],
        ["apr", "abr", "avr"],
        ["may", "mai"],
        ["jun", "juin"],
        ["jul", "juil"],
        ["aug", "ago", "aou"],
        ["sep", "set"],
        ["oct", "out", "okt"],
        ["nov"],
        ["dec", "dez", "dic"],
    ];

    /// <inheritdoc cref="Dates.Parse"/>
    public static DateTime? Parse(string text, bool dayFirst)
    {
        string withPoint = text.Replace(',', '.');
        if (double.TryParse(withPoint, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number))
        {
            return FromOneNumber(number);
        }

        string plain = WithoutAccents(text.ToLowerInvariant());
        int[] numbers = [.. Digits().Matches(plain).Select(run => int.Parse(run.Value, CultureInfo.InvariantCulture))];
        return NamedMonth(plain) is { } month ? WithNamedMonth(month, numbers) : FromFigures(numbers, dayFirst);
    }

    private static DateTime? FromOneNumber(double number) =>
        number switch
        {
            > SerialDaysFrom and < SerialDaysTo => DateTime.FromOADate(number),
            > PackedFrom and < PackedTo => Unpack((int)number),
            > UnixSecondsFrom and < UnixSecondsTo => DateTime.UnixEpoch.AddSeconds(number),
            > UnixMillisecondsFrom and < UnixMillisecondsTo => DateTime.UnixEpoch.AddMilliseconds(number),
            _ => null,
        };

    private static DateTime? Unpack(int packed) =>
        IfValid(year: packed / PackedYear, month: packed % PackedYear / PackedMonth, day: packed % PackedMonth);

    private static DateTime? WithNamedMonth(int month, int[] numbers) =>
        numbers switch
        {
            [var year, var day] when year > LongestMonth => IfValid(year, month, day),
            [var day, var year] => IfValid(year, month, day),
            [var year] when year > Year1900 => IfValid(year, month, day: 1),
            _ => null,
        };

    private static DateTime? FromFigures(int[] numbers, bool dayFirst) =>
        numbers switch
        {
            [var year, var month] when year > Year1900 => IfValid(year, month, day: 1),
            [var month, var year] when year > Year1900 => IfValid(year, month, day: 1),
            [var year, var month, var day] when year > Year1900 => IfValid(year, month, day),
            [var day, var month, var year] when dayFirst => IfValid(year, month, day),
            [var month, var day, var year] => IfValid(year, month, day),
            _ => null,
        };

    private static string WithoutAccents(string text)
    {
        string decomposed = text.Normalize(NormalizationForm.FormD);
        string bare = string.Concat(decomposed.Where(letter => !IsAccent(letter)));
        return bare.Replace('ä', 'a').Replace('é', 'e').Replace('û', 'u');
    }

    private static bool IsAccent(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark;

    /// <summary>From 1. The last word that is a month, since a weekday such as "martes" may come first.</summary>
    private static int? NamedMonth(string text)
    {
        int? month = null;
        foreach (Match word in Word().Matches(text))
        {
            bool BeginsWord(string start) => word.Value.StartsWith(start, StringComparison.Ordinal);
            int index = Array.FindIndex(MonthStarts, starts => starts.Any(BeginsWord));
            if (index >= 0)
            {
                month = index + 1;
            }
        }

        return month;
    }

    private static DateTime? IfValid(int year, int month, int day)
    {
        int fullYear = WithCentury(year);
        if (fullYear is < EarliestYear or > LatestYear || month is < 1 or > MonthsInAYear)
        {
            return null;
        }

        if (day < 1 || day > DateTime.DaysInMonth(fullYear, month))
        {
            return null;
        }

        return new DateTime(fullYear, month, day);
    }

    private static int WithCentury(int year) =>
        year switch
        {
            < PivotYear => Year1900 + YearsInACentury + year,
            < YearsInACentury => Year1900 + year,
            _ => year,
        };

    [GeneratedRegex("[a-z]{3,}")]
    private static partial Regex Word();

    [GeneratedRegex("[0-9]{1,8}")]
    private static partial Regex Digits();
}
