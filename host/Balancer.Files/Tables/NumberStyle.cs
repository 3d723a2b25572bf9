using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Balancer.Files;

/// <summary>How one table writes its numbers: with a decimal point or a decimal comma.</summary>
internal sealed partial class NumberStyle
{
    public static readonly NumberStyle Point = new(decimalMark: ".", groupMark: ",");
    public static readonly NumberStyle Comma = new(decimalMark: ",", groupMark: ".");

    private const int Radix = 10;

    /// <summary>This many digits cannot overflow a long.</summary>
    private const int LongestSignificand = 18;

    /// <summary>A double holds every whole number below this exactly.</summary>
    private const long ExactWholeLimit = 1L << 53;

    /// <summary>A double holds the powers of ten up to the 22nd exactly.</summary>
    private const int LeastExponent = -22;

    /// <summary>Up to this, no exact significand can give a value that is too large to use.</summary>
    private const int GreatestExponent = 3;

    private const char MinusSign = '−';
    private const char NoBreakSpace = '\u00A0';
    private const char NarrowNoBreakSpace = '\u202F';

    private readonly NumberFormatInfo _format;
    private readonly char _decimalMark;

    private NumberStyle(string decimalMark, string groupMark)
    {
        _format = new NumberFormatInfo { NumberDecimalSeparator = decimalMark, NumberGroupSeparator = groupMark };
        _decimalMark = decimalMark[0];
    }

    // csharpier-ignore
    private static ReadOnlySpan<double> PowersOfTen =>
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];

    /// <summary>In either style.</summary>
    public static bool IsNumber(string cell) => Point.CanRead(cell) || Comma.CanRead(cell);

    /// <summary>The style that reads more of these cells.</summary>
    public static NumberStyle Of(IReadOnlyCollection<string> cells, char separator)
    {
        int readWithComma = cells.Count(Comma.CanRead);
        int readWithPoint = cells.Count(Point.CanRead);
        if (readWithComma != readWithPoint)
        {
            return readWithComma > readWithPoint ? Comma : Point;
        }

        // If both read them all, as with 1,234, a comma is decimal unless it also separates.
        bool hasCommas = cells.Any(cell => cell.Contains(','));
        bool hasPoints = cells.Any(cell => cell.Contains('.'));
        return hasCommas && !hasPoints && separator != ',' ? Comma : Point;
    }

    /// <summary>Any finite number, however it is typeset.</summary>
    public bool TryParse(ReadOnlySpan<char> cell, out double value)
    {
        bool isNumber = TryParseFloat(cell, out value) || TryParseFloat(WithoutTypesetting(cell), out value);
        return isNumber && double.IsFinite(value);
    }

    /// <summary>The usual cell, quickly: a number of usable size, with no typesetting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryParsePlain(ReadOnlySpan<char> cell, out double value)
    {
        if (TryParseShort(cell, out value))
        {
            return true;
        }

        return TryParseFloat(cell, out value) && SampleTable.IsUsable(value);
    }

    /// <summary>Groups of three digits with one kind of mark between, and any decimals after another kind.</summary>
    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2}(?<mark>[.,' ])\d{3}(\k<mark>\d{3})*(?!\k<mark>)([.,]\d*)?$")]
    private static partial Regex GroupedInThousands();

    private bool CanRead(string cell) => TryParse(cell, out _);

    private bool TryParseFloat(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, _format, out value);

    /// <summary>
    /// Only where the significand and the power of ten are both exact. One division or multiplication then gives the
    /// correctly rounded result.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryParseShort(ReadOnlySpan<char> cell, out double value)
    {
        value = 0;
        bool isNegative = cell is ['-', ..];
        int start = isNegative ? 1 : 0;
        int end = ScanSignificand(cell, start, out long significand, out int markPlace);

        bool hasMark = markPlace >= 0;
        int digits = hasMark ? end - start - 1 : end - start;
        if (digits == 0 || significand >= ExactWholeLimit)
        {
            return false;
        }

        int writtenExponent = 0;
        if (end < cell.Length && !TryParseExponent(cell[end..], out writtenExponent))
        {
            return false;
        }

        int decimals = hasMark ? end - markPlace - 1 : 0;
        long exponent = (long)writtenExponent - decimals;
        if (exponent is < LeastExponent or > GreatestExponent)
        {
            return false;
        }

        double power = PowersOfTen[(int)Math.Abs(exponent)];
        double size = exponent < 0 ? significand / power : significand * power;
        value = isNegative ? -size : size;
        return true;
    }

    /// <summary>Reads digits with at most one decimal mark among them, and returns where they end.</summary>
    /// <param name="markPlace">-1 if there is no mark.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ScanSignificand(ReadOnlySpan<char> cell, int start, out long significand, out int markPlace)
    {
        significand = 0;
        markPlace = -1;
        int place;
        for (place = start; place < cell.Length && place < LongestSignificand; place++)
        {
            char letter = cell[place];
            if (char.IsAsciiDigit(letter))
            {
                significand = (Radix * significand) + (letter - '0');
            }
            else if (letter == _decimalMark && markPlace < 0)
            {
                markPlace = place;
            }
            else
            {
                break;
            }
        }

        return place;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryParseExponent(ReadOnlySpan<char> text, out int exponent)
    {
        exponent = 0;
        return text[0] is 'e' or 'E' && int.TryParse(text[1..], NumberStyles.AllowLeadingSign, _format, out exponent);
    }

    /// <summary>Without a typographer's minus, unusual spaces, or marks between thousands.</summary>
    private string WithoutTypesetting(ReadOnlySpan<char> cell)
    {
        string plain = cell.Trim().ToString().Replace(MinusSign, '-');
        plain = plain.Replace(NoBreakSpace, ' ').Replace(NarrowNoBreakSpace, ' ');

        Group mark = GroupedInThousands().Match(plain).Groups["mark"];
        if (mark.Success && mark.Value != _format.NumberDecimalSeparator)
        {
            return plain.Replace(mark.Value, "", StringComparison.Ordinal);
        }

        return plain;
    }
}
