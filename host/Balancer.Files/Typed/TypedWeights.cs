namespace Balancer.Files;

/// <summary>
/// Weights as an operator types them: <c>12#3</c> is 12 in hole 3, and <c>12@45</c> is 12 at 45 degrees.
/// <c>r80</c> after either is a radius in mm.
/// </summary>
[EnglishOnly]
public static class TypedWeights
{
    public const string None = "none";

    /// <summary>One of these stands between a mass and its hole or angle.</summary>
    private const string PlaceSigns = "@#∠";

    public static Weight[] Parse(Plane plane, string text)
    {
        if (text.Equals(None, StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        return [.. TypedText.Words(Tighten(text)).Select(word => ParseOne(plane, word))];
    }

    public static string Show(Plane plane, IEnumerable<Weight> weights) =>
        string.Join(' ', weights.Select(weight => ShowOne(plane, weight)).DefaultIfEmpty(None));

    public static double HoleAngle(Plane plane, string number)
    {
        if (plane.Holes.Count == 0)
        {
            throw new BadInputException(Say($"Plane {plane.Name} has no numbered holes. Give an angle, like 12@45."));
        }

        int hole = TypedText.Whole(number, 1, plane.Holes.Count);
        return plane.Holes[hole - 1];
    }

    private static string ShowOne(Plane plane, Weight weight)
    {
        int? hole = plane.HoleAt(weight.Angle);
        string placed = hole is null ? Invariant($"{weight.Mass}@{weight.Angle}") : Invariant($"{weight.Mass}#{hole}");
        return weight.RadiusMm is { } radius ? Invariant($"{placed}r{radius}") : placed;
    }

    private static Weight ParseOne(Plane plane, string word)
    {
        string[] parts = word.Split('r');
        bool hasRadius = parts.Length == 2 && parts[0].AsSpan().ContainsAny(PlaceSigns);
        if (!hasRadius)
        {
            return ParseMassAndPlace(plane, word);
        }

        JobRules.Require(
            plane.RadiusMm is not null,
            "radius_mm",
            $"Plane {plane.Name} has no radius of its own to compare that with."
        );
        Weight weight = ParseMassAndPlace(plane, parts[0]);
        return weight with { RadiusMm = TypedText.PositiveNumber(parts[1]) };
    }

    private static Weight ParseMassAndPlace(Plane plane, string text)
    {
        if (text.Split('#') is [var mass, var hole])
        {
            return new Weight(plane.Name, TypedText.Number(mass), HoleAngle(plane, hole));
        }

        return TypedText.Weight(plane.Name, text);
    }

    /// <summary>Drops the spaces beside the signs, so that those left separate weights.</summary>
    private static string Tighten(string text)
    {
        foreach (char sign in PlaceSigns)
        {
            text = string.Join(sign, text.Split(sign, StringSplitOptions.TrimEntries));
        }

        return text;
    }
}
