namespace Balancer.Rotors;

/// <summary>A force along the first axis for a motion along the second.</summary>
public readonly record struct TwoByTwo(double Xx, double Xy, double Yx, double Yy)
{
    internal double this[int force, int motion] =>
        (force, motion) switch
        {
            (Axes.X, Axes.X) => Xx,
            (Axes.X, _) => Xy,
            (_, Axes.X) => Yx,
            _ => Yy,
        };
}
