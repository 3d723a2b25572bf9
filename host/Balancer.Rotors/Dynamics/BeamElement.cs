namespace Balancer.Rotors;

/// <summary>
/// The consistent beam element of Nelson (1980), whose coefficients these are. Its freedoms are the deflection and
/// the slope at its left end, and then those at its right. Each matrix is written as its upper triangle.
/// </summary>
internal readonly struct BeamElement
{
    private readonly Section _section;
    private readonly Material _material;

    /// <summary>The flexibility in shear against that in bending, 12 E I / (k G A l^2), or 0 with no shear.</summary>
    private readonly double _shear;

    public BeamElement(Section section, Material material, bool isTimoshenko)
    {
        _section = section;
        _material = material;
        _shear = isTimoshenko ? ShearParameter(section, material.Poisson) : 0;
    }

    public void AddStiffness(Band matrix, int firstFreedom)
    {
        double l = _section.Length;
        double l2 = l * l;
        double ownSlope = (4 + _shear) * l2;
        double farSlope = (2 - _shear) * l2;
        double scale = _material.YoungsModulus * _section.SecondMoment / ((1 + _shear) * l2 * l);
        // csharpier-ignore
        ReadOnlySpan<double> terms =
        [
            12, 6 * l,    -12,    6 * l,
                ownSlope, -6 * l, farSlope,
                          12,     -6 * l,
                                  ownSlope,
        ];
        matrix.Add(firstFreedom, scale, terms);
    }

    /// <summary>The inertia of its sections as they move sideways.</summary>
    public void AddMass(Band matrix, int firstFreedom)
    {
        double l = _section.Length;
        double l2 = l * l;
        double ownShift = InShear(312, 588, 280);
        double farShift = InShear(108, 252, 140);
        double ownMixed = InShear(44, 77, 35) * l;
        double farMixed = InShear(26, 63, 35) * l;
        double ownSlope = InShear(8, 14, 7) * l2;
        double farSlope = InShear(6, 14, 7) * l2;
        double scale = _material.Density * _section.Area * l / 840;
        // csharpier-ignore
        ReadOnlySpan<double> terms =
        [
            ownShift, ownMixed, farShift, -farMixed,
                      ownSlope, farMixed, -farSlope,
                                ownShift, -ownMixed,
                                          ownSlope,
        ];
        matrix.Add(firstFreedom, scale, terms);
    }

    /// <summary>The inertia of its sections as they tilt.</summary>
    public void AddRotaryInertia(Band matrix, int firstFreedom) => AddTilting(matrix, firstFreedom, multiple: 1);

    /// <summary>A round section's polar inertia is twice that about a diameter.</summary>
    public void AddGyroscopic(Band matrix, int firstFreedom) => AddTilting(matrix, firstFreedom, multiple: 2);

    /// <summary>With E / G = 2 (1 + v).</summary>
    private static double ShearParameter(Section section, double poisson)
    {
        double shearArea = ShearFactor(section, poisson) * section.Area;
        double lengthSquared = section.Length * section.Length;
        return 24 * (1 + poisson) * section.SecondMoment / (shearArea * lengthSquared);
    }

    /// <summary>Cowper's, for a round section with or without a bore.</summary>
    private static double ShearFactor(Section section, double poisson)
    {
        double boreRatioSquared = Math.Pow(section.Bore / section.Diameter, 2);
        double hollowTerm = Math.Pow(1 + boreRatioSquared, 2);
        double numerator = 6 * (1 + poisson) * hollowTerm;
        double denominator = ((7 + (6 * poisson)) * hollowTerm) + ((20 + (12 * poisson)) * boreRatioSquared);
        return numerator / denominator;
    }

    private void AddTilting(Band matrix, int firstFreedom, double multiple)
    {
        double l = _section.Length;
        double l2 = l * l;
        double shift = InShear(36, 0, 0);
        double mixed = InShear(3, -15, 0) * l;
        double ownSlope = InShear(4, 5, 10) * l2;
        double farSlope = InShear(-1, -5, 5) * l2;
        double scale = _material.Density * _section.SecondMoment / (30 * l);
        // csharpier-ignore
        ReadOnlySpan<double> terms =
        [
            shift, mixed,    -shift, mixed,
                   ownSlope, -mixed, farSlope,
                             shift,  -mixed,
                                     ownSlope,
        ];
        matrix.Add(firstFreedom, multiple * scale, terms);
    }

    /// <summary>Each term of inertia is a quadratic in the shear parameter, over (1 + shear)^2.</summary>
    private double InShear(double constant, double linear, double square)
    {
        double quadratic = constant + (linear * _shear) + (square * _shear * _shear);
        return quadratic / ((1 + _shear) * (1 + _shear));
    }
}
