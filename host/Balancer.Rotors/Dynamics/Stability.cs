namespace Balancer.Rotors;

/// <summary>Warns of a mode that grows by itself.</summary>
public static class Stability
{
    /// <summary>A mode grows if its damping ratio is under this, which is clear of an undamped mode's 0.</summary>
    private const double GrowingDamping = -1e-5;

    private const int ModesChecked = 12;

    /// <summary>Looks only at a rotor on a bearing whose two cross stiffnesses differ.</summary>
    public static IReadOnlyList<Warning> At(ShaftModel model, double rpm)
    {
        if (model.Bearings.All(bearing => bearing.Stiffness.Xy == bearing.Stiffness.Yx))
        {
            return [];
        }

        ModeShape[] shapes = ModeShape.Lowest(new Structure(model), rpm, ModesChecked);
        return Warnings(shapes.Select(shape => (rpm, shape.Mode)));
    }

    /// <summary>One warning at most, for the lowest speed at which any of these grows.</summary>
    internal static IReadOnlyList<Warning> Warnings(IEnumerable<(double Rpm, Mode Mode)> modes)
    {
        var growing = modes.Where(each => each.Mode.DampingRatio < GrowingDamping).ToList();
        if (growing.Count == 0)
        {
            return [];
        }

        var (rpm, mode) = growing.MinBy(each => each.Rpm);
        Phrase frequency = Figure(mode.Hertz, "Hz");
        Phrase message = Say(
            $"""
            At {rpm:0} rpm the mode at {frequency} grows by itself. No balancing cures that, and no steady response
            is reached.
            """
        );
        return [new Warning("unstable", message)];
    }
}
