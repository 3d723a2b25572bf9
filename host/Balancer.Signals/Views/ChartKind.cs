namespace Balancer.Signals;

public enum ChartKind
{
    Lines,

    /// <summary>Many lines, which need more height.</summary>
    Tall,

    /// <summary>Y is an angle, which jumps where it passes 360.</summary>
    Phase,

    /// <summary>X and Y are directions in space, to one scale.</summary>
    Plane,

    /// <summary>X is a phase and Y an amplitude.</summary>
    Polar,

    /// <summary>Each curve stands on its own level.</summary>
    Stack,
}
