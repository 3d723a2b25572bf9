namespace Balancer.Rotors;

/// <summary>The shafts among which a search may choose: a diameter in metres for each of a model's elements.</summary>
[EnglishOnly]
internal sealed class ShaftBounds
{
    /// <summary>The least that the lower bound may be, in metres.</summary>
    private const double ThinnestShaft = 1e-4;

    /// <summary>The share by which rounding may put a volume over its limit.</summary>
    private const double VolumeRounding = 1e-12;

    /// <summary>In micrometres. Keeps a diameter that is a hair under a whole one from losing it.</summary>
    private const double DiameterRounding = 1e-9;

    private readonly ShaftModel _meshed;
    private readonly double _least;
    private readonly double _most;

    /// <summary>What may be added to a shaft that has the least diameter throughout.</summary>
    private readonly double _spareVolume;

    public ShaftBounds(ShaftModel model, double leastDiameter, double mostDiameter, double volumeIncrease)
    {
        _meshed = model.Meshed();
        _least = leastDiameter;
        _most = mostDiameter;

        double widestBore = model.Sections.Max(section => section.Bore);
        bool makesSense = _least > widestBore && _least >= ThinnestShaft && _most >= _least;
        if (!makesSense)
        {
            throw new BadInputException(
                Say($"The least diameter must be above 0 and above the shaft's bore, and not above the greatest.")
            );
        }

        double mostVolume = model.Volume * (1 + volumeIncrease);
        double leastVolume = ShaftWith([.. Enumerable.Repeat(_least, Elements)]).Volume;
        if (leastVolume > mostVolume * (1 + VolumeRounding))
        {
            throw new BadInputException(
                Say(
                    $"""
                    Even at the least diameter the shaft has more volume than is allowed. Lower that diameter, or
                    allow more volume.
                    """
                )
            );
        }

        _spareVolume = mostVolume - leastVolume;
    }

    private int Elements => _meshed.Sections.Count;

    public double[] OriginalDiameters() => [.. _meshed.Sections.Select(section => section.Diameter)];

    /// <summary>Between the bounds, but of any volume.</summary>
    public double[] RandomDiameters(Random random)
    {
        double[] diameters = new double[Elements];
        for (int i = 0; i < diameters.Length; i++)
        {
            diameters[i] = double.Lerp(_least, _most, random.NextDouble());
        }

        return diameters;
    }

    public ShaftModel ShaftWith(double[] diameters)
    {
        Section[] sections = [.. _meshed.Sections.Select((section, i) => section with { Diameter = diameters[i] })];
        return _meshed with { Sections = sections };
    }

    /// <summary>
    /// Within the bounds; with what they have above the least diameter cut down to the volume; and rounded down to
    /// a micrometre.
    /// </summary>
    public double[] Enforce(double[] diameters)
    {
        double leastSquared = _least * _least;
        double[] addedSquares = new double[Elements];
        double addedVolume = 0;
        for (int i = 0; i < addedSquares.Length; i++)
        {
            double bounded = Math.Clamp(diameters[i], _least, _most);
            addedSquares[i] = Math.Pow(bounded, 2) - leastSquared;
            addedVolume += Math.PI / 4 * _meshed.Sections[i].Length * addedSquares[i];
        }

        double keptShare = addedVolume > _spareVolume ? Math.Max(0, _spareVolume) / addedVolume : 1;
        return Array.ConvertAll(addedSquares, added => RoundedDown(Math.Sqrt(leastSquared + (keptShare * added))));
    }

    private double RoundedDown(double diameter)
    {
        double micrometres = Math.Floor((Units.MicrometresPerMetre * diameter) + DiameterRounding);
        return Math.Max(_least, micrometres / Units.MicrometresPerMetre);
    }
}
