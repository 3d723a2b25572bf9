using System.Globalization;

namespace Balancer.Core;

/// <summary>What an amplitude may have been before a finger slipped.</summary>
internal static class Typos
{
    /// <summary>The odds that any one typed reading is wrong: an estimate.</summary>
    public const double Odds = 0.006;

    // Each kind's share of all wrong readings. The rest are wrong in no particular way.
    private const double LostPointShare = 0.25;
    private const double StrayPointShare = 0.03;
    private const double SwappedDigitsShare = 0.3;

    /// <summary>With more digits than this, a number was not typed from a meter's display.</summary>
    private const int MostDigits = 5;

    private const double Ten = 10;

    public static IEnumerable<Typo> Of(double typed)
    {
        if (typed == 0)
        {
            yield break;
        }

        yield return new Typo(Shifted(typed, 1 / Ten), LostPointShare, Stretch: Ten);
        yield return new Typo(Shifted(typed, Ten), StrayPointShare, Stretch: 1 / Ten);

        double[] swaps = [.. WithDigitsSwapped(typed).Where(value => value > 0 && value != typed).Distinct()];
        foreach (double value in swaps)
        {
            yield return new Typo(value, SwappedDigitsShare / swaps.Length, Stretch: 1);
        }
    }

    /// <summary>With its decimal point moved, and none of the digits that binary fractions would add.</summary>
    public static double Shifted(double typed, double factor) => Rounding.ToSignificant(typed * factor, 2 * MostDigits);

    /// <summary>A whole number may have been typed with a decimal of 0, which the job does not keep.</summary>
    private static IEnumerable<double> WithDigitsSwapped(double typed)
    {
        string text = typed.ToString("0.0########", CultureInfo.InvariantCulture);
        int[] digits = [.. Enumerable.Range(0, text.Length).Where(place => char.IsAsciiDigit(text[place]))];
        if (digits.Length > MostDigits)
        {
            yield break;
        }

        foreach (var (left, right) in digits.Zip(digits.Skip(1)))
        {
            char[] swapped = text.ToCharArray();
            swapped[left] = text[right];
            swapped[right] = text[left];
            yield return double.Parse(swapped, CultureInfo.InvariantCulture);
        }
    }

    /// <param name="Amplitude">The true one.</param>
    /// <param name="Share">Of all wrong readings.</param>
    /// <param name="Stretch">How far the typed value moves for each unit that the true one does.</param>
    public readonly record struct Typo(double Amplitude, double Share, double Stretch);
}
