namespace Balancer.Core;

/// <summary>What a job's runs say, in the job's own units and conventions: either corrections, or the run to make next.</summary>
public sealed record Solution
{
    internal Solution() { }

    /// <summary>Null once the job is solved.</summary>
    public NextRun? Next { get; internal init; }

    /// <summary>One for each plane. Empty while another run is needed.</summary>
    public IReadOnlyList<Correction> Corrections { get; internal init; } = [];

    /// <summary>What to add instead, if the last run's weights stay on.</summary>
    public IReadOnlyList<Weight> Change { get; internal init; } = [];

    /// <summary>The vibration predicted with the ideal corrections.</summary>
    public IReadOnlyList<Prediction> Residuals { get; internal init; } = [];

    /// <summary>Answers that amplitudes alone cannot yet tell apart, each with a weight for every plane.</summary>
    public IReadOnlyList<IReadOnlyList<Weight>> Candidates { get; internal init; } = [];

    /// <summary>What to do about the correction. Null while another run is needed.</summary>
    public Advice? Advice { get; internal init; }

    /// <summary>The influence coefficients, laid out as <see cref="Job.Coefficients"/>. Empty without phase.</summary>
    public IReadOnlyList<IReadOnlyList<Reading>> Coefficients { get; internal init; } = [];

    /// <summary>Where some planes depend on the others: the solution that leaves them out.</summary>
    public Solution? WithoutDependentPlanes { get; internal init; }

    /// <summary>Reasons for care.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    /// <summary>Its job is the mended one, where angles were mirrored.</summary>
    internal RotorModel? Model { get; init; }

    /// <summary>True if every angle was found to be mirrored, so that the job's words for the direction cannot be trusted.</summary>
    internal bool MirroredThroughout { get; init; }

    internal bool FitIsProvenBest { get; init; }

    internal BalanceQuality? Quality { get; init; }

    /// <summary>What goes on the rotor: the pieces where a plane has holes, and the ideal weight elsewhere.</summary>
    internal IReadOnlyList<Weight> ToFit =>
        [
            .. Corrections
                .SelectMany(correction => correction.Fit ?? [correction.Ideal])
                .Where(weight => weight.Mass != 0),
        ];
}

/// <summary>The answer for one plane, with all trial weights off.</summary>
/// <param name="Ideal">The total to add, wherever it falls.</param>
/// <param name="Radius95">The true correction lies within this mass of the ideal, 95 times in 100.</param>
/// <param name="Fit">The pieces that go in the plane's holes, or the material that comes out as negative masses; null if the ideal can go on as it is.</param>
public sealed record Correction(Weight Ideal, double Radius95, IReadOnlyList<Weight>? Fit);

/// <summary>The vibration to expect at one point.</summary>
/// <param name="Point">The point's name.</param>
/// <param name="Rpm">The balancing speed, in a job that lists its speeds.</param>
/// <param name="Reading">The likeliest reading.</param>
/// <param name="Low">With <paramref name="High"/>, the range that holds the amplitude 95 times in 100.</param>
/// <param name="High">The top of that range.</param>
public sealed record Prediction(string Point, double? Rpm, Reading Reading, double Low, double High);

/// <summary>The run that a job needs before it can be solved.</summary>
/// <param name="Text">What to do, and why.</param>
public sealed record NextRun(string Text)
{
    internal NextRun(Phrase phrase)
        : this("") => Phrase = phrase;

    /// <summary>What to do, and why.</summary>
    public string Text
    {
        get => Phrase.English;
        init => Phrase = value;
    }

    /// <summary>The text, for showing in any language.</summary>
    internal Phrase Phrase { get; init; } = Text;

    /// <summary>Where the trial weight goes; null for a run with the rotor as found.</summary>
    public string? Plane { get; init; }

    /// <summary>The trial's mass, if the job says enough to propose one.</summary>
    public double? Mass { get; init; }

    /// <summary>The trial's angle.</summary>
    public double Angle { get; init; }

    /// <summary>The speed, in a job with several.</summary>
    public double? Rpm { get; init; }

    /// <summary>The angle to which the rotor is to be turned on its arbor, if it is to be turned.</summary>
    public double? Index { get; init; }
}
