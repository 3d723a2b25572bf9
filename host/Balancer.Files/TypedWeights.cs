namespace Balancer.Files;

/// <summary>Weights as an operator types them: <c>12#3</c> is 12 in hole 3, and <c>12@45</c> is 12 at 45 degrees. <c>r80</c> after either is a radius in mm.</summary>
[EnglishOnly]
public static class TypedWeights
{
    public const string None = "none";

    public static Weight[] Parse(Plane plane, string text) =>
        text.Equals(None, StringComparison.OrdinalIgnoreCase)
            ? []
            : [.. TypedText.Words(Tighten(text)).Select(piece => ParseOne(plane, piece))];

    public static string Show(Plane plane, IEnumerable<Weight> weights) =>
        string.Join(
            ' ',
            weights
                .Select(weight =>
                    plane.HoleAt(weight.Angle) is { } hole
                        ? Invariant($"{weight.Mass}#{hole}")
                        : Invariant($"{weight.Mass}@{weight.Angle}")
                )
                .Zip(weights, (text, weight) => weight.RadiusMm is { } radius ? Invariant($"{text}r{radius}") : text)
                .DefaultIfEmpty(None)
        );

    public static double HoleAngle(Plane plane, string number) =>
        plane.Holes.Count > 0
            ? plane.Holes[TypedText.Whole(number, 1, plane.Holes.Count) - 1]
            : throw new BadInputException(Say($"Plane {plane.Name} has no numbered holes. Give an angle, like 12@45."));

    private static Weight ParseOne(Plane plane, string piece)
    {
        if (piece.Split('r') is [var place, var radius] && place.AsSpan().ContainsAny("@#∠"))
        {
            JobRules.Require(
                plane.RadiusMm is not null,
                "radius_mm",
                $"Plane {plane.Name} has no radius of its own to compare that with."
            );
            return ParseOne(plane, place) with { RadiusMm = TypedText.PositiveNumber(radius) };
        }

        return piece.Split('#') is [var mass, var hole]
            ? new Weight(plane.Name, TypedText.Number(mass), HoleAngle(plane, hole))
            : TypedText.Weight(plane.Name, piece);
    }

    /// <summary>Drops the spaces beside the signs, so that those left separate weights.</summary>
    private static string Tighten(string text) =>
        "@#∠".Aggregate(text, (tight, sign) => string.Join(sign, tight.Split(sign, StringSplitOptions.TrimEntries)));
}
