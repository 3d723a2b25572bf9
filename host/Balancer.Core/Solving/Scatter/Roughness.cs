namespace Balancer.Core;

/// <summary>
/// One guess at how rough a machine and its operator are. Each figure is the standard deviation of a component.
/// </summary>
/// <param name="Scatter">From run to run, as a share of each reading.</param>
/// <param name="Drift">Over the whole job, as a share of the vibration.</param>
/// <param name="Placement">Of each weight, as a share of its mass. 0.03 is 1.7 degrees.</param>
/// <param name="Prior">Its chance, before any run is seen.</param>
internal readonly record struct Roughness(double Scatter, double Drift, double Placement, double Prior)
{
    /// <summary>The scatter to fit with where one figure must do.</summary>
    public const double UsualScatter = 0.05;

    /// <summary>The chance that a scatter which the job states is the whole of it.</summary>
    private const double StatedIsRight = 0.9;

    /// <summary>
    /// Published field jobs leave 7 to 12 % after a first correction, which suits a scatter of a few per cent. The
    /// spare runs of two hydro generators imply 9 and 13 %.
    /// </summary>
    private static readonly (double Share, double Prior)[] Scatters =
    [
        (0.01, 0.15),
        (0.02, 0.24),
        (0.035, 0.27),
        (0.06, 0.22),
        (0.1, 0.09),
        (0.16, 0.03),
    ];

    private static readonly (double Share, double Prior)[] Drifts = [(0, 0.6), (0.05, 0.26), (0.14, 0.14)];
    private static readonly (double Share, double Prior)[] Placements = [(0.005, 0.6), (0.03, 0.4)];

    private static readonly Roughness[] Unknown =
    [
        .. from scatter in Scatters
        from drift in Drifts
        from placement in Placements
        select new Roughness(
            scatter.Share,
            drift.Share,
            placement.Share,
            scatter.Prior * drift.Prior * placement.Prior
        ),
    ];

    private static readonly Roughness[] BeyondStated =
    [
        new(Scatter: 0, Drift: 0, Placement: 0, StatedIsRight),
        .. Unknown.Select(guess => guess with { Prior = guess.Prior * (1 - StatedIsRight) }),
    ];

    /// <summary>A point that follows no linear rotor in any run, as when its sensor has moved.</summary>
    public static Roughness Erratic { get; } = new(Scatter: 0.3, Drift: 0, Placement: 0, Prior: 0.015);

    /// <summary>
    /// What any one point may be, whatever the rest of the machine is: erratic; or linear only while it is quiet, as
    /// over a foot that lifts.
    /// </summary>
    public static IReadOnlyList<Roughness> OfOnePoint { get; } =
    [Erratic, new(Scatter: 0.04, Drift: 0, Placement: 0, Prior: 0.03) { WhenLoud = 0.4 }];

    /// <summary>A further scatter of a reading as loud as the first. It falls with the square of the level.</summary>
    public double WhenLoud { get; init; }

    /// <summary>The guesses at the scatter alone, for fits that cannot tell drift from it.</summary>
    public static IReadOnlyList<Roughness> OfScatterAlone { get; } =
    [.. Scatters.Select(scatter => new Roughness(scatter.Share, Drift: 0, Placement: 0, scatter.Prior))];

    /// <summary>The whole scatter of a reading that is this share of the first.</summary>
    public double ScatterAt(double shareOfFirst) => Scatter + (WhenLoud * Math.Pow(Math.Min(1, shareOfFirst), 2));

    /// <summary>Each adds to whatever scatter the job states.</summary>
    public static IReadOnlyList<Roughness> Guesses(Job job) => job.StatesScatter ? BeyondStated : Unknown;
}
