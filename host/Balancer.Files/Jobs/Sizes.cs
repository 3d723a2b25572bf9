namespace Balancer.Files;

/// <summary>Lengths and the rotor's mass, whose keys end in their unit: <c>radius_mm</c> or <c>radius_in</c>, <c>mass_kg</c> or <c>mass_lb</c>.</summary>
/// <param name="imperial">Which to write. Reading an imperial key sets it.</param>
internal sealed class Sizes(bool imperial = false)
{
    public bool Imperial { get; private set; } = imperial;

    public static IEnumerable<string> LengthKeys(params string[] stems) =>
        stems.SelectMany(stem => new[] { $"{stem}_mm", $"{stem}_in" });

    public double? Mm(TomlValue table, string stem) =>
        Either(table, $"{stem}_mm", $"{stem}_in", Units.MmPerInch) is var (value, scale) ? value.Number * scale : null;

    public (double, double)? PairMm(TomlValue table, string stem) =>
        Either(table, $"{stem}_mm", $"{stem}_in", Units.MmPerInch) switch
        {
            null => null,
            ({ List: [var first, var second] }, var scale) => (first.Number * scale, second.Number * scale),
            var (value, _) => throw value.Fault($"Give two distances: from the centre of mass to each bearing."),
        };

    public double? Kg(TomlValue table, string stem) =>
        Either(table, $"{stem}_kg", $"{stem}_lb", Units.KgPerPound) is var (value, scale) ? value.Number * scale : null;

    public string LengthKey(string stem) => Imperial ? $"{stem}_in" : $"{stem}_mm";

    public double? Length(double? mm) => Imperial ? Tidy(mm / Units.MmPerInch) : mm;

    public void AddLength(TomlText toml, string stem, double? mm) => toml.Add(LengthKey(stem), Length(mm));

    public void AddMass(TomlText toml, string stem, double? kg) =>
        toml.Add(Imperial ? $"{stem}_lb" : $"{stem}_kg", Imperial ? Tidy(kg / Units.KgPerPound) : kg);

    /// <summary>Takes off what a conversion there and back has added in the last digits.</summary>
    private static double? Tidy(double? value) =>
        value is null
            ? null
            : double.Parse(Invariant($"{value:G14}"), System.Globalization.CultureInfo.InvariantCulture);

    private (TomlValue Value, double Scale)? Either(TomlValue table, string metric, string imperialKey, double scale)
    {
        if (table[imperialKey] is not { } other)
        {
            return table[metric] is { } value ? (value, 1) : null;
        }

        Imperial = true;
        return table[metric] is null ? (other, scale) : throw other.Fault($"Give {metric} or {imperialKey}, not both.");
    }
}
