namespace Balancer.Files;

/// <summary>Weights in TOML: a list for each plane, like <c>{ hub = ["20@45"] }</c>.</summary>
internal static class WeightText
{
    private const string TableExample = "{ mass = 20, angle = 45, radius_mm = 80 }";

    public static List<Weight> Read(TomlValue? byPlane, Job job, Sizes sizes)
    {
        List<Weight> weights = [];
        if (byPlane is null)
        {
            return weights;
        }

        foreach (var (plane, listed) in byPlane.Table)
        {
            JobRules.CheckPlaneName(job, plane, listed.Key);
            weights.AddRange(listed.OneOrMany.Select(weight => ReadOne(plane, weight, sizes)));
        }

        return weights;
    }

    public static string Write(IEnumerable<Weight> weights, Sizes sizes)
    {
        List<(string Plane, string Weights)> lists = [];
        foreach (IGrouping<string, Weight> onPlane in weights.GroupBy(weight => weight.Plane))
        {
            string list = TomlText.List(onPlane.Select(weight => WriteOne(weight, sizes)));
            lists.Add((onPlane.Key, list));
        }

        return TomlText.Inline(lists);
    }

    private static Weight ReadOne(string plane, TomlValue weight, Sizes sizes)
    {
        if (weight.IsNumberOrText)
        {
            return weight.Parse(text => TypedText.Weight(plane, text));
        }

        weight.AllowOnly(["mass", "angle", .. Sizes.LengthKeys("radius")]);
        double mass = weight.Required("mass", TableExample).Number;
        double angle = weight.Required("angle", TableExample).Number;
        return new Weight(plane, mass, angle) { RadiusMm = sizes.Mm(weight, "radius") };
    }

    private static string WriteOne(Weight weight, Sizes sizes)
    {
        if (weight.RadiusMm is not { } radiusMm)
        {
            return ReadingText.Vector(weight.Mass, weight.Angle);
        }

        return TomlText.Inline(
            ("mass", TomlText.Number(weight.Mass)),
            ("angle", TomlText.Number(weight.Angle)),
            (sizes.LengthKey("radius"), TomlText.Number(sizes.Length(radiusMm)))
        );
    }
}
