namespace Balancer.Core;

/// <summary>The 1x vibration at one point, in the job's unit and sense of phase.</summary>
public sealed record Reading
{
    private const int AmplitudeDigits = 5;
    private const int PhaseDecimals = 2;
    private const int RadiusDigits = 3;

    /// <summary>A reading, with no phase if none was measured.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A value is not finite, or a size is negative.</exception>
    public Reading(double amplitude, double? phase = null, double? radius95 = null)
    {
        Amplitude = Guard.NotNegative(amplitude);
        if (phase is { } degrees)
        {
            Phase = Angles.Wrap(Guard.Finite(degrees, nameof(phase)));
        }

        if (radius95 is { } radius)
        {
            Radius95 = Guard.NotNegative(radius, nameof(radius95));
        }
    }

    /// <summary>0 or more.</summary>
    public double Amplitude { get; }

    /// <summary>Degrees in [0, 360), or null for an amplitude alone.</summary>
    public double? Phase { get; }

    /// <summary>The instrument's own scatter: the true vector lies within this distance 95 times in 100.</summary>
    public double? Radius95 { get; }

    /// <summary>The instrument gives its scatter with every reading, so one without came from a person.</summary>
    internal bool IsTyped => Radius95 is null;

    /// <summary>The phase as it was typed, if that was beyond a full turn. No meter shows such a phase.</summary>
    internal double? PhaseBeyondTurn { get; private init; }

    /// <summary>The phase to show for editing, and to save.</summary>
    internal double? PhaseAsTyped => PhaseBeyondTurn ?? Phase;

    /// <summary>The same scatter, as the standard deviation of each component.</summary>
    internal double? Sigma => Radius95 / Confidence.RadiusPerSigma;

    internal static Reading Typed(double amplitude, double? phase) =>
        new(amplitude, phase) { PhaseBeyondTurn = Math.Abs(phase ?? 0) > Angles.FullTurn ? phase : null };

    /// <summary>Without the digits that are noise, and would only make a job file hard to read.</summary>
    internal Reading Trimmed()
    {
        double amplitude = Rounding.ToSignificant(Amplitude, AmplitudeDigits);
        double? phase = Phase is { } degrees ? Math.Round(degrees, PhaseDecimals) : null;
        return new Reading(amplitude, phase, Rounding.ToSignificant(Radius95 ?? 0, RadiusDigits));
    }
}
