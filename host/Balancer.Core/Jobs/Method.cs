namespace Balancer.Core;

/// <summary>What a correction makes least.</summary>
public enum Method
{
    /// <summary>The sum of the squared vibrations.</summary>
    LeastSquares,

    /// <summary>The largest vibration.</summary>
    MinMax,

    /// <summary>As least squares, but without the readings that disagree with all the others.</summary>
    Robust,
}
