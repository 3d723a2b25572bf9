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

/// <summary>A balancing job: where vibration is read, where weights can go, and the runs so far.</summary>
/// <param name="Points">The names of the measuring points.</param>
/// <param name="Planes">The correction planes.</param>
public sealed record Job(IReadOnlyList<string> Points, IReadOnlyList<Plane> Planes)
{
    /// <summary>In the order in which they were made.</summary>
    public IReadOnlyList<Run> Runs { get; init; } = [];

    /// <summary>The machine's name.</summary>
    public string? Name { get; init; }

    /// <summary>The unit of the readings, such as <c>mm/s rms</c>.</summary>
    public string? VibrationUnit { get; init; }

    /// <summary>The unit of the weights, such as <c>g</c>.</summary>
    public string? MassUnit { get; init; }

    /// <summary>By default, phase is a lag and angles count against rotation.</summary>
    public Conventions Conventions { get; init; }

    /// <summary>What is known of the rotor.</summary>
    public Rotor Rotor { get; init; } = new();

    /// <summary>False if the runs are to be measured with no phase reference.</summary>
    public bool Keyphasor { get; init; } = true;

    /// <summary>The standard deviation of each of a reading's two components. It replaces every other estimate of scatter.</summary>
    public double? ReadingSigma { get; init; }

    /// <summary>How well the machine repeats from run to run: the standard deviation of each component, in percent of the reading.</summary>
    public double RepeatabilityPercent { get; init; } = DefaultRepeatabilityPercent;

    /// <summary>What the correction makes least.</summary>
    public Method Method { get; init; }

    /// <summary>The balancing speeds, in rpm. Each run belongs to the nearest. Empty if all runs are at one speed.</summary>
    public IReadOnlyList<double> Speeds { get; init; } = [];

    /// <summary>The machine's known resonances, in rpm. Balancing near one earns a warning.</summary>
    public IReadOnlyList<double> ResonanceRpm { get; init; } = [];

    /// <summary>Slow-roll runout, one for each point, taken from each reading.</summary>
    public IReadOnlyList<Reading> Runout { get; init; } = [];

    /// <summary>
    /// The reading that one unit of mass at 0 degrees adds: a row for each point, speed after speed, with an entry for
    /// each plane. With these, no trial run is needed.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<Reading>> Coefficients { get; init; } = [];

    /// <summary>The weight of each point's squared vibration: one for each point, or for each point at each speed.</summary>
    public IReadOnlyList<double> PointWeights { get; init; } = [];

    /// <summary>If any are named, the worst of these points is made least, whatever the method.</summary>
    public IReadOnlyList<string> CriticalPoints { get; init; } = [];

    /// <summary>The amplitude under which the points that are not critical must stay.</summary>
    public double? OtherPointsLimit { get; init; }

    /// <summary>Asks for a run with the rotor turned this far on its arbor, which separates the arbor's own error.</summary>
    public double? ArborIndex { get; init; }

    /// <summary>True to have the instrument average four times as long.</summary>
    public bool LongAveraging { get; init; }

    /// <summary>True to state sizes in inches and pounds. The properties themselves stay metric.</summary>
    public bool Imperial { get; init; }

    /// <summary>The virtual rig that the job belongs to, as its name and seed: <c>rotor:7</c>. Null for a real machine.</summary>
    public string? Bench { get; init; }

    /// <summary>The index of an excluded run whose weights are to go back on, to measure it again.</summary>
    public int? Redo { get; init; }

    /// <summary>The rotor's angle on its arbor, if that has been changed since the last run.</summary>
    public double? FittedIndex { get; init; }

    /// <summary>The weights on the rotor, if they have been changed since the last run.</summary>
    public IReadOnlyList<Weight>? Fitted { get; init; }

    internal const double DefaultRepeatabilityPercent = 2;

    internal IEnumerable<Run> IncludedRuns => Runs.Where(run => !run.Excluded);

    internal bool HasPhase =>
        IncludedRuns.Any()
            ? IncludedRuns.All(run => run.Readings.All(reading => reading.Phase is not null))
            : Keyphasor;

    /// <summary>An excluded run's readings are in doubt, but its weights were there.</summary>
    internal IReadOnlyList<Weight> OnRotor => Fitted ?? (Runs.Count > 0 ? Runs[^1].Weights : []);

    internal double IndexNow => FittedIndex ?? (Runs.Count > 0 ? Runs[^1].Index : 0);

    internal bool IsIndexed =>
        ArborIndex is not null || IncludedRuns.DistinctBy(run => Angles.Wrap(run.Index)).Count() > 1;

    internal bool ShowsImperial => Imperial || MassUnits.Grams(MassUnit) is Units.GramsPerOunce or Units.GramsPerPound;

    /// <summary>The index of the balancing speed that a run belongs to.</summary>
    internal int SpeedOf(Run run) =>
        Speeds.Count < 2
            ? 0
            : Enumerable.Range(0, Speeds.Count).MinBy(speed => Math.Abs(Speeds[speed] - run.Rpm!.Value));

    internal Plane PlaneNamed(string name) => Planes.First(plane => plane.Name == name);

    /// <summary>The vector sum on each plane, as a mass at the plane's radius, in the solvers' convention.</summary>
    internal WeightVector[] Totals(IEnumerable<Weight> weights)
    {
        var byPlane = weights.ToLookup(weight => weight.Plane);
        return
        [
            .. Planes.Select(plane =>
                byPlane[plane.Name]
                    .Select(weight => ((weight.RadiusMm / plane.RadiusMm) ?? 1) * Conventions.ToVector(weight))
                    .Total()
            ),
        ];
    }

    internal Weight[] ToWeights(IReadOnlyList<WeightVector> totals) =>
        [.. Planes.Select((plane, i) => Conventions.ToWeight(plane.Name, totals[i]))];

    internal Phrase RunLabel(int index) =>
        Runs[index].Name is { } name ? Say($"run {index + 1} ({name})") : Say($"run {index + 1}");
}
