namespace Balancer.Files;

/// <summary>A <c>[[plane]]</c>, read and written.</summary>
internal static class PlaneTable
{
    private static readonly string[] Turnings = ["clockwise", "anticlockwise"];

    private static readonly string[] Keys =
    [
        "name",
        "turns",
        "holes",
        "blades",
        "blocked",
        "stock",
        "max_pieces",
        "max_mass",
        "unused",
        "remove",
        "material",
        .. Sizes.LengthKeys("radius", "trial_radius", "drill", "max_depth"),
    ];

    public static Plane Read(TomlValue plane, Sizes sizes, params string[] furtherKeys)
    {
        plane.Allowing([.. Keys, .. furtherKeys]);
        TomlValue? holes = plane["blades"] is { } blades
            ? (plane["holes"] is null ? blades : throw blades.Fault($"Give holes or blades, not both."))
            : plane["holes"];
        return new Plane(plane.Required("name", "name = \"hub\"").Text)
        {
            RadiusMm = sizes.Mm(plane, "radius"),
            TrialRadiusMm = sizes.Mm(plane, "trial_radius"),
            Holes = holes is null ? [] : ReadHoles(holes),
            Turns = (Turning?)plane["turns"]?.Choice(Turnings),
            HasBlades = plane["blades"] is not null,
            Blocked = plane["blocked"]?.Each(hole => hole.Whole) ?? [],
            Stock = plane["stock"] is { } stock
                ? [.. (stock.Value is List<TomlValue> items ? items : [stock]).Select(ReadStock)]
                : [],
            MaxPieces = plane["max_pieces"]?.Whole,
            MaxMass = plane["max_mass"]?.Number,
            Unused = plane["unused"]?.Flag ?? false,
            Removes = plane["remove"]?.Flag ?? false,
            Drill = ReadDrill(plane, sizes),
        };
    }

    public static void Write(TomlText toml, Plane plane, Sizes sizes)
    {
        toml.Add("name", plane.Name);
        toml.Add("turns", plane.Turns is { } turns ? Turnings[(int)turns] : null);
        sizes.AddLength(toml, "radius", plane.RadiusMm);
        sizes.AddLength(toml, "trial_radius", plane.TrialRadiusMm);
        string holes = plane.HasBlades ? "blades" : "holes";
        if (plane.Holes.Count > 0 && plane.Holes.SequenceEqual(Plane.EvenHoles(plane.Holes.Count)))
        {
            toml.Add(holes, plane.Holes.Count);
        }
        else
        {
            toml.AddList(holes, plane.Holes.Select(TomlText.Number));
        }

        toml.AddList("blocked", plane.Blocked.Select(hole => TomlText.Number(hole)));
        toml.AddList(
            "stock",
            plane.Stock.Select(item =>
                item.Count is { } count
                    ? TomlText.Inline([("mass", TomlText.Number(item.Mass)), ("count", TomlText.Number(count))])
                    : TomlText.Number(item.Mass)
            )
        );
        toml.Add("max_pieces", plane.MaxPieces);
        toml.Add("max_mass", plane.MaxMass);
        toml.AddFlag("unused", plane.Unused);
        toml.AddFlag("remove", plane.Removes);
        if (plane.Drill is { } drill)
        {
            sizes.AddLength(toml, "drill", drill.DiameterMm);
            toml.Raw(
                "material",
                Materials.Densities.FirstOrDefault(material => material.Value == drill.DensityGCm3).Key is { } name
                    ? TomlText.String(name)
                    : TomlText.Number(drill.DensityGCm3)
            );
            sizes.AddLength(toml, "max_depth", drill.MaxDepthMm);
        }
    }

    private static IReadOnlyList<double> ReadHoles(TomlValue holes) =>
        holes.Value switch
        {
            List<TomlValue> => holes.Each(angle => Angles.Wrap(angle.Number)),
            _ when holes.Whole is >= 1 and <= JobRules.MostHoles => Plane.EvenHoles(holes.Whole),
            _ => throw holes.Fault(
                $"There must be from 1 to {JobRules.MostHoles}, or a list of angles. Leave the key out if a weight can go anywhere."
            ),
        };

    private static StockItem ReadStock(TomlValue item) =>
        item.Value is double or string
            ? new StockItem(item.Number)
            : new StockItem(
                item.Allowing("mass", "count").Required("mass", "{ mass = 20, count = 2 }").Number,
                item["count"]?.Whole
            );

    private static Drill? ReadDrill(TomlValue plane, Sizes sizes)
    {
        double? deepest = sizes.Mm(plane, "max_depth");
        if (sizes.Mm(plane, "drill") is not { } diameter)
        {
            return plane["material"] is null && deepest is null
                ? null
                : throw plane.Fault($"A material or a depth needs the bit's diameter too: add drill_mm.");
        }

        return new Drill(diameter, plane.Required("material", "material = \"steel\"").Parse(Materials.Density))
        {
            MaxDepthMm = deepest,
        };
    }
}
