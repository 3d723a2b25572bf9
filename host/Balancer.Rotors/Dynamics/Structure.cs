namespace Balancer.Rotors;

/// <summary>
/// A model's matrices, by the consistent beam elements of Nelson (1980). At speed W,
/// M x'' + W G y' + Kx x = fx and M y'' - W G x' + Ky y = fy, beside the bearings' damping and cross terms.
/// </summary>
public sealed class Structure
{
    public Structure(ShaftModel model)
    {
        Model = model.Meshed();
        Nodes = new double[Model.Sections.Count + 1];
        (Mass, Gyroscopic, Stiffness) = (new Band(Size), new Band(Size), [new Band(Size), new Band(Size)]);
        foreach (var (i, element) in Model.Sections.Index())
        {
            Nodes[i + 1] = Nodes[i] + element.Length;
            AddElement(2 * i, element);
        }

        foreach (Disc disc in Model.Discs)
        {
            int at = Deflection(disc.At);
            Mass[at, at] += disc.Mass;
            Mass[at + 1, at + 1] += disc.DiametralInertia;
            Gyroscopic[at + 1, at + 1] += Model.IsGyroscopic ? disc.PolarInertia : 0;
        }

        Bearings = [.. Model.Bearings.Select(bearing => (Deflection(bearing.At), bearing))];
        foreach (var (at, bearing) in Bearings)
        {
            for (int axis = 0; axis < 2; axis++)
            {
                Stiffness[axis][at, at] += bearing.Stiffness[axis, axis];
                Stiffness[axis][at + 1, at + 1] += bearing.Tilt;
            }
        }
    }

    public ShaftModel Model { get; }

    public double[] Nodes { get; }

    /// <summary>The freedoms of one bending plane.</summary>
    public int Size => 2 * Nodes.Length;

    public Band Mass { get; }

    public Band Gyroscopic { get; }

    /// <summary>Along x and along y, with the bearings' direct terms.</summary>
    public Band[] Stiffness { get; }

    public (int At, Bearing Bearing)[] Bearings { get; }

    /// <summary>The index of the deflection at the nearest node. Its slope is the next.</summary>
    public int Deflection(double at)
    {
        int after =
            Array.BinarySearch(Nodes, at) is var found && found >= 0 ? found : Math.Min(~found, Nodes.Length - 1);
        return 2 * (after > 0 && at - Nodes[after - 1] < Nodes[after] - at ? after - 1 : after);
    }

    /// <summary>Cowper's, for a round section with or without a bore.</summary>
    private static double ShearFactor(Section section, double poisson)
    {
        double hollow = Math.Pow(section.Bore / section.Diameter, 2),
            square = Math.Pow(1 + hollow, 2);
        return 6 * (1 + poisson) * square / (((7 + (6 * poisson)) * square) + ((20 + (12 * poisson)) * hollow));
    }

    private void AddElement(int first, Section section)
    {
        var (modulus, density, poisson) = Model.Material;
        double l = section.Length,
            l2 = l * l;
        double shear = Model.IsTimoshenko
            ? 24 * (1 + poisson) * section.SecondMoment / (ShearFactor(section, poisson) * section.Area * l2)
            : 0;
        double Term(double constant, double linear, double square) =>
            (constant + (linear * shear) + (square * shear * shear)) / ((1 + shear) * (1 + shear));

        foreach (Band stiffness in Stiffness)
        {
            stiffness.Add(
                first,
                modulus * section.SecondMoment / ((1 + shear) * l2 * l),
                12,
                6 * l,
                -12,
                6 * l,
                (4 + shear) * l2,
                -6 * l,
                (2 - shear) * l2,
                12,
                -6 * l,
                (4 + shear) * l2
            );
        }

        double own = Term(312, 588, 280),
            ownSlope = Term(44, 77, 35) * l,
            farSlope = Term(26, 63, 35) * l,
            slopes = Term(8, 14, 7) * l2;
        Mass.Add(
            first,
            density * section.Area * l / 840,
            own,
            ownSlope,
            Term(108, 252, 140),
            -farSlope,
            slopes,
            farSlope,
            -Term(6, 14, 7) * l2,
            own,
            -ownSlope,
            slopes
        );

        double shift = Term(36, 0, 0),
            mixed = Term(3, -15, 0) * l,
            tilt = Term(4, 5, 10) * l2;
        ReadOnlySpan<double> rotary =
        [
            shift,
            mixed,
            -shift,
            mixed,
            tilt,
            -mixed,
            Term(-1, -5, 5) * l2,
            shift,
            -mixed,
            tilt,
        ];
        double inertia = Model.IsTimoshenko ? density * section.SecondMoment / (30 * l) : 0;
        Mass.Add(first, inertia, rotary);
        Gyroscopic.Add(first, Model.IsGyroscopic ? 2 * inertia : 0, rotary);
    }
}
