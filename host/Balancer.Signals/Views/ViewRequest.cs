namespace Balancer.Signals;

/// <summary>How to look at a recording.</summary>
/// <param name="Name">One of <see cref="Views.Names"/>.</param>
public sealed record ViewRequest(string Name)
{
    public KeyEdge Edge { get; init; }

    /// <summary>What the recording's numbers are in, if that is known.</summary>
    public string? Unit { get; init; }

    /// <summary>The unit to convert them to.</summary>
    public string? As { get; init; }

    /// <summary>The speed of a recording that has no key.</summary>
    public double? Rpm { get; init; }

    public double? SlowRollRpm { get; init; }

    public double? TopHertz { get; init; }

    /// <summary>What the two probes of a centreline read at rest.</summary>
    public (double X, double Y)? Rest { get; init; }

    /// <summary>True for the plots of the 1x against speed, which need a sweep's readings but no samples.</summary>
    public bool IsResponse => Name is Views.Bode or Views.Polar;

    /// <summary>True for the views of a run-up or coast-down, which follow the vibration through its speeds.</summary>
    public bool IsSweep => IsResponse || Name is Views.Waterfall;

    /// <summary>True if the view fills <see cref="View.Resonances"/>.</summary>
    public bool FindsResonances => IsSweep || Name is Views.Bump;

    /// <summary>True if the view takes all of a recording, and false if only its longest stretch.</summary>
    public bool SpansPauses => IsSweep || Name is Views.Centreline;

    public string ShownUnit => As ?? Unit ?? "";

    /// <summary>Null if none is asked for.</summary>
    public Conversion? Conversion
    {
        get
        {
            if (As is null)
            {
                return null;
            }

            if (Unit is null)
            {
                throw new BadInputException(Say($"To convert a recording, say which unit it is in."));
            }

            return Conversion.Between(Unit, As);
        }
    }
}
