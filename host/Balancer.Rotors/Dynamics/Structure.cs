namespace Balancer.Rotors;

/// <summary>A bearing, with the index of the deflection at its node.</summary>
internal readonly record struct Support(int Deflection, Bearing Bearing);

/// <summary>
/// A model's matrices. At speed W, M x'' + W G y' + Kx x = fx and M y'' - W G x' + Ky y = fy, beside the bearings'
/// damping and cross terms.
/// </summary>
public sealed class Structure
{
    /// <summary>In one bending plane: its deflection, and then its slope.</summary>
    internal const int FreedomsPerNode = 2;

    public Structure(ShaftModel model)
    {
        Model = model.Meshed();
        Nodes = NodesOf(Model.Sections);
        Supports = [.. Model.Bearings.Select(bearing => new Support(Deflection(bearing.At), bearing))];
        Mass = new Band(Size);
        Gyroscopic = new Band(Size);
        Stiffness = [new Band(Size), new Band(Size)];

        AddElements();
        AddDiscs();
        AddBearings();
    }

    /// <summary>With one element a section.</summary>
    internal ShaftModel Model { get; }

    /// <summary>Their places, in metres from the left end.</summary>
    internal double[] Nodes { get; }

    /// <summary>The number of freedoms in one bending plane.</summary>
    internal int Size => FreedomsPerNode * Nodes.Length;

    internal Band Mass { get; }

    internal Band Gyroscopic { get; }

    /// <summary>Along x and along y, with the bearings' direct terms.</summary>
    internal Band[] Stiffness { get; }

    internal Support[] Supports { get; }

    /// <summary>The index of each node's deflection.</summary>
    internal IEnumerable<int> Deflections => Enumerable.Range(0, Nodes.Length).Select(node => FreedomsPerNode * node);

    /// <summary>The index of the deflection at the nearest node. Its slope is the next.</summary>
    internal int Deflection(double at) => FreedomsPerNode * NearestNode(at);

    private static double[] NodesOf(IReadOnlyList<Section> elements)
    {
        double[] nodes = new double[elements.Count + 1];
        for (int i = 0; i < elements.Count; i++)
        {
            nodes[i + 1] = nodes[i] + elements[i].Length;
        }

        return nodes;
    }

    private int NearestNode(double at)
    {
        int found = Array.BinarySearch(Nodes, at);
        int after = found >= 0 ? found : Math.Min(~found, Nodes.Length - 1);
        if (after == 0)
        {
            return after;
        }

        int before = after - 1;
        return at - Nodes[before] < Nodes[after] - at ? before : after;
    }

    private void AddElements()
    {
        for (int i = 0; i < Model.Sections.Count; i++)
        {
            var element = new BeamElement(Model.Sections[i], Model.Material, Model.IsTimoshenko);
            int firstFreedom = FreedomsPerNode * i;
            element.AddStiffness(Stiffness[Axes.X], firstFreedom);
            element.AddStiffness(Stiffness[Axes.Y], firstFreedom);
            element.AddMass(Mass, firstFreedom);
            if (!Model.IsTimoshenko)
            {
                continue;
            }

            element.AddRotaryInertia(Mass, firstFreedom);
            if (Model.IsGyroscopic)
            {
                element.AddGyroscopic(Gyroscopic, firstFreedom);
            }
        }
    }

    private void AddDiscs()
    {
        foreach (Disc disc in Model.Discs)
        {
            int deflection = Deflection(disc.At);
            int slope = deflection + 1;
            Mass[deflection, deflection] += disc.Mass;
            Mass[slope, slope] += disc.DiametralInertia;
            if (Model.IsGyroscopic)
            {
                Gyroscopic[slope, slope] += disc.PolarInertia;
            }
        }
    }

    private void AddBearings()
    {
        foreach (var (deflection, bearing) in Supports)
        {
            int slope = deflection + 1;
            for (int axis = 0; axis < Axes.Count; axis++)
            {
                Stiffness[axis][deflection, deflection] += bearing.Stiffness[axis, axis];
                Stiffness[axis][slope, slope] += bearing.Tilt;
            }
        }
    }
}
