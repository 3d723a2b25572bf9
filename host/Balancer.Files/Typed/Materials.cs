namespace Balancer.Files;

/// <summary>The materials that a job may name for drilling.</summary>
public static class Materials
{
    /// <summary>Above that of any metal, in g/cm³. A larger figure is in kg/m³.</summary>
    private const double HighestDensity = 25;

    /// <summary>Typical figures, in g/cm³. Alloys differ from them by a few percent.</summary>
    private static readonly Dictionary<string, double> Densities = new()
    {
        ["steel"] = 7.85,
        ["stainless"] = 7.9,
        ["cast-iron"] = 7.2,
        ["aluminium"] = 2.7,
        ["aluminum"] = 2.7,
        ["brass"] = 8.5,
        ["bronze"] = 8.8,
        ["copper"] = 8.96,
        ["titanium"] = 4.5,
    };

    /// <summary>Of a material's name, or of a figure in g/cm³.</summary>
    public static double Density(string material)
    {
        string name = material.Trim().ToLowerInvariant().Replace(' ', '-');
        if (Densities.TryGetValue(name, out double known))
        {
            return known;
        }

        bool isFigure = name.Length > 0 && char.IsAsciiDigit(name[0]);
        double typed = isFigure ? TypedText.Number(material) : 0;
        if (typed is > 0 and < HighestDensity)
        {
            return typed;
        }

        string names = string.Join(", ", Densities.Keys);
        throw new BadInputException(
            Say(
                $"""
                The material {Quoted(material)} is not known. Use one of {names};
                or give its density in g/cm3, like 7.85.
                """
            )
        );
    }

    /// <summary>Null if no material has just this density.</summary>
    internal static string? NameOf(double density) => Densities.Keys.FirstOrDefault(name => Densities[name] == density);
}
