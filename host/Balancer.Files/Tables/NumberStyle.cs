using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Balancer.Files;

/// <summary>How one table writes its numbers: with a decimal point or a decimal comma.</summary>
internal sealed partial class NumberStyle
{
    public static readonly NumberStyle Point = new(".", ",");
    public static readonly NumberStyle Comma = new(",", ".");

    private readonly NumberFormatInfo _format;
    private readonly char _mark;

    private NumberStyle(string decimalMark, string groupMark) =>
        (_format, _mark) = (
            new() { NumberDecimalSeparator = decimalMark, NumberGroupSeparator = groupMark },
            decimalMark[0]
        );

    private static ReadOnlySpan<double> PowersOfTen =>
        [
            1,
            1e1,
            1e2,
            1e3,
            1e4,
            1e5,
            1e6,
            1e7,
            1e8,
            1e9,
            1e10,
            1e11,
            1e12,
            1e13,
            1e14,
            1e15,
            1e16,
            1e17,
            1e18,
            1e19,
            1e20,
            1e21,
            1e22,
        ];

    public static bool IsNumber(string cell) => Point.TryParse(cell, out _) || Comma.TryParse(cell, out _);

    /// <summary>The style that reads more of these cells. If both read them all, as with 1,234, a comma is decimal unless it also separates.</summary>
    public static NumberStyle Of(IReadOnlyCollection<string> cells, char separator)
    {
        int lead = cells.Count(cell => Comma.TryParse(cell, out _)) - cells.Count(cell => Point.TryParse(cell, out _));
        bool commasAlone =
            separator != ',' && cells.Any(cell => cell.Contains(',')) && !cells.Any(cell => cell.Contains('.'));
        return lead > 0 || (lead == 0 && commasAlone) ? Comma : Point;
    }

    public bool TryParse(ReadOnlySpan<char> cell, out double value) =>
        (double.TryParse(cell, NumberStyles.Float, _format, out value) || TryParseDressed(cell, out value))
        && double.IsFinite(value);

    /// <summary>The usual cell, quickly. A whole number under 2^53 and a power of ten up to 22 are exact, so the result is correctly rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryParsePlain(ReadOnlySpan<char> cell, out double value)
    {
        int start = cell is ['-', ..] ? 1 : 0,
            mark = -1,
            end = start,
            exponent = 0;
        long digits = 0;
        for (
            ;
            end < cell.Length && end < 18 && (char.IsAsciiDigit(cell[end]) || (cell[end] == _mark && mark < 0));
            end++
        )
        {
            (mark, digits) = cell[end] == _mark ? (end, digits) : (mark, (10 * digits) + (cell[end] - '0'));
        }

        bool isPlain =
            end > start + (mark < 0 ? 0 : 1)
            && digits < 1L << 53
            && (
                end == cell.Length
                || (
                    cell[end] is 'e' or 'E'
                    && int.TryParse(cell[(end + 1)..], NumberStyles.AllowLeadingSign, _format, out exponent)
                )
            );
        long power = (long)exponent - (mark < 0 ? 0 : end - mark - 1);
        if (!isPlain || power is < -22 or > 3)
        {
            return double.TryParse(cell, NumberStyles.Float, _format, out value) && Math.Abs(value) <= 1e19;
        }

        value =
            (start == 0 ? 1 : -1) * (power < 0 ? digits / PowersOfTen[(int)-power] : digits * PowersOfTen[(int)power]);
        return true;
    }

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2}(?<group>[.,' ])\d{3}(\k<group>\d{3})*(?!\k<group>)([.,]\d*)?$")]
    private static partial Regex Grouped();

    /// <summary>With a typographer's minus, unusual spaces, or marks between thousands.</summary>
    private bool TryParseDressed(ReadOnlySpan<char> cell, out double value)
    {
        string plain = cell.Trim().ToString().Replace('−', '-').Replace('\u00A0', ' ').Replace('\u202F', ' ');
        if (
            Grouped().Match(plain).Groups["group"] is { Success: true } group
            && group.Value != _format.NumberDecimalSeparator
        )
        {
            plain = plain.Replace(group.Value, "", StringComparison.Ordinal);
        }

        return double.TryParse(plain, NumberStyles.Float, _format, out value);
    }
}
